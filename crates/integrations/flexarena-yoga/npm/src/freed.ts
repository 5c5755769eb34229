// What becomes of a node that has been freed. Some hosts still ask one for its box.

import type { Handle } from "./handle.js";
import { type Address, wasm } from "./library.js";

let blank: Address | undefined;

/** @internal From now on it reads as a new node. */
export function markFreed(node: Handle): void {
  node.M.O = blank ??= wasm.YGNodeNew();
}

/** @internal */
export function isFreed(node: Handle): boolean {
  return node.M.O === blank;
}

/** @internal The address for a change. */
export function live(node: Handle): Address {
  if (isFreed(node)) throw new Error("Cannot change a node that has been freed.");
  return node.M.O;
}
