import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
import press from "../../lib/machines/silage-press/index.js";
import { givenFor, readCells, writeCells } from "../../lib/scratch/cells.js";
import { completions, fragmentAt } from "../../lib/scratch/completion.js";
import { runCells } from "../../lib/scratch/pad.js";
import { readDesign } from "../../lib/sheet/index.js";

function answers(cells, { results = press.defaults, system = "thesis" } = {}) {
  const all = [...runCells({ cells, given: givenFor(cells, press, results, system), system })];
  for (const { tex } of all) if (tex) katex.renderToString(tex, { strict: false });
  return all;
}
const last = (source, options) => answers(source.split("\n"), options).at(-1);
const said = (source, options) => {
  const { result, problem } = last(source, options);
  return (result ?? problem).en.replaceAll("\u202f", "");
};

test.each([
  ["200 N m * 540 rpm to kW", "11.31 kW"],
  ["200 N·m × 540 rpm", "11.31 kW"],
  ["200 N*m * 540 rpm en CV", "15.38 CV"],
  ["540 rpm to rad/s", "56.55 rad/s"],
  ["540 rpm to rev/s", "9 rev/s"],
  ["540 rpm / 1 rev to Hz", "9 Hz"],
  ["9 Hz * 1 rev to rpm", "540 rpm"],
  ["0.15 m * 540 rpm", "8.482 m/s"],
  ["100 N * 2 m", "200 N·m"],
  ["10 hp / 540 rpm", "131.9 N·m"],
  ["2 kW * 3 s", "6000 J"],
  ["10 CV to kW", "7.355 kW"],
  ["10 HP to kW", "7.457 kW"],
  ["35 ksi to MPa", "241.3 MPa"],
  ["1400 kg/cm² to MPa", "137.3 MPa"],
  ["F = 70 kg to N\nF * 2 m", "1373 N·m"],
  ["6 ton/h to kg/s", "1.667 kg/s"],
  ["90 m/min to m/s", "1.5 m/s"],
  ['2" + 1 1/2 in + 3 pies to mm', "1003 mm"],
  ["2,5 m * 2", "5 m"],
  ["1 234,5 + 1,234.5", "2469"],
  ["sqrt(2,25)", "1.5"],
  ["10 m / 2 s", "5 m/s"],
  ["2 * 10^3 kg", "2000 kg"],
  ["pi * (25 mm)^4 / 64 to m^4", "1.917×10⁻⁸ m⁴"],
  ["cbrt(-8 m^3) to m", "−2 m"],
  ["sen(30°)", "0.5"],
  ["atan2(1 m, 100 cm)", "45°"],
  ["15 % * 200 N", "30 N"],
  ["4.51 * (0.6 GPa / 1 MPa)^-0.265", "0.8279"],
  ["80 °C - 20 °C", "60 K"],
  ["-40 °C to °F", "−40 °F"],
  ["5 W/(m^2 K) * 2 m^2 * 10 K to W", "100 W"],
  ["100 USD * 3.8 PEN/USD + 0.25 PEN", "380.25 PEN"],
  ["m = 5 kg\ng = 9.81 m/s^2\nm * g", "49.05 N"],
  ["A = 4 mm^2\n100 N / A", "25 MPa"],
  ["área(d) = pi * d² / 4\nárea(2 cm) to mm^2", "314.2 mm²"],
  ["f(n) = n < 2 ? 1 : n * f(n - 1)\nf(5) - 5!", "0"],
  ["mean([12, 15, 15] kg)", "14 kg"],
  ["std(2, 4, 6) + sum(1:4)", "12"],
  ["[1, 2] * 3 mm", "[3 mm, 6 mm]"],
  ['1 1/2" < 40 mm # a comment', "✓ True"],
  ["5 m^(2)", "5 m²"],
  ["5 m ^ 2", "5 m²"],
  ["38.1 °C - 31 °C to °C", "7.1 °C"],
  ["100 °F - 50 °F to °C", "27.78 °C"],
  ["(20 °C + 30 °C) / 2", "25 °C"],
  ["mean(20 °C; 30 °C) + 5 K", "30 °C"],
  ["300 K to °C", "26.85 °C"],
  ["4186 J/(kg °C) * 2 kg * (80 °C - 20 °C) to kJ", "502.3 kJ"],
  ["2 kW / (1 t/h) to kW/(t/h)", "2 kW·h/t"],
  ["pi * (1 mm)^4 / 64 to m^4", "4.909×10⁻¹⁴ m⁴"],
  ["1 kg^1.5", "1 kg¹˙⁵"],
  ["12e-6 /°C * 2 m * 50 K to mm", "1.2 mm"],
  ["round(-2.5)", "−3"],
  ["x = 3.14159\nround(x, 2)", "3.14"],
  ["cos(90°) + sin(180°)", "0"],
  ["µ = 0.3\nμ * 10", "3"],
  [`1' 2" to mm`, "355.6 mm"],
  ["2 L/h * 1.2 USD/L * 7 BOB/USD to BOB/h", "16.8 BOB/h"],
  ["2.2 kW / 10 A", "220 V"],
  ["V = 3 L\n2 V", "6 L"],
  ["D = 500 mm\nn = 900 rpm\npi * D * n / 60 to m/s with D: m, n: rpm", "23.56 m/s"],
  ["1e6 * (20 kN / 2 kN)^3 / (540 rpm / rev) to h", "30864 h"],
  ["1e-16 m^4 < 2e-16 m^4", "✓ True"],
])("%s gives %s", (source, expected) => expect(said(source)).toBe(expected));

