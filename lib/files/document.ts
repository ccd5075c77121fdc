import * as v from "valibot";
import { excerpt, refuse, type Text } from "../units/text.js";
import { parseJson, validated } from "./json.js";

/** A kind of JSON file that Apero saves for one machine. */
export interface DocumentFormat<S extends v.GenericSchema> {
  readonly format: string;
  readonly version: number;
  /** As in "no es … de Apero" and "is no Apero …". */
  readonly name: Text;
  /** What an entry of one of its lists is called. */
  readonly item?: Text;
  readonly schema: S;
}

/** A file's fields, once it is known to be of this format, this version and this machine. */
export function readDocument<S extends v.GenericSchema>(
  content: string,
  wanted: DocumentFormat<S>,
  machineId: string,
): v.InferOutput<S> {
  const fields = parseJson(content);
  if (!v.is(v.object({ format: v.literal(wanted.format), version: v.number(), machine: v.string() }), fields))
    return refuse(
      `El archivo no es ${wanted.name.es} de Apero. Elija uno guardado con «Guardar archivo».`,
      `The file is no Apero ${wanted.name.en}. Choose one that was written by "Save file".`,
    );
  const { version, machine } = fields;
  if (version !== wanted.version)
    refuse(
      `El archivo usa el formato ${version} y este sitio conoce el ${wanted.version}. Ábralo en una versión más nueva.`,
      `The file is in format ${version} and this site knows format ${wanted.version}. Open it in a newer version.`,
    );
  if (machine !== machineId)
    refuse(
      `El archivo es de «${excerpt(machine)}», no de «${machineId}». Ábralo en una página de esa máquina.`,
      `The file is of "${excerpt(machine)}", not of "${machineId}". Open it on a page of that machine.`,
    );
  return validated(wanted.schema, fields, wanted.item);
}
