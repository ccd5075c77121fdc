import ExcelJS from "exceljs";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { cropDocument } from "../../lib/cli/crops.js";
import { cropNamed, crops } from "../../lib/crops/catalogue.js";
import { valuesOf } from "../../lib/crops/crop.js";
import { readCropFile } from "../../lib/crops/file/index.js";
import { cropTemplate } from "../../lib/fork/crop-template.js";
import { original, withCrop } from "../../lib/fork/apply-crop.js";
import thresher from "../../lib/machines/lupin-thresher/index.js";
import { tidyNumber } from "../../lib/units/index.js";
import { sheets } from "../sheets/all.js";

const read = (content) => readCropFile(Buffer.from(content), "mine.csv");
const figuresOf = (crop) =>
  Object.fromEntries(valuesOf(crop).map(([id, { low, high }]) => [id, [tidyNumber(low), tidyNumber(high)]]));
const figures = async (content) => figuresOf((await read(content)).crop);

async function workbook(rows, dress = () => undefined) {
  const book = new ExcelJS.Workbook();
  book.addWorksheet("Cover").addRow(["Field notes"]);
  const sheet = book.addWorksheet("Crop");
  sheet.addRows(rows);
  dress(sheet, book);
  return book.xlsx.writeBuffer();
}

const head = "property,value,unit\n";
const clean = `${head}name,Ñuña\nseed-length,20.5,mm\nconcave-clearance,15 to 35,mm\nmoisture,14,%\n`;
const spanish =
  "Ensayo de 2026, Puno;;\r\n\r\nPROPIEDAD;Valor;Unidad\r\nNombre;Ñuña;\r\n;;\r\nLargo de semilla;2,05;cm\r\nLUZ DEL CÓNCAVO;15 a 35;mm\r\nhumedad;14 %;%\r\n";
const expected = { "seed-length": [0.0205, 0.0205], moisture: [0.14, 0.14], "concave-clearance": [0.015, 0.035] };

test.each([
  ["clean", clean],
  ["with a mark", `\ufeff${clean}`],
  ["in Spanish, with semicolons and a title", spanish],
  ["in Windows-1252", Buffer.from(spanish, "latin1")],
  ["in UTF-16, with tabs", Buffer.from(`\ufeff${spanish.replaceAll(";", "\t")}`, "utf16le")],
  ["with each line in one cell", clean.replace(/^.+$/gm, '"$&"')],
  ["with no header", "name,Ñuña\nSeed length (cm),2.05\nconcave gap,1.5-3.5 cm\nmoisture,14"],
  [
    "with columns for the ends",
    "crop,unit,property,min,max\nÑuña,mm,seed_length,20.5,20.5\n,,concave clearance,15,35\n,,moisture,14,14",
  ],
  ["across", "Name,Seed length (cm),Concave clearance,Moisture\nÑuña,2.05,15–35,14"],
  [
    "as JSON",
    '{"format":"apero-crop","version":1,"name":"Ñuña","values":{"seed-length":"2.05 cm","concave-clearance":[15,35],"moisture":{"value":14,"unit":"%"}}}',
  ],
  [
    "as a workbook, with a formula and a percentage",
    workbook(
      [
        ["Trial"],
        [],
        ["Property", "Value", "Unit"],
        ["name", { richText: [{ text: "Ñu" }, { text: "ña" }] }],
        ["seed-length", { formula: "41/20", result: 2.05 }, "cm"],
        ["concave-clearance", "15-35", "mm"],
        ["moisture", 0.14, "%"],
      ],
      (sheet) => {
        sheet.mergeCells("A1:C1");
        sheet.getCell("B7").numFmt = "0%";
        sheet.getCell("B5").note = "Mean of 30";
      },
    ),
  ],
])("a file %s gives the same crop", async (_, content) => {
  const { crop, remarks } = await read(await content);
  expect([crop.name.en, figuresOf(crop), remarks]).toEqual(["Ñuña", expected, []]);
});