test.each([
  ["b * h", /"b" is not defined/],
  ["5 kg * g", /"g" is not defined.*1 g/],
  ["5 kg*g", /"g" is not defined/],
  ["2 d", /"d" is not defined/],
  ["100 / h", /"h" is not defined/],
  ["30 qq", /differs by country/],
  ["2 m + 3 kg", /cannot be added.*a length \(m\) and a mass \(kg\)/],
  ["10 USD + 5 PEN", /cannot be added/],
  ["40 m to kg", /is a length.*of a mass/],
  ["540 rpm to Hz", /not a frequency/],
  ["9 Hz to rpm", /not a frequency/],
  ["540 rpm + 9 Hz", /not a frequency/],
  ["exp(2 m)", /pure number/],
  ["tan(90 deg)", /not a finite/],
  ["n = 2\n5 m^n", /Use brackets/],
  ["f(n) = n < 1 ? 1 : f(n - 1) + f(n - 1)\nf(60)", /was stopped/],
  ["1 / 0", /not a finite/],
  ["sqrt(-4 m^2)", /not a finite/],
  ["9^9^9", /not a finite/],
  ["1e999", /too large/],
  ["(2 +", /incomplete/],
  ["2 3", /operator is missing/],
  ["1:1e9", /from 1 to 10000/],
  ["f(x) = f(x)\nf(1)", /without end/],
  ["x = 1 / 0\n2 * x", /Waits for x/],
  ["{hopper.volum}", /Did you mean hopper.volume/],
  ["{hopper.wall-model}", /not a quantity/],
  ["import(1)", /no function "import"/],
  ["evaluate(1)", /no function/],
  ["constructor", /not defined/],
  ["pi.constructor", /"\." cannot be used/],
  ["\\href{x}{y}", /cannot be used/],
  ["<img onerror=x>", /cannot be used/],
])("%s is refused", (source, reason) => expect(last(source).problem?.en).toMatch(reason));

test.each([
  ["1.250 m", /for 1250/],
  ["6 tn/h", /metric tonnes/],
  ["70 kg to N", /read as a force/],
  ["m = 5 kg\n2 m", /m is the unit/],
  ["max(2,5)", /comma separates/],
  ["pi * 0.3 m * 540 rpm", /already counts in radians/],
  ["250 mm * 900 rpm / 60", /60 looks like a conversion made twice.*Drop the constant.*"with"/],
  ["9550 * 5 kW / 900 rpm", /9550 looks like/],
  ["70 kgf * 9.81", /9.81 looks like/],
  ["2 in * 25.4", /25.4 looks like/],
  ["200 N m * 9 Hz to kW", /2π/],
  ["1e6 * (20 kN / 2 kN)^3 / 540 rpm to h", /n \/ rev/],
  ["2 m/s / (4 * 900 rpm)", /n \/ rev/],
  ["2 kW / (4 * 900 rpm) to J", /n \/ rev/],
  ["4186 J/(kg °C) * 2 kg * 60 °C", /counts as 333.15 K/],
  ["1/50 Hz", /Read as \(1\/50\) Hz/],
  ["1 / 50 Hz", /Read as 1 \/ \(50 Hz\)/],
  ["sin(30)", /in radians/],
  ["20 °C + 5 °C", /difference in K/],
])("%s says how it was read", (source, remark) =>
  expect(
    last(source)
      .remarks.map(({ en }) => en)
      .join(),
  ).toMatch(remark),
);

