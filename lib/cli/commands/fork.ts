import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { forkFiles, forkName } from "../../fork/notebook-template.js";
import { resize } from "../../fork/resize.js";
import { loadSheet } from "../../site/load.js";
import { forkFolder, isSiteName, machineIds } from "../../site/paths.js";
import { shortPath, workspace } from "../../site/workspace.js";
import { refuse } from "../../units/text.js";
import { command } from "../command.js";
import { designFlags, forkOf, lockedOf, resizeFlags, unitsOf } from "../design.js";
import { cropReport, cropTable, resizeTable } from "../fork-report.js";
import { language, print, say } from "../output.js";

function writeNewFolder(folder: string, files: Readonly<Record<string, string>>): void {
  try {
    mkdirSync(dirname(folder), { recursive: true });
    mkdirSync(folder);
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content, { flag: "wx" });
  } catch (error) {
    const { code, path = folder } = error as NodeJS.ErrnoException;
    if (code !== "EEXIST") throw error;
    refuse(
      `${shortPath(path)} ya existe, y se deja como está. Elija otro --name, o muévalo.`,
      `${shortPath(path)} already exists, and is left as it is. Choose another --name, or move it away.`,
    );
  }
}

export default command({
  summary: [
    "Escribe un cuaderno propio en forks/: la máquina, para otro cultivo.",
    "Write a notebook of your own in forks/: the machine, for another crop.",
  ],
  takesSheet: true,
  flags: {
    name: {
      takes: "NAME",
      help: [
        "El título de la adaptación, que da nombre a su carpeta.",
        "The fork's title, from which its folder is named.",
      ],
    },
    ...designFlags,
    ...resizeFlags,
  },
  async run(given, machineId) {
    const [units, machine] = [unitsOf(given), await loadSheet(machineId)];
    if (machine.origin)
      return refuse(
        `${machineId} es una adaptación. Adapte ${machine.origin.id}, con --design y el design.json de esta para partir de sus valores.`,
        `${machineId} is a fork. Fork ${machine.origin.id}, with --design and this one's design.json to start from its values.`,
      );
    if (!machine.fork)
      return refuse(
        `Solo se puede adaptar una máquina: ${machineIds().join(", ")}.`,
        `Only a machine can be forked: ${machineIds().join(", ")}.`,
      );
    const { design, labels } = await forkOf(machine, given);
    const typedName = given.name ?? labels.name;
    if (typedName === undefined)
      return refuse(
        'fork necesita un nombre: --name "Trilladora de quinua".',
        'fork needs a name: --name "Quinoa thresher".',
      );
    const { id } = forkName(typedName);
    const folder = join(workspace, "forks", id);
    if (isSiteName(id) || (forkFolder(id) ?? folder) !== folder)
      return refuse(
        `El sitio ya tiene «${id}». Elija otro --name.`,
        `The site already has "${id}". Choose another --name.`,
      );

    const locked = lockedOf(machine, labels, given);
    const resized = given.resize ? resize(machine, design, locked) : undefined;
    const results = resized?.results ?? machine.evaluate(design);
    writeNewFolder(folder, forkFiles(machine, { design: results.design, labels: { ...labels, locked } }, typedName));

    const crop = cropReport(machine, results, labels, language());
    const met = machine.checks.filter((check) => results.verdict(check) === "pass").length;
    const lines = [
      say(
        `Se escribió ${relative(process.cwd(), folder)}: index.md (el cuaderno), model.ts (sus pasos y comprobaciones) y design.json (los valores que difieren).`,
        `Wrote ${relative(process.cwd(), folder)}: index.md (the notebook), model.ts (your steps and checks) and design.json (the values that differ).`,
      ),
      crop && cropTable(crop),
      resized && resizeTable(machine, resized, units),
      say(
        `\nSe cumplen ${met} de ${machine.checks.length} comprobaciones. «apero calc ${id}» las enumera, y «apero serve» muestra el cuaderno en /${id}/.`,
        `\n${met} of ${machine.checks.length} checks are met. "apero calc ${id}" lists them, and "apero serve" shows the notebook at /${id}/.`,
      ),
    ];
    print(lines.filter(Boolean).join("\n"));
    return 0;
  },
});
