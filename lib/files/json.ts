import * as v from "valibot";
import { excerpt, inBoth, refuse, text, type Text } from "../units/text.js";

/** No format nests a tenth as deep, and code that walks a value must not run out of stack. */
const deepest = 50;
const token = /"(?:[^"\\\n]+|\\.)*"|[^\s"[\]{}:,]+|\S/g;
const literal = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

function isString(piece: string): boolean {
  try {
    return piece.startsWith('"') && typeof JSON.parse(piece) === "string";
  } catch {
    return false;
  }
}

/** Where text stops being JSON. Each browser words its own error differently, and some give no place. */
function faultIn(content: string): number {
  const open: string[] = [];
  let wanted: "value" | "key" | ":" | "," = "value";
  let last = "";
  for (const { 0: piece, index } of content.matchAll(token)) {
    const closes = piece === { "[": "]", "{": "}" }[open.at(-1) ?? ""] && (wanted === "," || last === open.at(-1));
    last = piece;
    if (closes) {
      open.pop();
      wanted = ",";
    } else if (wanted === "value" && "[{".includes(piece)) {
      open.push(piece);
      wanted = piece === "{" ? "key" : "value";
    } else if (wanted === "value" && (literal.test(piece) || isString(piece))) wanted = ",";
    else if (wanted === "key" && isString(piece)) wanted = ":";
    else if (wanted === piece && open.length > 0) wanted = piece === "," && open.at(-1) === "{" ? "key" : "value";
    else return index;
  }
  return content.trimEnd().length;
}

function depthOf(value: unknown): number {
  let [level, depth] = [[value], 0];
  for (; level.length > 0 && depth <= deepest; depth++)
    level = level.flatMap((each) => (typeof each === "object" && each !== null ? Object.values(each) : []));
  return depth;
}

export function parseJson(content: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(content);
  } catch {
    const line = content.slice(0, faultIn(content)).split("\n").length;
    refuse(
      `El archivo no se puede leer como JSON, en la línea ${line}. Revise sus comas, comillas y llaves, o si está incompleto.`,
      `The file cannot be read as JSON, at line ${line}. Check its commas, quotes and braces, and whether it is cut short.`,
    );
  }
  if (depthOf(value) > deepest)
    refuse(`El archivo anida listas a más de ${deepest} niveles.`, `The file nests lists over ${deepest} deep.`);
  return value;
}

const kinds: Readonly<Record<string, Text>> = {
  string: text("un texto", "a text"),
  number: text("un número", "a number"),
  Array: text("una lista", "a list"),
  Object: text("un objeto entre llaves", "an object in braces"),
};

function wantedBy({ expected, type }: v.BaseIssue<unknown>): Text {
  if (type === "non_empty") return text("un texto que no esté vacío", "a text that is not empty");
  const names = [...new Set((expected ?? "number").replace(/[()]/g, "").split(" | "))];
  return inBoth((language) => names.map((name) => kinds[name]?.[language] ?? name).join(text(" o ", " or ")[language]));
}

/** A value that fits a schema, or a refusal that names the first field at fault. `item` names the entries of a list. */
export function validated<S extends v.GenericSchema>(
  schema: S,
  value: unknown,
  item = text("Elemento", "Item"),
): v.InferOutput<S> {
  const { success, output, issues } = v.safeParse(schema, value, { abortEarly: true });
  if (success) return output;
  const [issue] = issues;
  const keys = issue.path?.map(({ key }) => key) ?? [];
  const [place, field] = [keys.find((key) => typeof key === "number"), keys.findLast((key) => typeof key === "string")];
  const where = place === undefined ? text("El archivo", "The file") : inBoth((each) => `${item[each]} ${place + 1}`);
  const [name, wanted] = [excerpt(field ?? ""), wantedBy(issue)];
  if (field !== undefined && issue.input === undefined)
    return refuse(`${where.es} no trae «${name}».`, `${where.en} lacks "${name}".`);
  if (keys.at(-1) !== field || field === undefined)
    return refuse(`${where.es} debe ser ${wanted.es}.`, `${where.en} must be ${wanted.en}.`);
  return refuse(
    `${where.es} necesita que «${name}» sea ${wanted.es}.`,
    `${where.en} needs "${name}" to be ${wanted.en}.`,
  );
}
