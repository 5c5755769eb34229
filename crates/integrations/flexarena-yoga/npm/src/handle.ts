// What yoga-layout's objects have from Emscripten's embind. It is not in their types, but hosts use it.

import type { Address } from "./library.js";

/** All that this package keeps on an object, so that hosts may use any other name. */
export interface State {
  /** The address. Hosts compare nodes by `node.M.O`, which is what embind's minifier called it. */
  O: Address;
  isDeleted: boolean;
}

export abstract class Handle {
  /** @internal */
  declare readonly M: State;

  /** @internal */
  constructor(state: State) {
    Object.defineProperty(this, "M", { value: state });
  }

  abstract free(): void;

  /** @internal */
  isAliasOf(other: unknown): boolean {
    return other instanceof Handle && other.M.O === this.M.O;
  }

  /** @internal */
  delete(): void {
    this.free();
    this.M.isDeleted = true;
  }

  /** @internal As with embind, only `delete` counts and `free` does not. */
  isDeleted(): boolean {
    return this.M.isDeleted;
  }
}

/** Makes the methods of a class and of its `parts` show in `Object.keys` of its prototype. */
export function listMethods(prototype: object, ...parts: object[]): void {
  for (const part of [...parts, prototype]) {
    for (const [name, method] of Object.entries(Object.getOwnPropertyDescriptors(part))) {
      if (name !== "constructor") Object.defineProperty(prototype, name, { ...method, enumerable: true });
    }
  }
}
