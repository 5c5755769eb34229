// Lengths on their way into the module and out of it.

import { Unit } from "./enums.js";
import { type Address, type CFunction, checked, memoryView, wasm } from "./library.js";

export interface Value {
  unit: Unit;
  value: number;
}

export type Length = number | `${number}%` | undefined;
export type LengthOrAuto = Length | "auto";

/** Calls the one of a property's setters that takes the length's unit. */
export function write(
  node: Address,
  length: LengthOrAuto,
  point: CFunction,
  percent: CFunction,
  auto?: CFunction,
): void {
  if (typeof length === "number" || length === undefined) return void checked(point(node, length));
  const { unit, value } = parse(length);
  checked(setterFor(unit, length, [point, point, percent, auto])(node, value));
}

/** The same for a property with edges or gutters. */
export function writeAt(
  node: Address,
  edge: number,
  length: LengthOrAuto,
  point: CFunction,
  percent: CFunction,
  auto?: CFunction,
): void {
  if (typeof length === "number" || length === undefined) return void checked(point(node, edge, length));
  const { unit, value } = parse(length);
  checked(setterFor(unit, length, [point, point, percent, auto])(node, edge, value));
}

function setterFor(unit: Unit, length: string, setters: (CFunction | undefined)[]): CFunction {
  const setter = setters[unit];
  if (!setter) throw new Error(`Unsupported unit '${length}' for this property.`);
  return setter;
}

/** Untyped callers also pass such as `"12px"`, and what a getter gave them. */
function parse(length: unknown): Value {
  if (length === "auto") return { unit: Unit.Auto, value: NaN };
  if (typeof length === "string" && !Number.isNaN(parseFloat(length))) {
    return { unit: length.endsWith("%") ? Unit.Percent : Unit.Point, value: parseFloat(length) };
  }
  if (typeof length === "object" && length !== null && "unit" in length) {
    return { unit: length.unit as Unit, value: Number("value" in length ? length.value : length) };
  }
  throw new Error(`Invalid value ${String(length)} for a length.`);
}

let returned: Address | undefined;

/** Calls one of the getters that return a `YGValue`, which they write to an address. */
export function read(getter: CFunction, node: Address, edge?: number): Value {
  getter((returned ??= wasm.newValue()), node, edge);
  const view = memoryView();
  return { value: view.getFloat32(returned, true), unit: view.getInt32(returned + 4, true) };
}
