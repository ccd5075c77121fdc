import { range } from "d3";
import { driverOptions, loadOptions, rollerChains, serviceFactor } from "../../elements/catalogues/roller-chains.js";
import { lubricationFor, ratingOf } from "../../elements/chain-drive.js";
import { chainSpeed } from "../../elements/roller-chain.js";
import * as drive from "../../methods/roller-chain.js";
import { unheard } from "../../sheet/index.js";
import type { Point } from "../kit/index.js";
import { circle, diagram, handle, label, line, polar, polygon, polyline, shifted, table } from "../kit/index.js";
import { chainDriveToScale } from "../parts/chain-drive.js";
import { chainRatingHeight, chainRatings } from "../parts/chain-rating.js";

export const chainInMotion = diagram({ height: 280, period: 5 }, ({ get, show, say, tone, phase }) => {
  const pitch = get(drive.p);
  const { shapes, at, driver } = chainDriveToScale(
    { left: 36, top: 54, right: 404, bottom: 240 },
    {
      driverTeeth: get(drive.N1),
      drivenTeeth: get(drive.N2),
      pitch,
      centreDistance: get(drive.C),
      width: 36 * pitch,
      turns: phase,
      words: {
        driver: `$D_1$ = ${show(drive.D1)}`,
        driven: `$D_2$ = ${show(drive.D2)}`,
        centres: `$C$ = ${show(drive.C)}`,
      },
    },
  );
  const clear = (get(drive.D1) + get(drive.D2)) / (2 * pitch) + 1;
  return [
    shapes,
    label([8, 12], `${say("Motriz", "Driver")}: ${show(drive.n1)}`, { anchor: "start" }),
    label([432, 12], `${say("Conducida", "Driven")}: ${show(drive.n2)}`, { anchor: "end" }),
    label([8, 32], `${say("Contacto", "Wrap")}: ${show(drive.wrap)}`, { anchor: "start", tone: tone(drive.wraps) }),
    label([432, 32], `${show(drive.links)} ${say("eslabones", "links")}`, { anchor: "end" }),
    handle(driver, (point) => [[drive.Cp, Math.round(Math.max(clear, -at.invert(point)[0] / pitch))]], "orange"),
  ];
});

export const chordalAction = diagram({ height: 270, period: 2 }, ({ get, show, say, phase }) => {
  const [teeth, radius] = [get(drive.N), 104];
  const [centre, step] = [[124, 136] as const, (2 * Math.PI) / teeth];
  const pins = range(teeth).map((pin) => polar(centre, radius, Math.PI / 2 + step * (phase - 0.5 + pin)));
  const pitch = 2 * radius * Math.sin(step / 2);
  const leading = polar(centre, radius, Math.PI / 2 + step * (phase - 0.5));
  const run = range(1, (428 - leading[0]) / pitch).map((link) => shifted(leading, link * pitch, 0));
  // The speed is the angular speed times the height of the leading pin.
  const trace = (links: number): Point => [262 + 56 * links, 120 + (1 - Math.cos(step * ((links % 1) - 0.5))) * 1500];
  return [
    circle(centre, radius, "dashed muted"),
    polygon(pins, "solid orange"),
    line(centre, leading, "thin"),
    polyline([...pins.slice(0, Math.ceil(teeth / 2)).reverse(), ...run], "bold"),
    [...pins.slice(0, Math.ceil(teeth / 2)), ...run].map((pin) => circle(pin, Math.min(6, 0.25 * pitch), "blank")),
    label([346, 100], say("Velocidad de la cadena", "Speed of the chain"), { size: "small" }),
    polyline(
      range(49).map((point) => trace(point / 16)),
      "bold orange",
    ),
    circle(trace(1 + phase), 4.5, "fill"),
    label([220, 258], `${show(drive.N)} ${say("dientes: varía un", "teeth: it varies by")} ${show(drive.ripple)}`, {
      size: "strong",
    }),
  ];
});

export const ansiRatings = diagram({ height: chainRatingHeight }, (scene) => {
  const { get, tone } = scene;
  const [speed, power] = [get(drive.n), get(drive.Pd)];
  const duty = {
    number: get(drive.size).number,
    teeth: get(drive.N),
    strands: get(drive.strands).strands,
    speed,
    power,
  };
  const { shapes, chart } = chainRatings(scene, { ...duty, unit: "hp", tone: tone(drive.carries) });
  return [
    shapes,
    handle(
      chart.at(speed, power),
      (point) => {
        const [toSpeed, toPower] = chart.at.invert(point);
        return [
          [drive.n1, (get(drive.n1) * toSpeed) / speed],
          [drive.power, (get(drive.power) * toPower) / power],
        ];
      },
      tone(drive.carries),
    ),
  ];
});

export const serviceFactors = table(({ say, show, language }) => ({
  head: [say("Motor", "Driver"), ...loadOptions.map(({ label: name }) => name[language])],
  rows: driverOptions.alva.map((driver) => [
    driver.label[language],
    ...loadOptions.map((load) => show(serviceFactor("alva", driver.key, load.key), "")),
  ]),
}));

export const chainChoices = table(({ get, say, show }) => {
  const sprockets = {
    driverTeeth: get(drive.N1),
    drivenTeeth: get(drive.N2),
    driverSpeed: get(drive.n1),
    strands: get(drive.strands).strands,
  };
  const oil = {
    manual: say("manual", "by hand"),
    drip: say("goteo", "drip"),
    splash: say("salpicadura", "splash"),
    forced: say("forzada", "pumped"),
  };
  return {
    head: ["ANSI", say("Paso", "Pitch"), say("Capacidad", "Rating"), say("Lubricación", "Lubrication")],
    rows: rollerChains.map((chain) => [
      chain.number,
      show(chain.pitch, "in"),
      show(ratingOf(chain, sprockets, unheard), "hp"),
      chain.manualLimit === undefined
        ? "—"
        : oil[
            lubricationFor(
              chain,
              chainSpeed({ N: sprockets.driverTeeth, p: chain.pitch, omega: sprockets.driverSpeed }),
            )
          ],
    ]),
    marked: rollerChains.findIndex(({ number }) => number === get(drive.size).number),
  };
});
