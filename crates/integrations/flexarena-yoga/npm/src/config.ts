import type { Errata, ExperimentalFeature } from "./enums.js";
import { Handle, type State, listMethods } from "./handle.js";
import { type Address, checked, wasm } from "./library.js";

interface ConfigState extends State {
  /** Its nodes, and its maker until it is freed. Hosts often free it before its nodes. */
  users: number;
  isFreed: boolean;
}

function live({ M: state }: Config): Address {
  if (state.isFreed) throw new Error("Cannot use a config that has been freed.");
  return state.O;
}

/** @internal Returns the address. */
export function retain(config: Config): Address {
  const address = live(config);
  config.M.users++;
  return address;
}

/** @internal */
export function release({ M: state }: Config): void {
  if (--state.users === 0) wasm.YGConfigFree(state.O);
}

/** The settings that nodes share. */
export class Config extends Handle {
  /** @internal */
  declare readonly M: ConfigState;

  private constructor() {
    const state: ConfigState = { O: wasm.YGConfigNew(), isDeleted: false, users: 1, isFreed: false };
    super(state);
  }

  static create(this: void): Config {
    return new Config();
  }

  static destroy(this: void, config: Config): void {
    config.free();
  }

  free(): void {
    live(this);
    this.M.isFreed = true;
    release(this);
  }

  isExperimentalFeatureEnabled(feature: ExperimentalFeature): boolean {
    return wasm.YGConfigIsExperimentalFeatureEnabled(live(this), feature) !== 0;
  }

  setExperimentalFeatureEnabled(feature: ExperimentalFeature, enabled: boolean): void {
    checked(wasm.YGConfigSetExperimentalFeatureEnabled(live(this), feature, enabled));
  }

  setPointScaleFactor(factor: number): void {
    checked(wasm.YGConfigSetPointScaleFactor(live(this), factor));
  }

  getErrata(): Errata {
    return wasm.YGConfigGetErrata(live(this));
  }

  setErrata(errata: Errata): void {
    wasm.YGConfigSetErrata(live(this), errata);
  }

  useWebDefaults(): boolean {
    return wasm.YGConfigGetUseWebDefaults(live(this)) !== 0;
  }

  setUseWebDefaults(useWebDefaults: boolean): void {
    wasm.YGConfigSetUseWebDefaults(live(this), useWebDefaults);
  }
}

listMethods(Config.prototype);
