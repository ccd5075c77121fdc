import { unitSystems, type UnitSystem } from "../../../lib/units/system-names.js";
import type { Language } from "../../../lib/units/text.js";
import { recall, remember } from "./storage.js";

// Preferences live on <html>, where a script in the head puts them before the first paint.
const root = document.documentElement;
const changed = "apero:preferences";

export type Preference = "lang" | "units" | "theme";

export function language(): Language {
  return root.lang === "en" ? "en" : "es";
}

export function units(): UnitSystem {
  return unitSystems.find((system) => system === root.dataset.units) ?? "thesis";
}

export function isDark(): boolean {
  return root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
}

/** A link's language and units last only as long as its tab, and this ends them sooner. */
export function restoreOwnPreferences(): void {
  for (const name of ["lang", "units", "theme"] as const) {
    const own = recall("localStorage", name) ?? (name === "units" ? "thesis" : undefined);
    if (own !== undefined && recall("sessionStorage", name) !== undefined) prefer(name, own);
  }
}

export function prefer(name: Preference, value: string): void {
  root.setAttribute(name === "lang" ? name : `data-${name}`, value);
  remember("sessionStorage", name, undefined);
  remember("localStorage", name, value);
  // Left as it was, the address would undo the choice on reload.
  const address = new URL(location.href);
  if (address.searchParams.has(name)) {
    address.searchParams.set(name, value);
    history.replaceState(history.state, "", address);
  }
  document.dispatchEvent(new Event(changed));
}

export function onPreferences(listener: () => void): void {
  document.addEventListener(changed, listener);
}
