import { math, withUnits } from "../language/mathjs.js";
import { Definition } from "../../lib/sheet/formula.js";
import { isRef, operandsOf } from "../../lib/sheet/nodes.js";
import { unheard } from "../../lib/sheet/notes.js";
import { fromUnit, toUnit } from "../../lib/units/index.js";
import { figures, timeTogether } from "./timing.js";

const siValue = (value) => (math.isUnit(value) ? value.value : value);

/** Dresses SI numbers as mathjs Units, without parsing the unit each time. */
function unitMaker(dimension) {
  const one = withUnits(1, dimension);
  return (value) => (typeof one === "number" ? value : Object.assign(one.clone(), { value }));
}

/** A formula as mathjs would run it: parsed once, then evaluated on Unit objects. */
function onUnits({ source, fit, operands, result, signature }) {
  const compiled = math.compile(source.split(" = ")[1]);
  const asUnit = unitMaker(signature[result]);
  return (values) => {
    const scope = new Map(
      operands.map((name, index) => [
        name,
        fit[name] === undefined ? values[index] : toUnit(siValue(values[index]), fit[name]),
      ]),
    );
    const value = compiled.evaluate(scope);
    return fit[result] === undefined ? value : asUnit(fromUnit(value, fit[result]));
  };
}

function gives(run, expected) {
  try {
    return Math.abs(siValue(run()) - expected) <= 1e-6 * Math.abs(expected);
  } catch {
    return false;
  }
}

/** Every step on mathjs units. Solvers, and the few formulas that mathjs cannot take, run as ours do. */
export function stepsOnUnits(sheet) {
  const values = new Map();
  const plan = [];
  for (const node of sheet.nodes) {
    const expected = sheet.defaults.get(node);
    const asUnit = isRef(node) ? unitMaker(node.dimension) : (value) => value;
    if (!node.working) {
      values.set(node, asUnit(expected));
      continue;
    }
    const { formula, compute } = node.working;
    const args = () => operandsOf(node).map((operand) => values.get(operand));
    const slow = formula && onUnits(formula);
    const run =
      slow && gives(() => slow(args()), expected) ? slow : (given) => asUnit(compute(given.map(siValue), unheard));
    plan.push(() => values.set(node, run(args())));
    plan.at(-1)();
  }
  return () => plan.forEach((step) => step());
}

const { call } = Definition.prototype;
const slowCalls = new Map();
let solversAreSlow = false;

/** Stands in for the calls that solvers make to formulas. */
function switchedCall(given, notes) {
  if (!solversAreSlow) return call.call(this, given, notes);
  if (!slowCalls.has(this)) {
    const [slow, makers] = [onUnits(this), this.operands.map((name) => unitMaker(this.signature[name]))];
    const run = (values) => siValue(slow(this.operands.map((name, index) => makers[index](values[name]))));
    const works = gives(() => run(given), call.call(this, given, notes));
    slowCalls.set(this, works ? run : call.bind(this));
  }
  return slowCalls.get(this)(given, notes);
}

export default function recalculation(machines) {
  Definition.prototype.call = switchedCall;
  const lines = machines.map((sheet) => {
    const steps = stepsOnUnits(sheet);
    const everyFormula = () => {
      solversAreSlow = true;
      steps();
      solversAreSlow = false;
    };
    const [ours, baseline, partial] = timeTogether(() => sheet.evaluate(), everyFormula, steps);
    return `${sheet.id}: ${sheet.nodes.length} nodes in ${figures(ours)} ms; on mathjs units ${figures(baseline)} ms; ${figures(baseline / ours)} times faster (${figures(partial / ours)} if the baseline's solvers use our formulas)`;
  });
  Definition.prototype.call = call;
  return lines;
}
