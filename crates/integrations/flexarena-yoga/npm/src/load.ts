// The entry point for hosts without a top-level `await`.

import { Config } from "./config.js";
import { type Constants, constants } from "./constants.js";
import { instantiate } from "./library.js";
import { Node, callbacks } from "./node.js";

export * from "./enums.js";
export type { Config } from "./config.js";
export type { DirtiedFunction, Layout, MeasureFunction, Node, Size } from "./node.js";
export type { Length, LengthOrAuto, Value } from "./value.js";

export type Yoga = Constants & {
  Config: Pick<typeof Config, "create" | "destroy">;
  Node: Pick<typeof Node, "create" | "createDefault" | "createWithConfig" | "destroy">;
};

let loading: Promise<Yoga> | undefined;

/** All calls give the same instance. */
export function loadYoga(): Promise<Yoga> {
  return (loading ??= instantiate(callbacks).then(() => ({ Config, Node, ...constants })));
}
