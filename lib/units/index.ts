export { dimensionOf, dimensions, unitSystems, unitsOf } from "./dimensions.js";
export type { Dimension, DimensionOf, Quantity, Unit, UnitSystem } from "./dimensions.js";
export { readQuantity, type Reading } from "./read.js";
export { fromUnit, quantity, toUnit, type Written } from "./scale.js";
export { displayUnit } from "./systems.js";
export { Refusal, inBoth, languages, refuse, text, type Language, type Text } from "./text.js";
export { formatNumber, formatQuantity, formatUnit, tidyNumber } from "./write.js";

/** Standard gravity, in m/s². */
export const standardGravity = 9.80665;
