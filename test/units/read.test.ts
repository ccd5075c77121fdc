import { describe, expect, test } from "vitest";
import { math } from "../language/mathjs.js";
import { definitions, furtherDefinitions, prefixes } from "../../lib/units/definitions.js";
import { dimensions, readQuantity, Refusal, toUnit, unitsOf } from "../../lib/units/index.js";
import { scaleOf } from "../../lib/units/scale.js";
import { inAnyCurrency, same } from "../../lib/units/powers.js";

const readAs = (typed, unit) => Number(toUnit(readQuantity(typed, unit).value, unit).toPrecision(4));
const remarkOn = (typed, unit) =>
  readQuantity(typed, unit)
    .remarks.map(({ en }) => en)
    .join(" ");

describe("units", () => {
  test.each([
    ["540 rpm", "rad/s", 56.55],
    ["540 rpm", "rev/s", 9],
    ["1400 kg/cm²", "MPa", 137.3],
    ["70 kg", "N", 686.5],
    ["100 lb", "N", 444.8],
    ["100 lb", "kg", 45.36],
    ["10 CV", "kW", 7.355],
    ["10 PS", "kW", 7.355],
    ["10 hp", "kW", 7.457],
    ["10 HP", "kW", 7.457],
    ["35 ksi", "MPa", 241.3],
    ["6 ton/h", "kg/s", 1.667],
    ["6 tn/h", "kg/s", 1.667],
    ["6 t/h", "kg/s", 1.667],
    ["90 m/min", "m/s", 1.5],
    ["2 pulg", "mm", 50.8],
    ['2"', "mm", 50.8],
    ["1 1/2 in", "mm", 38.1],
    ["1½ in", "mm", 38.1],
    ["3 pies", "mm", 914.4],
    ["200 Nm", "N m", 200],
    ["200 N·m", "N m", 200],
    ["20 kg m", "N m", 196.1],
    ["5 Kg", "g", 5000],
    ["2 ha", "m^2", 20000],
    ["212 °F", "degC", 100],
    ["30°", "rad", 0.5236],
    ["25 milímetros", "m", 0.025],
    ["3 kilogramos fuerza", "N", 29.42],
    ["8 kilómetros por hora", "m/s", 2.222],
    ["120 Nw", "N", 120],
    [`1' 2"`, "mm", 355.6],
    ["1 ft 2 1/2 in", "in", 14.5],
    ["10 gpm", "L/min", 37.85],
    ["100 cfm", "m^3/h", 169.9],
    ["250 mbar", "kPa", 25],
    ["50 mm H2O", "Pa", 490.3],
    ["5 mPa s", "cP", 5],
    ["3 µm", "nm", 3000],
    ["2 kW/(t/h)", "kW h/t", 2],
    ["5 m^(2)", "m^2", 5],
    ["7 BOB/L", "BOB/m^3", 7000],
  ])("%s is, in %s, %d", (typed, unit, expected) => expect(readAs(typed, unit)).toBe(expected));

  test("a guess about a unit is shown", () => {
    expect(remarkOn("70 kg", "N")).toContain("kgf");
    expect(remarkOn("100 lb", "N")).toContain("lbf");
    expect(remarkOn("1400 kg/cm²", "MPa")).toContain("kgf");
    expect(remarkOn("6 ton/h", "kg/s")).toContain("metric");
    expect(remarkOn("5 mpa s", "Pa s")).toContain("the millipascal is mPa");
    expect(remarkOn("70 N", "N")).toBe("");
  });

  test.each([
    ["30 qq", "kg", /quintal differs by country/],
    ["40 m", "kg", /"m" does not fit; use kg, g, t, lb/],
    ["9 Hz", "rpm", /does not fit/],
    ["3 furlongs", "m", /not a known unit/],
    ["5 PEN", "USD", /does not fit/],
    ["2 m", "", /no unit/],
  ])("%s is refused for %s", (typed, unit, message) => expect(() => readQuantity(typed, unit)).toThrow(message));

  test("our factors are those of mathjs", () => {
    const sameMeaning = { gal: "gallon", mph: "mi/h", um: "um", kgf: "kgf", R: "degR" };
    const shared = [
      ...Object.keys({ ...definitions, ...furtherDefinitions }),
      ...Object.keys(prefixes).map((each) => `${each}W`),
    ].filter(
      (name) =>
        !["ha", "%"].includes(name) && math.Unit.isValuelessUnit(sameMeaning[name] ?? name) && !/^deg[CF]$/.test(name),
    );
    expect(shared.length).toBeGreaterThan(35);
    for (const name of shared)
      expect(scaleOf(name).factor / math.unit(1, sameMeaning[name] ?? name).value, name).toBeCloseTo(1, 5);
  });

  test("the units of a dimension all measure the same thing", () => {
    for (const dimension of Object.keys(dimensions)) {
      const [first, ...others] = unitsOf(dimension).map(scaleOf);
      expect(
        others.every((other) => same(inAnyCurrency(other.powers), inAnyCurrency(first.powers))),
        dimension,
      ).toBe(true);
    }
  });
});

describe("numbers", () => {
  test.each([
    ["2,5", 2.5],
    ["2.5", 2.5],
    ["1.250", 1.25],
    ["1,250", 1.25],
    ["1.234,5", 1234.5],
    ["1,234.5", 1234.5],
    ["1 234,5", 1234.5],
    ["1.234.567", 1234567],
    ["12.", 12],
    [".5", 0.5],
    ["−3", -3],
    ["2.5e8", 2.5e8],
    ["1.917×10⁻⁸", 1.917e-8],
  ])("%s is %d", (typed, expected) => expect(readQuantity(typed, "").value / expected).toBeCloseTo(1, 12));

  test("a lone separator before three digits gets a remark", () => {
    expect(remarkOn("1.250", "")).toContain("1250");
    expect(remarkOn("1,250", "")).toContain("1250");
    expect(remarkOn("0.250", "")).toBe("");
  });

  test.each([
    "",
    " ",
    "abc",
    "NaN",
    "Infinity",
    "1e999",
    "1/0",
    "1..2",
    "1,2,3",
    "=1+1",
    "2+2",
    "<img onerror=x>",
    "1 constructor",
  ])("%j is refused in both languages", (typed) => {
    expect(() => readQuantity(typed, "mm")).toThrow(Refusal);
    expect(() => readQuantity(typed, "mm")).toThrow(
      expect.objectContaining({ reason: { es: expect.any(String), en: expect.any(String) } }),
    );
  });
});
