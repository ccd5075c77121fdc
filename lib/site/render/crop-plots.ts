import { scaleLinear, scaleLog, type ScaleContinuousNumeric } from "d3";
import { crops } from "../../crops/catalogue.js";
import { kindNames, qualityNames, type Crop, type CropValue } from "../../crops/crop.js";
import { isPropertyId, properties, type PropertyId } from "../../crops/properties.js";
import { both, eitherHtml, escape, leavesSite, say, spoken, typed } from "../../document/html/markup.js";
import { propertiesTaken } from "../../fork/apply-crop.js";
import { cropKinds } from "../../sheet/fork-rules.js";
import { displayUnit, formatNumber, formatUnit, toUnit, unitSystems, type Unit } from "../../units/index.js";
import { machinesOf } from "./listings.js";
import type { SitePage } from "./site-page.js";

type Scale = ScaleContinuousNumeric<number, number>;
type Point = CropValue & { readonly crop: Crop };

/** Past this ratio of the largest value to the least, small crops would be lost on a linear scale. */
const widestLinear = 100;
const tones = { grain: "orange", pulse: "purple", forage: "green", manure: "blue" } as const;
const percent = (share: number): string => `${share.toFixed(1)}%`;

/** A bar from `from` to `to`, in per cent of the width. Its ends stick out, so that a single figure is a dot. */
function markHtml(quality: CropValue["quality"], from: number, to: number): string {
  const line = (name: string): string =>
    `<line class="${name}" x1="${percent(from)}" x2="${percent(to)}" y1="50%" y2="50%"/>`;
  return `<svg class="mark-${quality}" aria-hidden="true">${line("bar")}${quality === "weak" ? line("hollow") : ""}</svg>`;
}

function sourceHtml(source: string): string {
  return source
    .split(/(https?:\/\/[^\s,]+(?:,[^\s,]+)*)/)
    .map((part, index) => {
      if (index % 2 === 0) return escape(part);
      const { hostname, pathname } = new URL(part);
      return `<a href="${escape(part)}" ${leavesSite}>${escape(hostname.replace(/^www\./, "") + (hostname === "github.com" ? pathname : ""))}</a>`;
    })
    .join("");
}

/** HTML for each system of units. The style sheet shows the reader's. */
function inUnits(unit: Unit, typical: number, write: (unit: Unit) => string): string {
  const units = unitSystems.map((system) => displayUnit(unit, system, typical));
  const shown = [...new Set(units)];
  if (shown.length === 1) return write(unit);
  const systemsOf = (each: Unit): string => unitSystems.filter((_, index) => units[index] === each).join(" ");
  return shown.map((each) => `<span data-systems="${systemsOf(each)}">${write(each)}</span>`).join("");
}

function ticksHtml(scale: Scale, unit: Unit, isLog: boolean): string {
  const shown = scale.copy().domain(scale.domain().map((end) => toUnit(end, unit)));
  const ticks = isLog ? shown.ticks().filter((tick) => tick.toExponential(0).startsWith("1")) : shown.ticks(3);
  const tickHtml = (tick: number): string =>
    `<line x1="${percent(shown(tick))}" x2="${percent(shown(tick))}" y2="4"/><text x="${percent(shown(tick))}" y="17">${formatNumber(tick)}</text>`;
  return `<svg aria-hidden="true"><line x2="100%"/>${ticks.map(tickHtml).join("")}</svg>`;
}

function plotHtml({ library }: SitePage, id: PropertyId): string {
  const { name, unit, howToMeasure } = properties[id];
  const middle = ({ low, high }: CropValue): number => (low + high) / 2;
  const points = crops
    .flatMap((crop): Point[] => (crop.values[id] ? [{ ...crop.values[id], crop }] : []))
    .sort((a, b) => middle(b) - middle(a));
  const [least, most] = [Math.min(...points.map(({ low }) => low)), Math.max(...points.map(({ high }) => high))];
  const isLog = most / least > widestLinear;
  const scale: Scale = isLog ? scaleLog([least, most], [0, 100]) : scaleLinear([0, most], [0, 100]);
  const each = (write: (shown: Unit) => string): string => inUnits(unit, (least + most) / 2, write);
  const unitHtml = (shown: Unit): string => typed(formatUnit(shown));

  function rowHtml({ crop, low, high, quality, condition, source }: Point): string {
    const range = (shown: Unit): string =>
      typed([...new Set([low, high].map((end) => formatNumber(toUnit(end, shown), 3)))].join("–"));
    const summary =
      `<span>${both(crop.name)}</span><span data-tone="${tones[crop.kind ?? "grain"]}">${markHtml(quality, scale(low), scale(high))}</span>` +
      `<span class="range">${each(range)}${quality === "published" ? "" : spoken(` ${both(qualityNames[quality])}`)}</span>`;
    const words = `<strong>${both(qualityNames[quality])}:</strong> ${both(condition)}. ${say("Fuente:", "Source:")} ${sourceHtml(source)}.`;
    const link = `<a href="#${crop.id}">${say("Adaptar una máquina", "Fork a machine")}</a>`;
    return `<details><summary>${summary}</summary><p>${words} ${link}</p></details>`;
  }

  const takers = machinesOf(library).filter((sheet) => sheet.fork && propertiesTaken(sheet).includes(id));
  const takenBy = eitherHtml((language) => escape(takers.map(({ title }) => title[language].toLowerCase()).join(", ")));
  const caption = [
    isLog ? say("Escala logarítmica.", "Logarithmic scale.") : "",
    takers.length > 0 ? `${say("Entra en:", "Taken by:")} ${takenBy}.` : "",
    both(howToMeasure),
  ];
  return (
    `<figure class="crop-plot" id="${id}"><h3>${both(name)}${unit && ` <small>${each(unitHtml)}</small>`}</h3>${points.map(rowHtml).join("")}` +
    `<div class="crop-axis">${each((shown) => ticksHtml(scale, shown, isLog))}</div><figcaption>${caption.join(" ")}</figcaption></figure>`
  );
}

/** One plot of the whole catalogue for each property named. */
export function cropPlotsHtml(context: SitePage, rest: string): string {
  const plots = rest.split(/\s+/).map((id) => {
    if (!isPropertyId(id)) throw new Error(`There is no crop property "${id}".`);
    return plotHtml(context, id);
  });
  return `<div class="crop-plots">${plots.join("")}</div>`;
}

export function cropLegendHtml(): string {
  const qualities = (["published", "weak", "assumed"] as const).map(
    (quality) => `<li>${markHtml(quality, 15, 85)}${both(qualityNames[quality])}</li>`,
  );
  const kinds = cropKinds.map(
    (kind) => `<li data-tone="${tones[kind]}">${markHtml("published", 85, 85)}${both(kindNames[kind])}</li>`,
  );
  return `<ul class="crop-legend">${[...qualities, ...kinds].join("")}</ul>`;
}
