import { excerpt, refuse, text } from "../units/text.js";

export type Words = readonly [es: string, en: string];

export interface Flag {
  /** What its value is called in the help. A flag without one is a switch. */
  readonly takes?: string;
  readonly multiple?: boolean;
  /** The value that it has when it is given with none. */
  readonly bare?: string;
  readonly help: Words;
}

export type Flags = Readonly<Record<string, Flag>>;

export type Given<F extends Flags> = { readonly lang?: string } & {
  readonly [K in keyof F]?: F[K] extends { multiple: true }
    ? string[]
    : F[K] extends { takes: string }
      ? string
      : boolean;
};

/** What a file in "commands/" exports. It imports anything heavy inside `run`, so that the help stays quick. */
export interface Command<F extends Flags = Flags> {
  readonly summary: Words;
  /** Whether a machine or method is named after the command. */
  readonly takesSheet: boolean;
  readonly flags: F;
  /** Gives the exit status. */
  run(given: Given<F>, sheetId: string): Promise<number>;
}

const languageFlag: Flag = {
  takes: "es|en",
  help: ["El idioma; por omisión, inglés.", "The language; by default, English."],
};

/** Every command takes --lang. */
export function command<const F extends Flags>(definition: Command<F>): Command<F> {
  return { ...definition, flags: { ...definition.flags, lang: definition.flags.lang ?? languageFlag } };
}

export function oneOf<T extends string>(flag: string, typed: string | undefined, allowed: readonly T[]): T {
  const found = allowed.find((value) => value === (typed ?? allowed[0])?.toLowerCase());
  if (found === undefined)
    return refuse(
      `--${flag} admite ${allowed.join(", ")}, no «${excerpt(typed ?? "")}».`,
      `--${flag} takes ${allowed.join(", ")}, not "${excerpt(typed ?? "")}".`,
    );
  return found;
}

export function wholeNumber(flag: string, typed: string, min: number, max: number): number {
  if (/^\d+$/.test(typed) && Number(typed) >= min && Number(typed) <= max) return Number(typed);
  return refuse(
    `--${flag} admite un número de ${min} a ${max}, no «${excerpt(typed)}».`,
    `--${flag} takes a number from ${min} to ${max}, not "${excerpt(typed)}".`,
  );
}

export const jsonFlag = {
  json: { help: ["Imprime JSON en lugar de una tabla.", "Print JSON in place of a table."] },
} as const;

/** The format that --format names, or else the extension of --out. They must not disagree. */
export function formatOf<T extends string>(
  { format, out }: { format?: string; out?: string },
  extensions: Readonly<Record<T, readonly string[]>>,
): T | undefined {
  const names = Object.keys(extensions) as T[];
  const extension = /\.([a-z]+)$/i.exec(out ?? "")?.[1]?.toLowerCase() ?? "";
  const implied = names.find((name) => extensions[name].includes(extension));
  const chosen = format === undefined ? implied : oneOf("format", format, names);
  const isOtherKind = implied ? implied !== chosen : otherKinds.includes(extension);
  if (chosen && isOtherKind)
    refuse(
      `--format es ${chosen}, pero ${out} termina en .${extension}.`,
      `--format is ${chosen}, but ${out} ends in .${extension}.`,
    );
  if (isOtherKind)
    refuse(
      `No se puede escribir un .${extension}. Los formatos son ${names.join(", ")}.`,
      `A .${extension} cannot be written. The formats are ${names.join(", ")}.`,
    );
  return chosen;
}

/** A file with one of these extensions would be opened as what it is not. */
const otherKinds = "pdf doc docx xls xlsx odt ods ppt pptx rtf html htm xml json csv tex md png jpg svg zip".split(" ");

export const givenTwice = text(
  "se dio más de una vez, y vale la última.",
  "it was given more than once, and the last one counts.",
);
