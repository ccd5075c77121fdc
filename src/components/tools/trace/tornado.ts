import { both, escape, say, spoken } from "../../../../lib/document/html/markup.js";
import { amount, missing } from "../../../../lib/document/live/numbers.js";
import type { View } from "../../../../lib/document/live/view.js";
import { formatShare } from "../../../../lib/review/standing.js";
import { swingsOf, type Swing } from "../../../../lib/review/trace.js";
import type { Check, Ref } from "../../../../lib/sheet/index.js";

const mostBars = 8;
const sides = { lowered: say("el dato baja", "input down"), raised: say("el dato sube", "input up") };

/** The inputs that move a result most, as bars either side of its present value. */
export function tornadoHtml(view: View, target: Ref | Check): string {
  const swings = swingsOf(view.results, target).slice(0, mostBars);
  if (swings.length === 0) return "";
  const base = view.results.get(target);
  const longest = Math.max(
    ...swings.flatMap(({ lowered = base, raised = base }) => [lowered, raised].map((each) => Math.abs(each - base))),
  );
  const written = (value: number): string =>
    base === 0 && target.kind !== "check"
      ? amount(view, target, value)
      : formatShare((value - base) / (Math.abs(base) || 1));

  function row(swing: Swing): string {
    const bars = (["lowered", "raised"] as const).map((side) => {
      const value = swing[side];
      const length = (32 * ((value ?? base) - base)) / longest;
      const start = `${length < 0 ? "right" : "left"}:50%`;
      return (
        `<span class="swing ${side}${length < 0 ? " down" : ""}" style="${start}"><span style="width:${Math.abs(length).toFixed(1)}cqw"></span>` +
        `${spoken(sides[side])} ${value === undefined ? missing : written(value)}</span>`
      );
    });
    return `<li><button type="button" data-walk="${escape(swing.input.id)}">${both(swing.input.label)}</button><div>${bars.join("")}</div></li>`;
  }

  return (
    `<h3>${say("Qué datos lo mueven más", "Which inputs move it most")}</h3>` +
    `<p class="caption">${say("Cada dato cambia solo, un 10 % o hasta su límite:", "Each input moves alone, by 10 % or as far as its limit:")} ` +
    `<span class="key lowered">${sides.lowered}</span>, <span class="key raised">${sides.raised}</span>.</p>` +
    `<ol class="tornado">${swings.map(row).join("")}</ol>`
  );
}
