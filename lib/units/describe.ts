import { kindOf, unitsOf, type Kind } from "./dimensions.js";
import { isCurrency, type Powers } from "./powers.js";
import { baseUnitOf, scaleOf } from "./scale.js";
import { inBoth, text, type Text } from "./text.js";
import { formatUnit } from "./write.js";

const kindNames: Readonly<Record<Kind, readonly [es: string, en: string]>> = {
  number: ["un número sin unidad", "a pure number"],
  angle: ["un ángulo", "an angle"],
  length: ["una longitud", "a length"],
  perLength: ["el inverso de una longitud", "one over a length"],
  area: ["un área", "an area"],
  volume: ["un volumen", "a volume"],
  secondMoment: ["un segundo momento de área", "a second moment of area"],
  lengthToTheSixth: ["una longitud a la sexta", "a length to the sixth"],
  time: ["un tiempo", "a time"],
  frequency: ["una frecuencia", "a frequency"],
  speed: ["una velocidad", "a speed"],
  acceleration: ["una aceleración", "an acceleration"],
  angularSpeed: ["una velocidad de giro", "a speed of rotation"],
  angularAcceleration: ["una aceleración angular", "an angular acceleration"],
  mass: ["una masa", "a mass"],
  massPerLength: ["una masa por longitud", "a mass per length"],
  massPerArea: ["una masa por área", "a mass per area"],
  density: ["una densidad", "a density"],
  inertia: ["un momento de inercia", "a moment of inertia"],
  massFlow: ["un caudal de masa", "a mass flow"],
  volumeFlow: ["un caudal", "a volume flow"],
  volumePerTurn: ["un volumen por vuelta", "a volume per turn"],
  areaRate: ["un área por tiempo", "an area per time"],
  timePerArea: ["un tiempo por área", "a time per area"],
  force: ["una fuerza", "a force"],
  forcePerLength: ["una fuerza por longitud", "a force per length"],
  unitWeight: ["un peso específico", "a unit weight"],
  stress: ["un esfuerzo o una presión", "a stress or pressure"],
  rootStress: ["la raíz de un esfuerzo", "the root of a stress"],
  torque: ["un par o una energía", "a torque or energy"],
  rigidity: ["una rigidez a flexión", "a bending stiffness"],
  energy: ["una energía", "an energy"],
  energyPerMass: ["una energía por masa", "an energy per mass"],
  power: ["una potencia", "a power"],
  viscosity: ["una viscosidad", "a viscosity"],
  temperature: ["una temperatura", "a temperature"],
  temperatureDifference: ["una temperatura", "a temperature"],
  heatTransfer: ["un coeficiente de transmisión de calor", "a heat transfer coefficient"],
  specificHeat: ["un calor específico", "a specific heat"],
  current: ["una corriente", "a current"],
  money: ["dinero", "money"],
  moneyPerLength: ["un precio por longitud", "a price per length"],
  moneyPerMass: ["un precio por masa", "a price per mass"],
  moneyPerArea: ["un precio por área", "a price per area"],
  moneyPerTime: ["dinero por tiempo", "money per time"],
};

/** A dimension in words, with its SI unit: "a force (N)". */
export function describe(powers: Powers): Text {
  const hasMoney = Object.keys(powers).some(isCurrency);
  const kind = kindOf(powers);
  const named =
    kind && !hasMoney ? unitsOf(kind).find((unit) => Math.abs(scaleOf(unit).factor - 1) < 1e-12) : undefined;
  const unit = formatUnit(named ?? baseUnitOf(powers));
  if (!kind || (kind === "number" && hasMoney)) return text(`una magnitud en ${unit}`, `a quantity in ${unit}`);
  return inBoth((language) => text(...kindNames[kind])[language] + (unit && ` (${unit})`));
}
