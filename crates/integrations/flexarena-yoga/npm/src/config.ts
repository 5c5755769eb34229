import type { Errata, ExperimentalFeature } from "./enums.js";
import { type Address, checked, wasm } from "./library.js";

/** The settings that nodes share. */
export class Config {
  /** @internal */
  private readonly address = wasm.YGConfigNew();
  /** @internal Its nodes, and its maker until it is freed. Hosts often free it before its nodes. */
  private users = 1;
  /** @internal */
  private isFreed = false;

  static create(this: void): Config {
    return new Config();
  }

  static destroy(this: void, config: Config): void {
    config.free();
  }

  /** @internal */
  private live(): Address {
    if (this.isFreed) throw new Error("Cannot use a config that has been freed.");
    return this.address;
  }

  /** @internal */
  retain(): Address {
    const address = this.live();
    this.users++;
    return address;
  }

  /** @internal */
  release(): void {
    if (--this.users === 0) wasm.YGConfigFree(this.address);
  }

  free(): void {
    this.live();
    this.isFreed = true;
    this.release();
  }

  isExperimentalFeatureEnabled(feature: ExperimentalFeature): boolean {
    return wasm.YGConfigIsExperimentalFeatureEnabled(this.live(), feature) !== 0;
  }

  setExperimentalFeatureEnabled(feature: ExperimentalFeature, enabled: boolean): void {
    checked(wasm.YGConfigSetExperimentalFeatureEnabled(this.live(), feature, enabled));
  }

  setPointScaleFactor(factor: number): void {
    checked(wasm.YGConfigSetPointScaleFactor(this.live(), factor));
  }

  getErrata(): Errata {
    return wasm.YGConfigGetErrata(this.live());
  }

  setErrata(errata: Errata): void {
    wasm.YGConfigSetErrata(this.live(), errata);
  }

  useWebDefaults(): boolean {
    return wasm.YGConfigGetUseWebDefaults(this.live()) !== 0;
  }

  setUseWebDefaults(useWebDefaults: boolean): void {
    wasm.YGConfigSetUseWebDefaults(this.live(), useWebDefaults);
  }
}
