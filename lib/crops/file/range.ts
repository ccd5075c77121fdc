import { fromUnit, readQuantity, refuse, text, tidyNumber, type Text, type Unit } from "../../units/index.js";
import { excerpt } from "../../units/text.js";
import { textOf, type Cell, type Entry } from "./entry.js";

const missing = /^(|[-–—?]|n\/?a|[ns]\/d|null|por medir|to measure)$/i;
const noUnit = /^([-–—1]|adimensional|dimensionless|none)$/i;
/** A hyphen parts two ends, except in "1-1/2". */
const rangeMark = / (?:to|a|hasta) |([\d%°a-z]) ?(?:[–—…]|\.{2,3}) ?(?=\d)|(\d)-(?=\d+(?![\d/]))|(\S) - /gi;
/** What follows a number. */
const unitPart = /^[\d\s.,/+−-]*(?:e[+-]?\d+)?/i;
/** "1.250" may be a thousand and more, or one and a quarter. */
const doubtful = /^[1-9]\d{0,2}([.,])\d{3}(?![\d.,])/;
const longestValue = 100;

function endsOf({ value, low, high }: Entry): Cell[] {
  const given = (cell: Cell | undefined): cell is Cell => !missing.test(textOf(cell));
  const ends = [low, high].filter(given);
  if (ends.length === 2 || !given(value)) return ends;
  return typeof value === "number" ? [value] : textOf(value).replace(rangeMark, "$1$2$3\n").split("\n");
}

/** The decimal marks that a file's numbers leave no doubt about. */
export function decimalMarksIn(entries: readonly Entry[]): Set<string> {
  const cells = entries.flatMap(({ value, low, high }) => [value, low, high]);
  const numbers = cells.flatMap((cell) => (typeof cell === "string" ? (cell.match(/\d[\d.,]*/g) ?? []) : []));
  return new Set(
    numbers.flatMap((digits) => (doubtful.test(digits) ? [] : (/^\d+([.,])\d+$/.exec(digits)?.[1] ?? []))),
  );
}

interface Setting {
  /** The property's own unit, and the one that the file states beside the value. */
  readonly unit: Unit;
  readonly stated: string;
  /** The unit of a bare number where none is stated. */
  readonly unstated: () => string;
  readonly decimalMarks: ReadonlySet<string>;
  readonly remark: (words: Text) => void;
}

function readEnd(end: Cell, { unit, stated, decimalMarks, remark }: Setting): number {
  const typed = textOf(end);
  const own = typed.replace(unitPart, "");
  const mark = doubtful.exec(typed)?.[1];
  const isDecimal = mark === undefined || typeof end === "number" || decimalMarks.has(mark);
  // Where the rest of the file has the other decimal mark, this one parts thousands.
  const isGrouped = !isDecimal && decimalMarks.size > 0;
  const plain = isGrouped ? typed.replace(mark, "") : typed;
  const { value, remarks } = readQuantity(own === "" ? `${plain} ${stated}` : plain, unit);
  const size = (written: string): number => tidyNumber(readQuantity(`1 ${written}`, unit).value);
  if (own !== "" && stated !== "" && size(own) !== size(stated))
    refuse(
      `«${typed}» lleva una unidad, y la fila dice otra, «${stated}»; deje solo una`,
      `"${typed}" has one unit, and the row states another, "${stated}"; leave only one`,
    );
  if (isGrouped)
    remark(
      text(
        `«${typed}» leído como ${plain}, por la marca decimal del resto del archivo`,
        `"${typed}" read as ${plain}, by the decimal mark of the rest of the file`,
      ),
    );
  // The remark on a doubtful number comes first.
  remarks.slice(mark !== undefined && isDecimal ? 1 : 0).forEach(remark);
  if (!(value > 0)) refuse(`«${typed}» debe ser mayor que cero`, `"${typed}" must be greater than zero`);
  if (unit === "%" && value >= fromUnit(100, "%"))
    refuse(`«${typed}» debe ser menor que 100 %`, `"${typed}" must be less than 100 %`);
  return value;
}

/** An entry's value or range, in SI. Undefined where it is left blank. */
export function readRange(entry: Entry, setting: Setting): { low: number; high: number } | undefined {
  const ends = endsOf(entry);
  const [first, last = first] = ends;
  if (first === undefined || last === undefined) return undefined;
  const inRow = noUnit.test(setting.stated) && (setting.unit === "" || setting.stated !== "1") ? "" : setting.stated;
  const stated = inRow || (textOf(last).replace(unitPart, "") === "" ? setting.unstated() : "");
  const shown = excerpt(ends.map((end) => textOf(end)).join("–"));
  if (ends.length > 2 || ends.some((end) => textOf(end).length > longestValue))
    refuse(
      `«${shown}» no es un número ni un rango; escriba, por ejemplo, 10 a 30`,
      `"${shown}" is neither a number nor a range; type, for example, 10 to 30`,
    );
  if (/^\d/.test(stated))
    refuse(
      `«${excerpt(stated)}» está en el lugar de la unidad; si una coma decimal partió el número, póngalo entre comillas`,
      `"${excerpt(stated)}" stands where the unit should; if a decimal comma split the number, put it in quotes`,
    );
  const high = readEnd(last, { ...setting, stated });
  // In "10 to 30 cm" the one unit serves both ends.
  const shared = unitPart.exec(textOf(first))?.[0] === textOf(first) ? textOf(last).replace(unitPart, "") : "";
  const low = ends.length === 1 ? high : readEnd(first, { ...setting, stated: stated || shared });
  if (low > high) refuse(`el rango ${shown} debe ir de menor a mayor`, `the range ${shown} must run from low to high`);
  if (ends.length === 1 && entry.high !== undefined && entry.value === undefined)
    setting.remark(text(`falta un extremo; ${shown} vale por los dos`, `one end is missing; ${shown} stands for both`));
  return { low, high };
}
