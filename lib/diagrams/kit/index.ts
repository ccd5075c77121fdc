export { diagram, diagramWidth, table, type Diagram, type Scene, type Table } from "./diagram.js";
export * from "./label.js";
export * from "./marks.js";
export { placed } from "./placed.js";
export * from "./plot.js";
export * from "./scale.js";
export * from "./shape.js";
