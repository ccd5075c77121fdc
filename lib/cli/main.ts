import { readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { forkIds, sheetIds } from "../site/paths.js";
import { languages, Refusal, refuse, text } from "../units/text.js";
import { givenTwice, oneOf, type Command, type Flag } from "./command.js";
import { explained } from "./files.js";
import { language, print, remark, say, useOutput } from "./output.js";
import { table } from "./table.js";

const commandNames = readdirSync(new URL("commands/", import.meta.url))
  .map((file) => file.replace(/\.\w+$/, ""))
  .sort();

async function commandNamed(name: string): Promise<Command> {
  if (!commandNames.includes(name))
    return refuse(
      `No existe la orden «${name}». Use ${commandNames.join(", ")}.`,
      `There is no command "${name}". Use ${commandNames.join(", ")}.`,
    );
  return ((await import(/* @vite-ignore */ `./commands/${name}.js`)) as { default: Command }).default;
}

function flagText([name, { takes }]: [string, Flag]): string {
  return takes ? `--${name} ${takes}` : `--${name}`;
}

async function commandHelp(name: string): Promise<string> {
  const { summary, takesSheet, flags } = await commandNamed(name);
  const rows = Object.entries(flags).map((flag) => [`    ${flagText(flag)}`, say(...flag[1].help)]);
  return `apero ${name}${takesSheet ? say(" MÁQUINA", " MACHINE") : ""}\n  ${say(...summary)}\n${table(rows, [])}`;
}

async function help(names: readonly string[]): Promise<string> {
  const ids = sheetIds();
  const methods = ids.flatMap((id) => /^methods\/(.*)/.exec(id)?.[1] ?? []).join(", ");
  return [
    say(
      "Apero: cuadernos vivos de ingeniería para maquinaria agrícola.",
      "Apero: live engineering notebooks for farm machinery.",
    ),
    ...(await Promise.all(names.map(commandHelp))),
    `${say("Máquinas", "Machines")}\n  ${ids.filter((id) => !id.startsWith("methods/")).join("\n  ")}`,
    ...(forkIds().length > 0 ? [`${say("Adaptaciones", "Forks")}\n  ${forkIds().join("\n  ")}`] : []),
    `${say("Métodos, que se nombran methods/NOMBRE", "Methods, named as methods/NAME")}${methods.replace(/(.{1,90})(?: |$)/g, "\n  $1")}`,
    say(
      "El estado de salida es 0 si el cálculo se hizo, digan lo que digan las comprobaciones, y 2 si un dato no vale.",
      "The exit status is 0 when the calculation ran, whatever the checks say, and 2 for bad input.",
    ),
  ].join("\n\n");
}

async function run([name = "help", ...args]: string[]): Promise<number> {
  const isGeneral = ["help", "--help", "-h"].includes(name);
  if (isGeneral || args.includes("--help") || args.includes("-h")) {
    print(await help(isGeneral ? commandNames : [name]));
    return 0;
  }
  const command = await commandNamed(name);
  const options = Object.fromEntries(
    Object.entries(command.flags).map(([flag, { takes, multiple = false }]) => [
      flag,
      { type: takes ? ("string" as const) : ("boolean" as const), multiple },
    ]),
  );
  const foreign = args.map((arg) => /^--([^=]+)/.exec(arg)?.[1]).find((flag) => flag && !Object.hasOwn(options, flag));
  if (foreign)
    return refuse(
      `${name} no admite --${foreign}. Vea apero ${name} --help.`,
      `${name} does not take --${foreign}. See apero ${name} --help.`,
    );
  const filled = args.map((arg, place) => {
    const bare = arg.startsWith("--") ? command.flags[arg.slice(2)]?.bare : undefined;
    return bare !== undefined && (args[place + 1] ?? "-").startsWith("-") ? `${arg}=${bare}` : arg;
  });
  const { values, positionals, tokens } = parseArgs({ args: filled, options, allowPositionals: true, tokens: true });
  if (typeof values.lang === "string") oneOf("lang", values.lang, languages);
  const named = tokens.flatMap((token) => (token.kind === "option" && token.value !== undefined ? token.name : []));
  for (const flag of new Set(named))
    if (!options[flag]?.multiple && named.indexOf(flag) !== named.lastIndexOf(flag)) remark(`--${flag}`, givenTwice);
  const [id, extra] = command.takesSheet ? positionals : ["", ...positionals];
  if (extra !== undefined)
    return refuse(
      `Sobra «${extra}». Ponga entre comillas un valor con unidad: --set "ID=80 kgf".`,
      `Unexpected "${extra}". Quote a value that has a unit: --set "ID=80 kgf".`,
    );
  if (id === undefined)
    return refuse(
      `${name} necesita una máquina o un método: ${sheetIds().join(", ")}.`,
      `${name} needs a machine or method: ${sheetIds().join(", ")}.`,
    );
  return command.run(values as never, id);
}

/** Runs the command line and gives its exit status. `write` takes what goes to standard output. */
export async function main(args: string[], write?: (line: string) => void): Promise<number> {
  const asked = args.flatMap(
    (arg, place) => (arg === "--lang" ? args[place + 1] : /^--lang=(.*)/.exec(arg)?.[1]) ?? [],
  );
  useOutput(asked.at(-1)?.toLowerCase() === "es" ? "es" : "en", write);
  try {
    return await run(args[0] === "--lang" ? [args[2] ?? "help", ...args.slice(0, 2), ...args.slice(3)] : args);
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    // The reader has all that it wants, as with "| head".
    if (code === "EPIPE") return 0;
    const flag = /'(-[\w-]+)/.exec(message)?.[1];
    const error = code?.startsWith("ERR_PARSE_ARGS")
      ? new Refusal(
          text(`Revise ${flag} y su valor. Vea apero --help.`, `${message.split(/\.\s/)[0]}. See apero --help.`),
        )
      : explained(thrown, "write");
    if (!(error instanceof Refusal)) throw error;
    console.error(`apero: ${error.reason[language()]}`);
    return 2;
  }
}
