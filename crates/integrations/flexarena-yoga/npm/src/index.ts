import { loadYoga } from "./load.js";

export * from "./enums.js";
export type {
  Config,
  DirtiedFunction,
  Layout,
  Length,
  LengthOrAuto,
  MeasureFunction,
  Node,
  Size,
  Value,
} from "./load.js";

export default await loadYoga();
