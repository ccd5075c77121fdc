import { rollup } from "d3";
import sizesFile from "../../../data/catalogues/spring-wire-sizes.json" with { type: "json" };
import file from "../../../data/catalogues/spring-wire.json" with { type: "json" };
import type { Notes, Show } from "../../sheet/notes.js";
import { refuseWith } from "../../sheet/notes.js";
import { option } from "../../sheet/topic.js";
import { refuse, text, type Quantity, type Text } from "../../units/index.js";
import { catalogue } from "../catalogue.js";

/** The constants of `wireStrength`, each for a range of diameters. */
export const wireFits = catalogue("spring-wire", file, {
  table: "text",
  material: "text",
  astm: "text",
  from: "mm",
  to: "mm",
  coefficient: "MPa",
  exponent: "",
});
export type WireFit = (typeof wireFits)[number];

/** The preferred metric diameters, from the thinnest. */
export const wireSizes = catalogue("spring-wire-sizes", sizesFile, { diameter: "mm" }).map((row) => row.diameter);

const steels = [
  option("hard-drawn", "Estirado en frío, A227", "Hard-drawn, A227"),
  option("music", "Cuerda de piano, A228", "Music wire, A228"),
  option("oil-tempered", "Revenido en aceite, A229", "Oil-tempered, A229"),
  option("chrome-vanadium", "Cromo-vanadio, A232", "Chrome-vanadium, A232"),
  option("chrome-silicon", "Cromo-silicio, A401", "Chrome-silicon, A401"),
];

/** The materials of each book's table, as the options of a `choice`. */
export const wireOptions = {
  norton: steels,
  shigley: [
    ...steels,
    option("stainless", "Inoxidable 302, A313", "302 stainless, A313"),
    option("phosphor-bronze", "Bronce fosforado, B159", "Phosphor bronze, B159"),
  ],
};

export interface Wire {
  readonly material: (typeof wireOptions.shigley)[number]["key"];
  /** Shigley's unless given. */
  readonly table?: keyof typeof wireOptions;
}

const wires = rollup(
  wireFits,
  (fits) => ({ fits, from: Math.min(...fits.map(({ from }) => from)), to: Math.max(...fits.map(({ to }) => to)) }),
  ({ table }) => table,
  ({ material }) => material,
);

/** A material's fits, from its thinnest wire, and the diameters that they cover together. */
export function fitsOf({ material, table = "shigley" }: Wire): { fits: readonly WireFit[]; from: number; to: number } {
  return (
    wires.get(table)?.get(material) ??
    refuse(`La tabla «${table}» no tiene el alambre «${material}».`, `The table "${table}" has no "${material}" wire.`)
  );
}

/** The fit for a diameter. Outside its range it gives the nearest with a caution, or refuses if there are no `notes`. */
export function wireFit(wire: Wire, diameter: Quantity<"length">, notes?: Notes): WireFit {
  if (!(diameter > 0))
    refuse("El diámetro del alambre debe ser mayor que cero.", "The wire's diameter must be above zero.");
  const { fits, from, to } = fitsOf(wire);
  const slack = 1e-9 * diameter;
  if (diameter + slack < from || diameter - slack > to) {
    const outside = (show: Show): Text => {
      const [thinnest, thickest] = [show(from, "mm"), show(to, "mm")];
      return text(
        `El ajuste de este alambre vale de ${thinnest} a ${thickest}; cambie el diámetro o el material.`,
        `This wire's fit holds from ${thinnest} to ${thickest}; change the diameter or the material.`,
      );
    };
    if (!notes) return refuseWith(outside);
    notes.caution(outside);
  }
  return fits.find((fit) => diameter - slack <= fit.to) ?? (fits.at(-1) as WireFit);
}
