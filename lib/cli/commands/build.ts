import { join, resolve } from "node:path";
import { isWithin, projectRoot, scratch, workspace } from "../../site/workspace.js";
import { Refusal, refuse } from "../../units/text.js";
import { command } from "../command.js";
import { print, say } from "../output.js";
import { showProgress } from "../progress.js";

function outputFolder(typed: string | undefined): string {
  if (typed?.trim() === "") return refuse("--out necesita una carpeta.", "--out takes a folder.");
  const folder = typed === undefined ? join(workspace, "dist") : resolve(typed);
  const sources = [
    ...["forks", ".apero", "node_modules"].map((name) => join(workspace, name)),
    ...(workspace === projectRoot ? ["lib", "src", "data"] : [""]).map((name) => join(projectRoot, name)),
  ];
  if (folder === workspace || sources.some((source) => isWithin(source, folder)))
    return refuse(
      `En ${folder} están las fuentes del sitio. Elija otra carpeta con --out.`,
      `${folder} is where the site's sources are. Choose another folder with --out.`,
    );
  return folder;
}

export default command({
  summary: [
    "Escribe el sitio, con sus adaptaciones, como archivos para cualquier servidor estático.",
    "Write the site, with your forks, as files for any static host.",
  ],
  takesSheet: false,
  flags: {
    out: {
      takes: "DIR",
      help: [
        "Una carpeta nueva o vacía, o un sitio anterior; por omisión, dist.",
        "A new or empty folder, or an earlier build; by default dist.",
      ],
    },
    only: {
      takes: "PATH",
      multiple: true,
      help: [
        "Para un vistazo: solo las páginas cuya ruta empieza así.",
        "For a quick look: only the pages whose paths start so.",
      ],
    },
  },
  async run({ out, only = [""] }) {
    const folder = outputFolder(out);
    const { refuseForeignFolder, replaceSite } = await import("../../site/output.js");
    refuseForeignFolder(folder);
    const { buildSite } = await import("../../site/build.js");
    const output = join(scratch, "output");
    try {
      const pages = await buildSite({ output, only, progress: showProgress });
      replaceSite(output, folder);
      print(say(`Se escribieron ${pages.length} páginas en ${folder}.`, `Wrote ${pages.length} pages to ${folder}.`));
      return 0;
    } catch (error) {
      // Nearly always a fault in a notebook, which the message names.
      if (error instanceof Refusal || (error as NodeJS.ErrnoException).syscall) throw error;
      return refuse((error as Error).message, (error as Error).message);
    }
  },
});
