import { EventEmitter, once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { networkInterfaces } from "node:os";
import { refuse, text, type Language } from "../units/index.js";
import { currentEdition, editionPath, faultPage, withReload } from "./edition.js";
import { frameworkModule } from "./framework.js";
import { configFile, parsePage, readConfig } from "./pages.js";
import { forkIds, pagePaths, stageRoot } from "./paths.js";
import { prepareStage } from "./stage.js";

const [loopback, firstPort] = ["127.0.0.1", 3000];

type Answer = [status: number, body: string, type?: string];

async function pageAnswer(pathname: string): Promise<Answer> {
  const { stamp, fault } = await currentEdition();
  const failure = (status: number, message: string): Answer => [status, withReload(faultPage(message), stamp)];
  if (fault !== undefined) return failure(500, fault);
  try {
    const path = decodeURI(pathname)
      .replace(/\/$/, "/index")
      .replace(/^\/|\.html$/g, "");
    if (!pagePaths().includes(path)) return failure(404, `There is no page ${pathname}.`);
    const config = await readConfig();
    const { page, complete } = await parsePage(config, path);
    const { renderPage } = await frameworkModule<{ renderPage(page: object, options: object): Promise<string> }>(
      "render",
    );
    return [200, withReload(complete(await renderPage(page, { ...config, path: `/${path}` })), stamp)];
  } catch (error) {
    console.error((error as Error).message);
    return failure(500, (error as Error).message);
  }
}

/** Framework's preview serves scripts and files. Its own reloading patches a page in place, which would unmount it. */
async function frameworkFiles(): Promise<EventEmitter> {
  const { PreviewServer } = await frameworkModule<{ PreviewServer: new (options: object) => object }>("preview");
  const server = new EventEmitter();
  new PreviewServer({ config: configFile, root: stageRoot, server, verbose: false });
  return server;
}

async function listen(server: Server, wanted: number | undefined, host: string): Promise<number> {
  for (let port = wanted ?? firstPort; ; port++) {
    try {
      await once(server.listen(port, host), "listening");
      return port;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EADDRINUSE" && code !== "EACCES")
        refuse(
          `«${host}» no es una dirección de este equipo. Use --host sin valor para la red local.`,
          `"${host}" is not an address of this computer. Give --host with no value for the local network.`,
        );
      if (wanted !== undefined)
        refuse(
          `El puerto ${port} está ocupado o reservado; elija otro con --port.`,
          `Port ${port} is in use or reserved; choose another with --port.`,
        );
    }
  }
}

/** The addresses at which other devices can reach a server that listens on `host`. */
function addressesOf(host: string): string[] {
  if (host !== "0.0.0.0" && host !== "::") return [host.includes(":") ? `[${host}]` : host];
  const networks = Object.values(networkInterfaces()).flatMap((each) => each ?? []);
  return [
    ...networks.filter(({ family, internal }) => family === "IPv4" && !internal).map(({ address }) => address),
    loopback,
  ];
}

/** Serves the site, to this machine alone unless `host` says otherwise, and reloads a page when its notebook or the library changes. */
export async function serve(
  wantedPort: number | undefined,
  host = loopback,
  language: Language = "en",
): Promise<number> {
  process.env.APERO_PREVIEW = "true";
  let files: Promise<EventEmitter> | undefined;

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, search } = new URL(`http://${loopback}${(request.url ?? "/").replace(/^\/*/, "/")}`);
    const send = ([status, body, type = "text/html"]: Answer): void =>
      void response
        .writeHead(status, { "content-type": `${type}; charset=utf-8`, "cache-control": "no-store" })
        .end(body);
    if (pathname.includes("//")) response.writeHead(302, { location: pathname.replace(/\/+/g, "/") + search }).end();
    else if (pathname === editionPath) send([200, (await currentEdition()).stamp, "text/plain"]);
    else if (pathname.startsWith("/_")) (await (files ??= frameworkFiles())).emit("request", request, response);
    else if (pagePaths().includes(`${pathname.slice(1)}/index`))
      response.writeHead(302, { location: `${pathname}/` }).end();
    else send(await pageAnswer(pathname));
  }

  const server = createServer((request, response) => {
    respond(request, response).catch(async (error: unknown) => {
      const page = withReload(faultPage((error as Error).message), (await currentEdition()).stamp);
      response.writeHead(500, { "content-type": "text/html; charset=utf-8" }).end(page);
    });
  });
  const port = await listen(server, wantedPort, host);
  const [address = "", ...others] = addressesOf(host).map((each) => `http://${each}:${port}/`);
  // An orderly exit removes the scratch folder.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(0));
  prepareStage();
  const say = (es: string, en: string): string => text(es, en)[language];
  console.error(say("Empaquetando la biblioteca…", "Bundling the library…"));
  await currentEdition();
  console.log(
    say(
      `Apero está en ${address} y se recarga al editar. Ctrl+C lo detiene.`,
      `Apero is at ${address} and reloads as you edit. Ctrl+C stops it.`,
    ),
  );
  if (!/^(127\.|localhost$|::1$)/.test(host))
    console.log(
      say(
        `Cualquiera en esta red puede abrirlo. Proyecte esa dirección, y el código QR llevará a ella los teléfonos. ${others.join(" ")}`,
        `Anyone on this network can open it. Project that address, and the QR code will lead phones to it. ${others.join(" ")}`,
      ),
    );
  for (const id of forkIds()) console.log(`  ${address}${id}/`);
  return 0;
}