test.each([
  "5 kW / 900 rpm",
  "0.25 m * 900 rpm",
  "2 kg m^2 * (900 rpm)^2 / 2",
  "pi * (30 mm)^2 / 4",
  "2 * pi / (900 rpm) to s",
  "2 kg m^2 * 900 rpm / 20 N m",
  "2 m/s / (900 rpm / rad)",
  "v = 0.25 m * 900 rpm\nv * 2 m^2",
  "30 cm^3/rev * 900 rpm",
  "5 J * 9 Hz",
])("%s is right, and gets no warning", (source) =>
  expect(last(source)).toMatchObject({ remarks: [], result: expect.anything() }),
);

test("a cell shows where rpm becomes rad/s, and a Greek name as its letters", () => {
  const plain = (source) => last(source).tex.replace(/\\(mathrm|allowbreak|nobreak|,)|[{} ]/g, "");
  expect(plain("0.15 m * 540 rpm")).toBe(String.raw`0.15m\cdot540rpm=0.15m\cdot56.55rad/s=8.482m/s`);
  expect(plain("Lambda = 1\nsigma_theta = Lambda")).toMatch(/^\\sigma_\\theta=\\Lambda=/);
});

test("a quantity of the page follows the design and the reader's units", () => {
  const results = press.evaluate(readDesign(press, { "hopper.top-side": "1.016 m" }));
  expect(said("2 * {hopper.top-side}", { results })).toBe("2.032 m");
  expect(said("2 * {hopper.top-side} to in", { results, system: "us" })).toBe("80 in");
  expect(said("100 N * 2 m", { system: "us" })).toBe("147.5 lbf·ft");
  expect(said("2 kW / 1 m/s", { system: "us" })).toBe("449.6 lbf");
});

test("a cell can name every quantity of a machine", () => {
  const cells = press.quantities.map(({ id }) => `{${id}}`);
  expect(answers(cells).flatMap(({ problem }) => problem ?? [])).toEqual([]);
});

test("a negative value keeps its brackets under a power", () => {
  expect(last("M = -3\nM^2").tex).toContain("(-3)}}^{2}");
});

test("a plain value is not written twice", () => {
  expect(last("M = -3 N m").tex.split("=")).toHaveLength(2);
});

test("any run of tokens gives an answer that typesets, or a reason", () => {
  const tokens =
    '2|0|1,5|1/2|x|f|m|kg|rpm|°C|%|"|(|)|[|]|+|-|*|/|^|!|<|?|:|,| |²|sqrt(|max(|atan2(|f(|pi| to |=|{hopper.volume}'.split(
      "|",
    );
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...tokens), { maxLength: 8 }), (parts) => {
      const { tex, problem } = last(`x = 3 m\nf(y) = 2 * y\n${parts.join("")}`);
      expect((tex ?? problem) !== undefined).toBe(parts.join("").trim() !== "");
    }),
    { numRuns: 2000, seed: 1 },
  );
});

test("completion finds a quantity by its id or its name in either language", () => {
  expect(fragmentAt("2 * {hop.x} + 1", 8)).toEqual({ start: 4, end: 11, query: "hop" });
  expect(fragmentAt("{a} + 1", 7)).toBeUndefined();
  for (const query of ["loose-density", "DENSIDAD suelt", "loose dens"])
    expect(completions(press.quantities, query).map(({ id }) => id)).toContain("forage.loose-density");
});

test("stored cells come back, and damaged or newer ones are refused", () => {
  expect(readCells(writeCells(["a = 1"]))).toEqual(["a = 1"]);
  for (const stored of ["", "null", '{"version":2,"cells":[]}', '{"version":1,"cells":[1]}'])
    expect(() => readCells(stored)).toThrow(/set aside/);
});
