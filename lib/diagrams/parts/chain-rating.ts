import { rollerChains } from "../../elements/catalogues/roller-chains.js";
import { ratingOf } from "../../elements/chain-drive.js";
import { unheard } from "../../sheet/index.js";
import { fromUnit, type Unit } from "../../units/index.js";
import { label, legend, plot, shifted, type Plot, type Scene, type Shapes, type Tone } from "../kit/index.js";

/** A drive's working point, in SI, for its smaller sprocket. */
export interface ChainDuty {
  /** The ANSI number of the chain to stress. */
  readonly number: string;
  readonly teeth: number;
  readonly strands: number;
  readonly speed: number;
  readonly power: number;
  readonly unit: Unit<"power">;
  readonly tone: Tone;
}

export const chainRatingHeight = 350;

/** The ANSI rating of every chain against speed, for these teeth and strands, with the duty as a point. */
export function chainRatings(scene: Scene, duty: ChainDuty): { shapes: Shapes; chart: Plot } {
  const { say, show } = scene;
  const { teeth, strands, speed, power } = duty;
  const [slowest, fastest] = [Math.min(fromUnit(20, "rpm"), speed), Math.max(fromUnit(4000, "rpm"), speed)];
  const rating = (chain: (typeof rollerChains)[number], driverSpeed: number): number =>
    ratingOf(chain, { driverTeeth: teeth, drivenTeeth: teeth, driverSpeed, strands }, unheard);
  const chart = plot(
    scene,
    { left: 56, top: 12, right: 426, bottom: 270 },
    {
      title: say("Velocidad de la catalina menor", "Speed of the smaller sprocket"),
      unit: "rpm",
      domain: [slowest, fastest],
      log: true,
      exact: true,
    },
    {
      title: say("Potencia", "Power"),
      unit: duty.unit,
      domain: [Math.min(100, power), Math.max(500e3, power)],
      log: true,
      exact: true,
      ticks: 4,
    },
  );
  // No. 41 is a light No. 40: it would only crowd the chart.
  const shown = rollerChains.filter(({ number }) => number !== "41" || number === duty.number);
  const shapes = [
    chart.axes,
    shown.map((chain) =>
      chart.graph((n) => rating(chain, n), chain.number === duty.number ? "bold orange" : "thin muted"),
    ),
    chart.marker(speed, power, duty.tone),
    shown.map((chain, index) => {
      // Staggered, since the large chains lie close together.
      const along = fromUnit(index < 2 ? 900 : index % 2 === 0 ? 36 : 64, "rpm");
      const tone = chain.number === duty.number ? "orange" : "muted";
      const level = rating(chain, along);
      return level > chart.y[0] && label(shifted(chart.at(along, level), 0, -1), chain.number, { size: "small", tone });
    }),
    legend(
      [56, 322],
      [
        [
          "bold orange",
          say(
            `Capacidad de la ANSI ${duty.number} con ${teeth} dientes`,
            `Rating of ANSI ${duty.number} on ${teeth} teeth`,
          ),
        ],
        ["dashed muted", `${say("Carga:", "Duty:")} ${show(power, duty.unit)} ${say("a", "at")} ${show(speed, "rpm")}`],
      ],
    ),
  ];
  return { shapes, chart };
}
