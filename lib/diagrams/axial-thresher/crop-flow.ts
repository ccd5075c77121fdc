import { cropOptions, crops, machineCrop, type CropOption } from "../../machines/axial-thresher/crop-flow.js";
import type { Scene, Shapes } from "../kit/index.js";
import { arrow, bars, diagram, dimension, label, legend, rectangle, shifted, table, toScale } from "../kit/index.js";
import { chaff } from "../parts/chaff.js";

/** The thesis's three crops, and the reader's own once it is chosen. */
function cropsShown({ get }: Scene): CropOption[] {
  return cropOptions.filter(({ key }) => key !== "other" || get(machineCrop).key === "other");
}

const seconds = 4;
const headland = 2.2;

export const cropSwaths = diagram({ height: 290, period: seconds }, (scene) => {
  const { get, show, language, phase } = scene;
  const shown = cropsShown(scene);
  const across = shown.reduce((sum, { key }) => sum + get(crops[key].cutWidth) + headland, -headland);
  const length = Math.max(13, ...shown.map(({ key }) => 3 + seconds * get(crops[key].groundSpeed)));
  const at = toScale([0, across], [0, length], { left: 22, top: 56, right: 418, bottom: 236 });
  let next = 0;
  return shown.map(({ key, label: name }): Shapes => {
    const crop = crops[key];
    const [left, width] = [next, get(crop.cutWidth)];
    next += width + headland;
    const header = 2 + get(crop.groundSpeed) * seconds * phase;
    const middle = left + width / 2;
    const foot = [at(middle, 0)[0], 250] as const;
    return [
      rectangle(at(left, 0), at(left + width, length), "thin muted"),
      rectangle(at(left, header), at(left + width, length), "wash green"),
      chaff(Math.min(500, 1.5 * get(crop.totalYield) * width * length), (u, v) =>
        v * length > header + 0.3 ? at(left + (0.03 + 0.94 * u) * width, v * length * 0.99) : undefined,
      ),
      rectangle(at(middle - 0.78, header - 2), at(middle + 0.78, header), "solid blue"),
      rectangle(at(left, header - 0.6), at(left + width, header), "solid orange"),
      arrow(at(middle, header), at(middle, header + get(crop.groundSpeed)), "orange"),
      dimension(at(left, length), at(left + width, length), 10, show(crop.cutWidth)),
      label([foot[0], 12], name[language], { size: shown.length > 3 ? "small" : "strong" }),
      label(foot, show(crop.groundSpeed), { tone: "orange", size: "small" }),
      label(shifted(foot, 0, 22), show(crop.feedRate), { tone: "green" }),
    ];
  });
});

export const cropFeedRates = diagram({ height: 250 }, (scene) => {
  const { get, show, say, language } = scene;
  const rows = cropsShown(scene).map(({ key, label: name }) => {
    const { feedRate, cuttingFeedRate, grainYield, totalYield } = crops[key];
    const [mean, share] = [get(feedRate), get(grainYield) / get(totalYield)];
    return {
      name: `${name[language]}: ${show(feedRate)}`,
      words: show(cuttingFeedRate),
      parts: [
        [mean * share, "solid orange"],
        [mean * (1 - share), "solid green"],
        [get(cuttingFeedRate) - mean, "blank muted"],
      ] as const,
    };
  });
  return [
    bars({ left: 14, top: 6, right: 426, bottom: 180 }, rows, 35),
    legend(
      [14, 200],
      [
        ["solid orange", say("Grano", "Grain")],
        ["solid green", say("Paja y granza", "Straw and chaff")],
        [
          "blank muted",
          say("Aumento mientras corta, sin contar los giros", "The rise while cutting, with the turns left out"),
        ],
      ],
    ),
  ];
});

export const cropComparison = table((scene) => {
  const { show, say, language } = scene;
  const shown = cropsShown(scene);
  const lines = [
    [say("Material total", "All the material"), "totalYield"],
    [say("Tiempo por hectárea", "Time for a hectare"), "grossTime"],
    [say("Capacidad", "Capacity"), "fieldCapacity"],
    [say("Caudal medio", "Mean feed rate"), "feedRate"],
  ] as const;
  return {
    head: ["", ...shown.map(({ label: name }) => name[language])],
    rows: lines.map(([name, field]) => [name, ...shown.map(({ key }) => show(crops[key][field]))]),
  };
});
