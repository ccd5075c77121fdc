import { decodeText, refuseLargeFile } from "../../files/text.js";
import { excerpt, refuse, text } from "../../units/text.js";
import { cropOf, type CropFile } from "./crop-of.js";
import { csvRows } from "./csv.js";
import { jsonEntries } from "./json.js";
import { entriesOf, unitsOutside, type Row } from "./table.js";

export type { CropFile };

const startsWith = (bytes: Uint8Array, mark: readonly number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);
/** On any early line, so that JSON under a comment is refused as JSON. */
const opensAsJson = /^\s*(\{\s*["'}]|\[\s*\{)/m;
const zipMark = [0x50, 0x4b, 0x03, 0x04];
const oldExcelMark = [0xd0, 0xcf, 0x11, 0xe0];

const cropIn = (rows: readonly Row[], name: string): CropFile => cropOf(entriesOf(rows), name, unitsOutside(rows));

async function readWorkbook(bytes: Uint8Array, name: string): Promise<CropFile> {
  const [table, other] = await (await import("./xlsx.js")).xlsxTables(bytes);
  const { crop, remarks } = cropIn(table?.rows ?? [], name);
  const read = excerpt(table?.name ?? "");
  const choice = text(`Solo se leyó la hoja «${read}».`, `Only the sheet "${read}" was read.`);
  return { crop, remarks: other ? [choice, ...remarks] : remarks };
}

/** Reads a crop from CSV, XLSX or JSON, told apart by content. A crop with no name takes the file's. */
export async function readCropFile(bytes: Uint8Array, fileName: string): Promise<CropFile> {
  refuseLargeFile(bytes.length);
  const name = fileName.replace(/(.)\.\w+$/, "$1");
  if (startsWith(bytes, zipMark)) return readWorkbook(bytes, name);
  if (startsWith(bytes, oldExcelMark))
    refuse(
      "El archivo es un XLS antiguo, o tiene contraseña. Guárdelo como XLSX o CSV, sin contraseña.",
      "The file is an old XLS, or has a password. Save it as XLSX or CSV, with no password.",
    );
  const content = decodeText(bytes).replace(/^\ufeff+/, "");
  return opensAsJson.test(content.slice(0, 1000)) ? cropOf(jsonEntries(content), name) : cropIn(csvRows(content), name);
}
