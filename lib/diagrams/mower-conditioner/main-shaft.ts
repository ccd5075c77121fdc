import { shaftTorque, tangentialForce } from "../../elements/power.js";
import { lenientMottDiameter } from "../../elements/shaft-fatigue.js";
import { ptoPowerLimit, shaftSpeed } from "../../machines/mower-conditioner/gearing.js";
import * as loads from "../../machines/mower-conditioner/main-shaft-loads.js";
import * as shaft from "../../machines/mower-conditioner/main-shaft.js";
import { unheard, type Ref } from "../../sheet/index.js";
import type { Bar, Diagram, Scene } from "../kit/index.js";
import { bars, diagram, handle, label, legend, rectangle, support, table, toScale } from "../kit/index.js";
import { along, freeBody, strip } from "../parts/beam.js";
import { neededOutline, steppedShaft } from "../parts/stepped-shaft.js";

const stations = ["j", "f", "g", "h", "k", "m"] as const;
const placeOf = ({ get }: Scene, station: loads.Station): number =>
  station === "j" ? 0 : get(loads.positions[station]);

function plane(which: "horizontal" | "vertical"): Diagram {
  return diagram({ height: 352 }, (scene) => {
    const beam = scene.get(loads.beam)[which];
    const x = along(beam.length, 40, 396);
    return [
      freeBody(scene, beam, { x, y: 86, tone: "purple", forceUnit: "lbf", reactionNames: ["$R_J$", "$R_K$"] }),
      (["f", "g", "h", "m"] as const).map((station) =>
        label([x(placeOf(scene, station)), 102], station.toUpperCase(), { size: "strong" }),
      ),
      strip(scene, beam.shear, {
        x,
        top: 162,
        height: 94,
        title: scene.say("Cortante", "Shear"),
        unit: "lbf",
        tone: "teal",
      }),
      strip(scene, beam.moment, {
        x,
        top: 256,
        height: 94,
        title: scene.say("Momento flector", "Bending moment"),
        unit: "lbf in",
        tone: "purple",
      }),
    ];
  });
}

export const shaftHorizontal = plane("horizontal");
export const shaftVertical = plane("vertical");

export const shaftWheelLoads = table(({ show, say }) => ({
  head: [
    say("Rueda", "Wheel"),
    say("Par", "Torque"),
    say("Diámetro", "Diameter"),
    say("Carga", "Load"),
    "Horizontal",
    "Vertical",
  ],
  rows: Object.values(loads.wheels).map(({ wheel, torque, diameter, load, x, y }) => [
    wheel.toUpperCase(),
    ...[torque, diameter, load, x, y].map((ref) => show(ref)),
  ]),
}));

export const shaftStations = table(({ get, show, say }) => ({
  head: [
    say("Sección", "Station"),
    say("Momento", "Moment"),
    say("Par", "Torque"),
    "Kt",
    say("Necesario", "Needed"),
    say("Adoptado", "Adopted"),
  ],
  rows: stations.map((station) => [
    station.toUpperCase(),
    show(loads.moments[station]),
    show(loads.carried[station]),
    show(shaft.sections[station].Kt),
    show(get(shaft.sections[station].required), "mm"),
    show(get(shaft.adopted[station]), "mm"),
  ]),
}));

