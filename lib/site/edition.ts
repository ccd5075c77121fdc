import { createHash } from "node:crypto";
import { readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { escape } from "../document/html/markup.js";
import { bundle, searchFile, writeSearchIndex } from "./bundle.js";
import { forkRoots, projectRoot } from "./paths.js";
import { stageFiles } from "./stage.js";

// Live reload. An open page asks twice a second which edition of the sources is current. Looking at the
// files' times then works alike on every system, and with editors that save by renaming.

export interface Edition {
  readonly stamp: string;
  /** Why the library or a fork does not load. */
  readonly fault?: string;
}

export const editionPath = "/_apero/edition";

const watched = [...["lib", "data", "src"].map((name) => join(projectRoot, name)), ...forkRoots];

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !/^\.|~$/.test(name))
      .flatMap((entry) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name)));
  } catch {
    return [];
  }
}

function stampOf(files: readonly string[]): string {
  const times = files.map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`);
  return createHash("sha256").update(times.join()).digest("hex").slice(0, 12);
}

let codeStamp = "";
let latest: Promise<Edition> = Promise.resolve({ stamp: "" });

async function refreshed(last: Edition): Promise<Edition> {
  const files = watched.flatMap(filesIn);
  const code = stampOf(files.filter((file) => !file.endsWith(".md")));
  const stamp = code + stampOf(files.filter((file) => file.endsWith(".md")));
  if (stamp === last.stamp) return last;
  try {
    await (code !== codeStamp || last.fault !== undefined ? bundle() : stageFiles());
    codeStamp = code;
  } catch (error) {
    console.error((error as Error).message);
    return { stamp, fault: (error as Error).message };
  }
  try {
    writeSearchIndex();
  } catch (error) {
    // The page at fault says so when it is opened, and the others go on working.
    console.error((error as Error).message);
    writeFileSync(searchFile, "[]");
  }
  return { stamp };
}

/** Bundles again if the code has changed. Callers wait their turn, so none sees half a bundle. */
export function currentEdition(): Promise<Edition> {
  return (latest = latest.then(refreshed));
}

export function withReload(html: string, stamp: string): string {
  const script = `(async function ask() {
  const stamp = document.hidden ? "" : await fetch("${editionPath}").then((reply) => reply.text(), () => "");
  if (stamp && stamp !== "${stamp}") location.reload();
  else setTimeout(ask, 500);
})();`;
  return html.replace(/<\/body>(?![^]*<\/body>)/, () => `<script>${script}</script></body>`);
}

export function faultPage(message: string): string {
  return `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Apero</title><link rel="icon" href="data:,">
<body style="font:1rem/1.5 system-ui;max-width:50rem;margin:3rem auto;padding:0 1rem"><h1>This page cannot be shown</h1>
<pre style="white-space:pre-wrap">${escape(message)}</pre><p>It comes back when you save a correction. <a href="/">Home</a></p></body></html>`;
}
