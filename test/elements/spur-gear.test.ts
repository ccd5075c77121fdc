import fc from "fast-check";
import { expect, test } from "vitest";
import * as spur from "../../lib/elements/spur-gear.js";
import { quantity } from "../../lib/units/index.js";
import { flank } from "../../lib/diagrams/parts/gear.js";

const phi = quantity("20 deg");
const pair = {
  power: quantity("3.103 kW"),
  pinionSpeed: quantity("210 rpm"),
  module: 0.003,
  pinionTeeth: 22,
  gearTeeth: 55,
};
const pairs = fc
  .record({
    pinionTeeth: fc.integer({ min: 8, max: 60 }),
    more: fc.integer({ min: 0, max: 200 }),
    degrees: fc.integer({ min: 14, max: 28 }),
  })
  .map(({ pinionTeeth, more, degrees }) => ({
    ...pair,
    pinionTeeth,
    gearTeeth: pinionTeeth + more,
    pressureAngle: (degrees * Math.PI) / 180,
  }));
const holds = (property) => fc.assert(fc.property(pairs, property), { seed: 13 });

test("the manure spreader's pair has its published sizes and load", () => {
  const { pinion, gear, centreDistance, transmittedLoad, interferes } = spur.spurPair(pair);
  expect(
    [pinion.outside, pinion.root, gear.outside, gear.root, centreDistance].map((size) => +(size * 1000).toFixed(6)),
  ).toEqual([72, 58.5, 171, 157.5, 115.5]);
  expect(transmittedLoad).toBeCloseTo(4276, 0);
  expect(interferes).toBe(false);
});

test("a 20° pinion needs 18 teeth for a rack, and with 16 drives up to 101", () => {
  expect(Math.ceil(spur.smallestPinionForRack({ k: 1, phi }))).toBe(18);
  expect(Math.floor(spur.largestGear({ NP: 16, k: 1, phi }))).toBe(101);
  expect(() => spur.largestGear({ NP: 18, k: 1, phi })).toThrow(/any gear, and even with a rack/);
});

test("the contact ratio of two huge gears is that of two racks", () => {
  expect(spur.spurPair({ ...pair, pinionTeeth: 1e6, gearTeeth: 1e6 }).contactRatio).toBeCloseTo(
    4 / (Math.PI * Math.sin(2 * phi)),
    3,
  );
});

test("a pair interferes just when the gear's tip passes the pinion's point of tangency", () =>
  holds((given) => {
    const { pinion, gear, interferes } = spur.spurPair(given);
    const approach = spur.pathToTip({ da: gear.outside, db: gear.base, d: gear.pitch, phi: given.pressureAngle });
    expect(interferes).toBe(approach > (pinion.pitch / 2) * Math.sin(given.pressureAngle));
  }));

test("the normal force at the base circle balances the torque, and the gear receives the whole power", () =>
  holds((given) => {
    const { normalForce, gear, pinion, pinionTorque, gearSpeed } = spur.spurPair(given);
    expect((normalForce * pinion.base) / 2).toBeCloseTo(pinionTorque, 6);
    expect(((normalForce * gear.base) / 2) * gearSpeed).toBeCloseTo(given.power, 6);
  }));

test("a diametral pitch and its module give one pair", () => {
  const byPitch = spur.spurPair({ ...pair, module: spur.moduleOfPitch({ Pd: quantity("8 1/in") }) });
  expect(byPitch.radialForce).toBeCloseTo(spur.spurPair({ ...pair, module: quantity("3.175 mm") }).radialForce, 6);
});

test("the drawn tooth has the top land of an involute", () => {
  const [radius, angle] = flank(20, { module: 10, pressureAngle: phi }).at(-1);
  expect(2 * radius * angle).toBeCloseTo(6.95, 2);
});

test.each([
  [{ pinionTeeth: 20.5 }, /whole number/],
  [{ gearTeeth: 10 }, /smaller member/],
  [{ pressureAngle: 20 }, /pressure angle/],
  [{ pinionTeeth: 2 }, /reach the axis/],
  [{ power: NaN }, /power/],
  [{ module: -1 }, /greater than zero/],
])("refuses %o", (change, reason) => expect(() => spur.spurPair({ ...pair, ...change })).toThrow(reason));
