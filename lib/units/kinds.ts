/**
 * The kinds of quantity that have a name, with the units it is shown in: `si` and `us` in those systems, `any` in
 * both, and `other` only where a thesis uses it. A unit belongs to one dimension, so a unit is
 * enough to type a quantity. Any other unit may be used too.
 */
export const dimensions = {
  number: { any: ["", "%", "PEN/USD"] },
  angle: { any: ["deg", "rad", "rev"] },
  length: { si: ["mm", "m"], us: ["in", "ft"], other: ["cm", "um", "km"] },
  perLength: { si: ["1/m", "1/mm"], us: ["1/in"] },
  area: { si: ["m^2", "mm^2", "cm^2", "ha"], us: ["ft^2", "in^2", "acre"], other: ["m^3/m"] },
  volume: { si: ["m^3", "cm^3", "mm^3", "L"], us: ["ft^3", "in^3"], other: ["gal"] },
  secondMoment: { si: ["mm^4", "m^4", "cm^4"], us: ["in^4"] },
  lengthToTheSixth: { si: ["cm^6"], us: ["in^6"] },
  time: { any: ["s", "min", "h", "day", "year"] },
  frequency: { any: ["1/s", "1/min", "1/h", "1/day", "1/year", "Hz"] },
  speed: { si: ["m/s", "km/h", "mm/s"], us: ["ft/min", "ft/s", "mph"], other: ["m/min", "cm/min", "cm/s"] },
  acceleration: { si: ["m/s^2", "mm/s^2"], us: ["ft/s^2"] },
  angularSpeed: { any: ["rpm", "rad/s", "rev/s"] },
  angularAcceleration: { any: ["rad/s^2"] },
  mass: { si: ["kg", "g", "t"], us: ["lb"], other: ["kgf s^2/m"] },
  massPerLength: { si: ["kg/m"], us: ["lb/ft"] },
  massPerArea: { si: ["kg/m^2", "kg/ha", "t/ha"], us: ["lb/ft^2", "lb/acre"] },
  density: { si: ["kg/m^3"], us: ["lb/ft^3"], other: ["t/m^3", "g/cm^3", "lb/in^3"] },
  inertia: { si: ["kg m^2", "kg mm^2"], us: ["lb ft^2", "lb in^2"] },
  massFlow: { si: ["kg/h", "kg/s", "kg/min", "kg/day", "t/h"], us: ["lb/h", "lb/min", "lb/day"], other: ["kgf s/m"] },
  volumeFlow: { si: ["m^3/h", "m^3/s", "L/min"], us: ["ft^3/h", "gal/min"], other: ["cm^3/min", "ft^3/min"] },
  volumePerTurn: { si: ["cm^3/rev", "L/rev"], us: ["in^3/rev", "ft^3/rev"] },
  areaRate: { si: ["ha/h", "m^2/h", "m^2/s", "mm^2/s"], us: ["acre/h", "ft^2/h"], other: ["cSt"] },
  timePerArea: { si: ["h/ha"], us: ["h/acre"] },
  force: { si: ["N", "kN"], us: ["lbf", "kip"], other: ["kgf", "daN"] },
  forcePerLength: {
    si: ["N/m", "N/mm", "kN/m", "MN/m"],
    us: ["lbf/in", "lbf/ft", "kip/ft", "Mlbf/in"],
    other: ["kgf/m", "kgf/cm", "kgf/mm"],
  },
  unitWeight: { si: ["N/m^3", "kN/m^3"], us: ["lbf/ft^3", "lbf/in^3"], other: ["kgf/m^3"] },
  stress: {
    si: ["MPa", "kPa", "Pa", "GPa"],
    us: ["psi", "ksi"],
    other: ["bar", "kgf/cm^2", "kgf/mm^2", "kgf/m^2"],
  },
  rootStress: { si: ["MPa^0.5"], us: ["psi^0.5"] },
  torque: { si: ["N m", "N mm", "kN m"], us: ["lbf ft", "lbf in"], other: ["kgf m", "kgf cm", "kgf mm", "daN m"] },
  rigidity: { si: ["N m^2", "kN m^2"], us: ["lbf in^2"] },
  energy: { si: ["J", "kJ", "kW h"], us: ["BTU"], other: ["kcal"] },
  energyPerMass: { si: ["J/kg", "kJ/kg"], us: ["BTU/lb"] },
  power: {
    si: ["kW", "W"],
    us: ["hp"],
    other: ["CV", "kgf m/s", "BTU/h", "BTU/min", "cal/s", "kcal/h"],
  },
  viscosity: { any: ["Pa s", "cP"] },
  temperature: { si: ["degC"], us: ["degF"] },
  temperatureDifference: { any: ["K"] },
  heatTransfer: { si: ["W/(m^2 K)"], us: ["BTU/(h ft^2 R)"], other: ["kcal/(h m^2 K)"] },
  specificHeat: { si: ["J/(kg K)"], us: ["BTU/(lb R)"] },
  current: { any: ["A"] },
  money: { any: ["USD", "PEN"] },
  moneyPerLength: { any: ["USD/m", "PEN/m"] },
  moneyPerMass: { any: ["USD/kg", "PEN/kg"] },
  moneyPerArea: { any: ["USD/ha", "PEN/ha"] },
  moneyPerTime: { any: ["USD/h", "PEN/h", "USD/year", "PEN/year"] },
} as const satisfies Record<string, UnitLists>;

export type UnitLists = Partial<Record<"si" | "us" | "any" | "other", readonly string[]>>;
type Table = typeof dimensions;
type Listed<Lists> = Lists[keyof Lists] extends readonly (infer U extends string)[] ? U : never;

export type Kind = keyof Table;
/** A kind's name, or any unit in square brackets: "[V]", "[USD/L]". */
export type Dimension = Kind | `[${string}]`;
type UnitsByKind = { [D in Kind]: Listed<Table[D]> };
export type ListedUnit = UnitsByKind[Kind];
export type Unit<D extends Dimension = Dimension> = D extends Kind ? UnitsByKind[D] : string & {};
type KindsByUnit = { [D in Kind as UnitsByKind[D]]: D };
/** That of an unlisted unit fits anywhere for the compiler, and is checked when its sheet is made. */
export type DimensionOf<U extends Unit> = U extends ListedUnit ? KindsByUnit[U] : string extends U ? Dimension : never;

/** A number in SI base units. One dimension does not compile where another is expected. */
export type Quantity<D extends Dimension = Dimension> = number & { readonly dimension?: D };