export const shaftDiameters = diagram({ height: 230 }, (scene) => {
  const { get, show, say, tone } = scene;
  const end = placeOf(scene, "m");
  const at = toScale([-0.02, end + 0.02], [-0.05, 0.05], { left: 8, top: 40, right: 432, bottom: 150 });
  const places = stations.map((station) => placeOf(scene, station));
  // The shoulders' places are not known: each is drawn halfway between two stations.
  const steps = stations.map((station, index) => ({
    station,
    z: places[index] ?? 0,
    from: ((places[index - 1] ?? -0.03) + (places[index] ?? 0)) / 2,
    to: ((places[index] ?? 0) + (places[index + 1] ?? end + 0.03)) / 2,
    diameter: get(shaft.adopted[station]),
  }));
  const rounded = (size: number): string => show(Math.round(size * 1e4) / 1e4, "mm");
  return [
    steppedShaft(at, steps),
    steps.map(({ station, z, diameter }, index) => {
      const { required, holds } = shaft.sections[station];
      const x = Math.max(
        26,
        Math.min(412, at(z, 0)[0] + (station === "j" ? -6 : station === "k" ? 5 : station === "h" ? -5 : 0)),
      );
      const outline = { from: z - 0.016, to: z + 0.016, diameter: Math.min(get(required), 0.1) };
      return [
        rectangle(at(outline.from, outline.diameter / 2), at(outline.to, -outline.diameter / 2), `wash ${tone(holds)}`),
        neededOutline(at, outline, tone(holds)),
        (station === "j" || station === "k") && support(at(z, -diameter / 2), index === 0 ? "pin" : "roller"),
        label([x, 10], station.toUpperCase(), { size: "strong" }),
        label([x, 28], rounded(diameter), { size: "small", tone: "purple" }),
        label([x, 166], rounded(get(required)), { size: "small", tone: tone(holds) }),
        handle(
          at(z, diameter / 2),
          (point) => [[shaft.adopted[station], Math.round(2000 * at.invert(point)[1]) / 1000]],
          "purple",
        ),
      ];
    }),
    legend(
      [8, 198],
      [
        ["solid purple", say("Diámetro adoptado (cifras de arriba)", "Diameter adopted (upper figures)")],
        ["dashed ink", say("Diámetro necesario (cifras de abajo)", "Diameter needed (lower figures)")],
      ],
    ),
  ];
});

/** The diameter at K with each of the thesis's figures put back, one at a time. The overhang alone bends the shaft there. */
export const shaftErrata = diagram({ height: 262 }, (scene) => {
  const { get, show, say, sheet } = scene;
  const printed = (ref: Ref): number => (sheet.origin ?? sheet).printed.get(ref)?.value ?? get(ref);
  const { Kt } = shaft.sections.k;
  const now = { P: get(loads.inputPower), k: get(loads.chainFactor), CR: get(shaft.reliabilityFactor), Kt: get(Kt) };
  const thesis = {
    P: get(ptoPowerLimit),
    k: get(loads.beltFactor),
    CR: printed(shaft.reliabilityFactor),
    Kt: printed(Kt),
  };
  const fitted = get(shaft.adopted.k);
  const row = (name: string, changes: Partial<typeof now>): Bar => {
    const { P, k, CR, Kt: concentration } = { ...now, ...changes };
    const T = shaftTorque({ P, omega: get(shaftSpeed) });
    const M = k * tangentialForce({ T, d: get(loads.wheels.m.diameter) }) * (placeOf(scene, "m") - placeOf(scene, "k"));
    const d = lenientMottDiameter(
      { n: get(shaft.designFactor), Kt: concentration, M, T, Se: (get(shaft.Se) * CR) / now.CR, Sy: get(shaft.Sy) },
      unheard,
    );
    return {
      name,
      words: show(Math.round(d * 1e4) / 1e4, "mm"),
      parts: [
        [Math.min(d, fitted), "solid purple"],
        [Math.max(0, d - fitted), "solid fail"],
      ],
    };
  };
  return [
    bars({ left: 8, top: 2, right: 436, bottom: 236 }, [
      row(say("Con los datos de esta página", "With this page's inputs"), {}),
      row(say("Con todo el límite de la toma de fuerza", "With the whole limit of the PTO"), { P: thesis.P }),
      row(say("Con el factor de correa en la cadena", "With the belt's factor on the chain"), { k: thesis.k }),
      row(`${say("Con", "With")} $C_R$ = ${show(thesis.CR, "")}`, { CR: thesis.CR }),
      row(`${say("Con", "With")} $K_t$ = ${show(thesis.Kt, "")}`, { Kt: thesis.Kt }),
      row(say("Con las cuatro a la vez", "With all four together"), thesis),
    ]),
    legend(
      [8, 250],
      [
        [
          "solid fail",
          `${say("Lo que pasa del diámetro adoptado", "What exceeds the diameter adopted")}, ${show(fitted, "mm")}`,
        ],
      ],
    ),
  ];
});
