import { loadYoga } from "./load.js";

export * from "./enums.js";
export type { Config, DirtiedFunction, MeasureFunction, Node } from "./load.js";

export default await loadYoga();
