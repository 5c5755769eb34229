// The one instance of the WebAssembly module, and the way that errors get out of it.

import { binary, functionNames } from "./binary.js";

/** A pointer into the module's memory. */
export type Address = number;

export type CFunction = (...parameters: (number | boolean | undefined)[]) => number;

/** What the module calls. None of them may throw: that would leave it halfway through a change. */
export interface Callbacks {
  measure(node: number, width: number, widthMode: number, height: number, heightMode: number): number;
  measuredHeight(): number;
  dirtied(node: number): void;
}

/** Yoga's C functions, and those of `javascript.rs`. The build keeps the ones that this folder names. */
export let wasm: Record<string, CFunction>;
let memory: WebAssembly.Memory;
let view: DataView;
let failure: { error: unknown } | undefined;

export async function instantiate(callbacks: Callbacks): Promise<void> {
  const letters = atob(binary);
  const bytes = new Uint8Array(letters.length).map((_, index) => letters.charCodeAt(index));
  const { instance } = await WebAssembly.instantiate(bytes, { host: { ...callbacks, logged } });
  wasm = Object.fromEntries(functionNames.map((name, index) => [name, instance.exports[index] as CFunction]));
  memory = instance.exports.memory as WebAssembly.Memory;
  view = new DataView(memory.buffer);
}

export function memoryView(): DataView {
  // The buffer is replaced when the memory grows.
  if (view.buffer !== memory.buffer) view = new DataView(memory.buffer);
  return view;
}

function logged(message: Address, isFatal: number): void {
  const bytes = new Uint8Array(memory.buffer, message);
  const text = String.fromCharCode(...bytes.subarray(0, bytes.indexOf(0))).trim();
  if (isFatal) throwLater(new Error(text));
  else console.warn(text);
}

/** Keeps an error from inside a call until that has returned. */
export function throwLater(error: unknown): void {
  failure ??= { error };
}

/** Takes the result of a call that may have failed. */
export function checked(result: number): number {
  if (failure === undefined) return result;
  const { error } = failure;
  failure = undefined;
  throw error;
}
