// Apart from the tables of units, which a page with no quantities should not load.
export const unitSystems = ["thesis", "si", "us"] as const;
export type UnitSystem = (typeof unitSystems)[number];
