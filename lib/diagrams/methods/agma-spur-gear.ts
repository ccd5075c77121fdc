import { range } from "d3";
import * as agma from "../../methods/agma-spur-gear.js";
import type { Ref } from "../../sheet/index.js";
import {
  bars,
  circle,
  clipped,
  diagram,
  handle,
  label,
  leader,
  legend,
  line,
  plot,
  polar,
  polyline,
  shifted,
  type Point,
  type Style,
} from "../kit/index.js";
import { meshOf } from "../parts/gear-page.js";
import { flank, meshAt } from "../parts/gear.js";

const { pair, pinion, gear } = agma;

export const twoFailures = diagram({ height: 300 }, (scene) => {
  const { show, say, tone } = scene;
  const mesh = meshOf(scene, pair, 36);
  const pitchPoint: Point = [220, 140];
  const teeth = mesh.pinionTeeth;
  const [radius = 0, angle = 0] = flank(teeth, mesh)[0] ?? [];
  const root = polar(
    shifted(pitchPoint, 0, (mesh.module * teeth) / 2),
    radius,
    Math.PI / 2 + Math.PI / (2 * teeth) - angle,
  );
  return [
    clipped({ left: 4, top: 44, right: 436, bottom: 252 }, meshAt(pitchPoint, { ...mesh, advance: -0.25 })),
    circle(pitchPoint, 8, "bold purple"),
    circle(root, 8, "bold teal"),
    leader(pitchPoint, [220, 40], say("Picadura, en el flanco", "Pitting, on the flank"), {
      anchor: "middle",
      tone: "purple",
    }),
    label([220, 13], `$σ_{cP}$ = ${show(pinion.contact)}, $S_{HP}$ = ${show(pinion.SH)}`, {
      tone: tone(pinion.lasts),
      size: "strong",
    }),
    leader(root, [root[0], 258], say("Flexión, en la raíz", "Bending, at the root"), {
      anchor: "middle",
      tone: "teal",
    }),
    label([220, 286], `$σ_P$ = ${show(pinion.bending)}, $S_{FP}$ = ${show(pinion.SF)}`, {
      tone: tone(pinion.holds),
      size: "strong",
    }),
  ];
});

export const loadFactors = diagram({ height: 220 }, ({ get, show, say }) => {
  const factors = [
    [say("Sobrecarga", "Overload"), "$K_o$", agma.Ko],
    [say("Impacto entre dientes", "Impact between teeth"), "$K_v$", agma.Kv],
    [say("Reparto en el ancho", "Spread across the face"), "$K_m$", agma.Km],
    [say("Tamaño", "Size"), "$K_s$", pinion.Ks],
  ] as const;
  let load = get(pair.load);
  const first = {
    name: say("Carga transmitida", "Transmitted load"),
    words: show(pair.load),
    parts: [[load, "solid blue"]] as const,
  };
  const rows = factors.map(([name, symbol, factor]) => {
    const before = load;
    load *= get(factor);
    return {
      name: `${name}, ${symbol} = ${show(factor)}`,
      words: show(load, "lbf"),
      parts: [
        [before, "solid blue"],
        [load - before, "fill purple"],
      ] as const,
    };
  });
  return bars({ left: 10, top: 8, right: 430, bottom: 216 }, [first, ...rows]);
});

export const safetyAgainstFace = diagram({ height: 350 }, (scene) => {
  const { get, say, sheet, results } = scene;
  const face = get(agma.faceWidth);
  const widest = Math.max(face, 2 * get(pair.pinionDiameter));
  const faces = range(1, 17).map((step) => (widest * step) / 16);
  const designs = faces.map(
    (width) => [width, sheet.evaluate(new Map([...results.design, [agma.faceWidth.id, width]]))] as const,
  );
  const curves: readonly (readonly [Style, string, Ref, number])[] = [
    ["bold teal", say("Flexión del piñón, $S_{FP}$", "Bending of the pinion, $S_{FP}$"), pinion.SF, 1],
    ["dashed teal", say("Flexión de la rueda, $S_{FG}$", "Bending of the gear, $S_{FG}$"), gear.SF, 1],
    ["bold purple", say("Picadura del piñón, $S_{HP}$²", "Pitting of the pinion, $S_{HP}$²"), pinion.SH, 2],
    ["dashed purple", say("Picadura de la rueda, $S_{HG}$²", "Pitting of the gear, $S_{HG}$²"), gear.SH, 2],
  ];
  const margins = curves.map(([, , ref, power]) => get(ref) ** power);
  const box = { left: 52, top: 14, right: 420, bottom: 226 };
  const chart = plot(
    scene,
    box,
    { title: say("Ancho de cara", "Face width"), unit: "in", domain: [0, widest], exact: true },
    {
      title: say("Margen sobre la carga", "Margin on load"),
      unit: "",
      domain: [0, Math.max(5, 1.1 * Math.max(...margins))],
    },
  );
  return [
    chart.axes,
    line(chart.at(0, 1), chart.at(widest, 1), "line fail"),
    clipped(
      box,
      curves.map(([style, , ref, power]) =>
        polyline(
          designs.map(([width, design]) => chart.at(width, design.get(ref) ** power)),
          style,
        ),
      ),
    ),
    line(chart.at(face, 0), chart.at(face, chart.y[1]), "dashed muted"),
    legend(
      [14, 284],
      curves.map(([style, words]) => [style, words]),
    ),
    handle(chart.at(face, Math.min(...margins)), (point) => [[agma.faceWidth, chart.at.invert(point)[0]]]),
  ];
});
