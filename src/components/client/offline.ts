import { say } from "../../../lib/document/html/markup.js";
import { one, siteRoot } from "./page.js";

const words = {
  keep: say("Guardar para usar sin conexión", "Keep offline"),
  forget: say("Borrar la copia", "Remove the copy"),
  update: say("Usar la versión nueva", "Use the new version"),
  kept: say("El sitio entero funciona sin conexión.", "The whole site works offline."),
  ready: say("Hay una versión nueva. Sus diseños se conservan.", "A new version is ready. Your designs will be kept."),
  failed: say(
    "La descarga no terminó. Revise la conexión y el espacio libre, y repita.",
    "The download did not finish. Check the connection and the free space, and try again.",
  ),
  refused: say(
    "Este navegador no puede guardar el sitio aquí: necesita HTTPS y permiso para almacenar.",
    "This browser cannot keep the site here: it needs HTTPS, and leave to store data.",
  ),
};

/** The sidebar's button that keeps the whole site in the browser, and then keeps it up to date. */
export function mountOffline(): void {
  const section = one("#offline");
  const [button, status] = [one<HTMLButtonElement>("button", section), one("[role=status]", section)];
  const [meter, bar] = [one("label", section), one<HTMLProgressElement>("progress", section)];
  const scope = new URL(siteRoot(), location.href).href;
  let registration: ServiceWorkerRegistration | undefined;

  /** Why the last attempt failed. It stays until the next one. */
  let failure: string | undefined;

  function show(): void {
    const { active, waiting, installing } = registration ?? {};
    button.innerHTML = active ? (waiting ? words.update : words.forget) : words.keep;
    button.disabled = Boolean(installing);
    meter.hidden = !installing;
    status.innerHTML = failure ?? (active ? (waiting ? words.ready : words.kept) : "");
  }

  function follow(found: ServiceWorkerRegistration | undefined): void {
    // A site higher up the same host may have a worker of its own.
    registration = found?.scope === scope ? found : undefined;
    const watch = (): void => {
      const worker = registration?.installing;
      let hasInstalled = false;
      worker?.addEventListener("statechange", () => {
        hasInstalled ||= worker.state === "installed";
        if (worker.state === "redundant" && !hasInstalled) {
          failure = words.failed;
          if (!registration?.active) registration = undefined;
        }
        show();
      });
      show();
    };
    registration?.addEventListener("updatefound", watch);
    watch();
  }

  async function forget(kept: ServiceWorkerRegistration): Promise<void> {
    await kept.unregister();
    for (const name of await caches.keys()) if (name.endsWith(scope)) await caches.delete(name);
    follow(undefined);
  }

  async function act(): Promise<void> {
    if (registration?.waiting) return registration.waiting.postMessage("take over");
    if (registration?.active) return forget(registration);
    follow(await navigator.serviceWorker.register(`${scope}offline.js`, { updateViaCache: "none" }));
    // Asks the browser not to evict the copy when space runs short.
    await navigator.storage.persist().catch(() => false);
  }

  async function start(): Promise<void> {
    const workers = navigator.serviceWorker;
    const wasServed = workers.controller !== null;
    workers.onmessage = ({ data }: MessageEvent<{ fetched: number; total: number }>) =>
      Object.assign(bar, { max: data.total, value: data.fetched });
    // The old version's files are gone, so its pages must not linger.
    workers.addEventListener("controllerchange", () => wasServed && location.reload());
    follow(await workers.getRegistration(scope));
    await registration?.update();
  }

  // The preview builds each page as it is asked for, and has no list of files to keep.
  section.hidden = document.querySelector("meta[name=apero-preview]") !== null;
  button.addEventListener("click", () => {
    failure = undefined;
    act().catch((error: unknown) => {
      // A worker that cannot be fetched is a TypeError, and one that is not allowed a SecurityError.
      failure =
        isSecureContext && "serviceWorker" in navigator && error instanceof TypeError ? words.failed : words.refused;
      show();
    });
  });
  // With no workers, or no network to ask for a newer version, the site goes on as it is.
  start().catch(() => show());
}
