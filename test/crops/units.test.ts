import { expect, test } from "vitest";
import { readCropFile } from "../../lib/crops/index.js";
import { cropTemplate } from "../../lib/fork/index.js";
import lupin from "../../lib/machines/lupin-thresher/index.js";

const read = (content) => readCropFile(Buffer.from(content), "crop");

test.each([
  "Propiedad;Valor;Unidad de medida\nLargo de la semilla;2;cm",
  "Propiedad;Valor;Medida\nLargo de la semilla;2;cm",
  "Propiedad;Valor\nLargo de la semilla;2;cm",
  "Propiedad;Valor;;Nota\nLargo de la semilla;2;cm;medido en casa",
  "Propiedad;Valor (cm)\nLargo de la semilla;2",
  "Propiedad;Valor en cm\nLargo de la semilla;2",
  "property,min [cm],max [cm]\nseed-length,2,2",
  "Largo de la semilla;2;;cm",
  '{"seed-length": {"valor": 2, "unidad de medida": "cm"}}',
  '{"seed-length": {"value": 2, "u": "cm"}}',
  '{"seed-length": {"value (cm)": 2}}',
])("the unit is read in %j", async (content) => {
  expect((await read(content)).crop.values["seed-length"].low).toBeCloseTo(0.02, 9);
});

test.each([
  ["Medidas en cm\nPropiedad;Valor\nLargo de la semilla;2", /names "cm" elsewhere/],
  ["Rasgo;Dato (cm)\nLargo de la semilla;2", /names "cm" elsewhere/],
  ["Propiedad;Valor\nLargo de la semilla;2\nUnidad;cm", /names "cm" elsewhere/],
  ["Largo de la semilla;Ancho de la semilla;Unidad\n2;1;cm", /gives a unit and not which value/],
  ['{"unit": "cm", "values": {"seed-length": 2}}', /gives a unit and not which value/],
  ["Propiedad;Valor;Medida\nLargo de la semilla;2;cm\nAncho de la semilla;1;xm", /"xm" is not a known unit/],
  ["Propiedad;Valor\nLargo de la semila;20", /Did you mean seed-length/],
  [`Largo de la semilla;20${"\n".repeat(3e6)}Ancho de la semilla;9`, /over 1000 rows/],
])("%#: what cannot be read is refused", async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

test("beside decimal commas a point parts thousands, and a row of no use gets a remark", async () => {
  const { crop, remarks } = await read(
    "Propiedad;Valor;Unidad\nVariedad;Criolla;\nLargo de la semilla;20,4;mm\nRendimiento;4.500;kg/ha",
  );
  expect(crop.values.yield.low).toBeCloseTo(0.45, 9);
  expect(remarks.map(({ en }) => en)).toEqual([
    expect.stringMatching(/"Variedad" .* skipped/),
    expect.stringContaining("read as 4500"),
  ]);
});

test("the Spanish template has Spanish names, semicolons and decimal commas", () => {
  expect(cropTemplate(lupin, { design: new Map(), labels: {} }, "es")).toMatch(
    /^Propiedad;Valor;Unidad[^]*\nLargo de la semilla;\d+,\d+;mm/,
  );
});