test.each([
  [`${head}\nseed-lenght,20,mm`, /^Row 3: "seed-lenght" is not a known property. Did you mean seed-length\?/],
  [`${head}seed-length,big,mm`, /^Row 2: "big" is not a number/],
  [`${head}seed-length,20,kg`, /^Row 2: the unit "kg" does not fit/],
  [`${head}seed-length,2 cm,mm`, /^Row 2: .*states another/],
  [`${head}Moisture (dry basis),14,%`, /^Row 2: the name says "dry basis"/],
  ['// mine\n{"yield": 2}', /cannot be read as JSON/],
  [`${head}seed-length,-2,mm`, /^Row 2: .*greater than zero/],
  [`${head}moisture,140,%`, /^Row 2: .*less than 100/],
  [`${head}seed-length,20,5,mm`, /^Row 2: .*decimal comma/],
  [`${head}straw-ratio,1,5`, /^Row 2: .*decimal comma/],
  ["property,min,max\nseed-length,20,39,21", /^Row 2: .*decimal comma/],
  [`${head}tip-speed,9 to 6,m/s`, /^Row 2: .*from low to high/],
  [`${head}yield,2\nyield,3`, /^Row 3: yield already has another value \(Row 2\)/],
  [`${head}yield,"2\nmoisture,3`, /^Row 2: a quotation mark/],
  [`${head}kind,tuber\nyield,3`, /^Row 2: "tuber" is not a kind/],
  [`${head}colour,red\nversion,2`, /^Row 3: the file is in format 2/],
  ["name,yield\nOats,2\nRye,3", /^Row 3: a file holds one crop/],
  [head + "yield,2\n".repeat(2000), /over 1000 rows/],
  ["", /no value of a crop/],
  ['{"values":{"yield":true}}', /^Key "yield": the value must be/],
  ['{"format":"apero-design","version":1}', /not of a crop/],
  ['{"yield": 2,\n"moisture" 3}', /cannot be read as JSON, at line 2/],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), /old XLS/],
  [zipSync({ "content.xml": strToU8("<a/>") }), /no XLSX workbook/],
  [Buffer.alloc(5_000_001), /over 5 MB/],
  [workbook([["tip-speed", new Date(0)]]), /^Row 1: .*into a date/],
  [workbook([[], ["yield", { error: "#DIV/0!" }]]), /^Row 2: .*#DIV\/0!/],
])("bad file %# is refused with its place and cause", async (content, message) => {
  await expect(read(await content)).rejects.toThrow(message);
});

test("a small workbook that unpacks to a huge one is refused", async () => {
  const parts = unzipSync(await workbook([["yield", 2]]));
  const packed = zipSync({ ...parts, "xl/sharedStrings.xml": new Uint8Array(30e6) }, { level: 1 });
  expect(packed.length).toBeLessThan(1e6);
  await expect(read(packed)).rejects.toThrow("unpacks to over 10 MB");
});

test("a guess is reported, a blank is a gap, and a crop with no name takes the file's", async () => {
  const { crop, remarks } = await read(`${head}yield,1.250,t/ha\nmoisture,,%\nmeasured in May`);
  expect([crop.name.es, figuresOf(crop)]).toEqual(["mine", { yield: [0.125, 0.125] }]);
  expect(remarks.map(({ en }) => en)).toEqual([
    "Row 2: Read as 1.25; for 1250, leave out the separator.",
    'Row 4: "measured in May" has no value, and was skipped.',
  ]);
});

test("a range with one end says so", async () => {
  const { remarks } = await read("property,min,max\nMoisture (wet basis),,14");
  expect(remarks.map(({ en }) => en)).toEqual(["Row 2: one end is missing; 14 stands for both."]);
});

test("a value that the machine cannot take is refused with its row", async () => {
  const { crop } = await read(`${head}seed-length,20,m`);
  expect(() => withCrop(thresher, crop)).toThrow(/^Row 2: .*out of range/);
});

test("a name that looks like a formula stays text in the template, and reads back", async () => {
  const csv = cropTemplate(thresher, withCrop(thresher, (await read(`${head}name,=1+1\nseed-length,9`)).crop));
  expect(csv).toContain(`name,"'=1+1"`);
  expect((await read(csv)).crop.name.en).toBe("=1+1");
});

test("a template for a crop leaves its gaps blank", async () => {
  const csv = cropTemplate(thresher, withCrop(thresher, cropNamed("quinoa")));
  expect(Object.keys(await figures(csv))).toEqual(["seed-length", "seed-width"]);
});

test("every crop of the catalogue reads back from its JSON", async () => {
  for (const crop of crops) expect(await figures(JSON.stringify(cropDocument(crop)))).toEqual(figuresOf(crop));
});

describe.each(sheets.filter((sheet) => sheet.fork))("$id", (sheet) => {
  test.each(["es", "en"])("its template in %s reads back to the same machine", async (language) => {
    const { crop, remarks } = await read(cropTemplate(sheet, original, language));
    expect([withCrop(sheet, crop).design.size, remarks]).toEqual([0, []]);
  });
});
