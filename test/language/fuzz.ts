import { randomLcg } from "d3";
import { parseExpression } from "../../lib/language/parse.js";
import { toSource } from "../../lib/language/print.js";
import { typesetWith } from "../../lib/language/typeset.js";
import { runCells } from "../../lib/scratch/pad.js";
import { Refusal } from "../../lib/units/index.js";

// Feeds the language garbled lines for some minutes: npx tsx test/language/fuzz.ts [MINUTES] [SEED]
// It reports any line that throws anything but a refusal, gives TeX that KaTeX cannot read, or takes over two seconds.

const [minutes = 1, seed = 1] = process.argv.slice(2).map(Number);
const random = randomLcg(seed);
const pick = (list) => list[Math.floor(random() * list.length)];
const pieces = [
  ..."0 1 2 60 2,5 1.250 1e308 1e-320 1/2 .5 x y f g L e pi π µ _ a_b_1 Lambda constructor __proto__ toString ñ 漢 𝑥 \ud800".split(
    " ",
  ),
  ..."m mm kg rpm rev rad Hz °C °F K % \" ' ° N kW USD BOB qq H2O mmH2O ohm Ω ton day año V m2 ² ⁻¹ ˙ ^( ^- **".split(
    " ",
  ),
  ..."( ) ( ) [ ] { } {a.b} + - * / ^ ! < <= == ? : , ; = # \\ $ & · × ≠ sqrt( max( round( std( sum( tan( atan2( f( g(".split(
    " ",
  ),
  ...[" ", " ", " ", " ", " to ", " en ", " with ", " and ", "\n", "\u00a0"],
];
const lines = [
  "v = pi * x * y / 60 to m/s with x: m, y: rpm",
  "4186 J/(kg °C) * 2 kg * (60 °C - 5 °F) to kJ",
  "h(n) = n < 2 ? 1 : n * h(n - 1)",
  `mean([1, 2] * 3 mm; 1' 2 1/2") + sum(1:2:9) * {a.b}`,
  "2 kW / (1 t/h) to kW/(t/h)",
];

function garbled() {
  let line = random() < 0.5 ? pick(lines) : "";
  for (let edits = 1 + random() ** 2 * 14; edits >= 1; edits--) {
    const at = Math.floor(random() * (line.length + 1));
    const piece = random() < 0.1 ? line.slice(at, at + 8 * random()) : pick(pieces);
    line =
      line.slice(0, at) +
      piece.repeat(random() < 0.02 ? 1500 * random() ** 2 : 1) +
      line.slice(at + (random() < 0.3 ? 4 * random() : 0));
  }
  return line;
}

function attempt(line) {
  const cells = [
    "x = 3 m",
    "y = 900 rpm",
    "L = 1:9999",
    "f(n) = n < 1 ? 1 : f(n - 1) + f(n - 1)",
    "g(a; b) = a * b",
    line,
  ];
  const given = new Map([["a.b", { value: 2, unit: "mm", symbol: "d" }]]);
  const { tex } = runCells({
    cells: line.includes("L") ? cells : cells.toSpliced(2, 1),
    given,
    system: pick(["si", "us"]),
  }).at(-1);
  if (tex) typesetWith(tex);
  try {
    toSource(parseExpression(line));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

// KaTeX remarks on each letter that its fonts lack.
console.warn = () => undefined;
const faults = new Set();
let [count, slowest] = [0, 0];
for (const end = Date.now() + 60_000 * minutes; Date.now() < end; count++) {
  const [line, start] = [garbled(), performance.now()];
  try {
    attempt(line);
    slowest = Math.max(slowest, performance.now() - start);
    if (performance.now() - start > 2000) throw new Error(`It is slow: ${Math.round(performance.now() - start)} ms.`);
  } catch (error) {
    const kind = error.message.slice(0, 40);
    if (!faults.has(kind)) console.log(JSON.stringify(line.slice(0, 160)), line.length, error.stack.slice(0, 300));
    faults.add(kind);
  }
}
console.log(`${count} lines, ${faults.size} kinds of fault; the slowest took ${Math.round(slowest)} ms.`);
process.exitCode = Number(faults.size > 0);
