import type {
  Align,
  BoxSizing,
  Direction,
  Display,
  Edge,
  FlexDirection,
  Gutter,
  Justify,
  Overflow,
  PositionType,
  Wrap,
} from "./enums.js";
import { type Address, checked, wasm } from "./library.js";
import { type Length, type LengthOrAuto, type Value, read, write } from "./value.js";

/** The half of a node that is its style. */
export abstract class Styled {
  /** @internal For reading. */
  abstract address: Address;

  /** @internal The address for a change. */
  abstract live(): Address;

  getAlignContent(): Align {
    return wasm.YGNodeStyleGetAlignContent(this.address);
  }

  setAlignContent(value: Align): void {
    checked(wasm.YGNodeStyleSetAlignContent(this.live(), value));
  }

  getAlignItems(): Align {
    return wasm.YGNodeStyleGetAlignItems(this.address);
  }

  setAlignItems(value: Align): void {
    checked(wasm.YGNodeStyleSetAlignItems(this.live(), value));
  }

  getAlignSelf(): Align {
    return wasm.YGNodeStyleGetAlignSelf(this.address);
  }

  setAlignSelf(value: Align): void {
    checked(wasm.YGNodeStyleSetAlignSelf(this.live(), value));
  }

  getBoxSizing(): BoxSizing {
    return wasm.YGNodeStyleGetBoxSizing(this.address);
  }

  setBoxSizing(value: BoxSizing): void {
    checked(wasm.YGNodeStyleSetBoxSizing(this.live(), value));
  }

  getDirection(): Direction {
    return wasm.YGNodeStyleGetDirection(this.address);
  }

  setDirection(value: Direction): void {
    checked(wasm.YGNodeStyleSetDirection(this.live(), value));
  }

  getDisplay(): Display {
    return wasm.YGNodeStyleGetDisplay(this.address);
  }

  setDisplay(value: Display): void {
    checked(wasm.YGNodeStyleSetDisplay(this.live(), value));
  }

  getFlexDirection(): FlexDirection {
    return wasm.YGNodeStyleGetFlexDirection(this.address);
  }

  setFlexDirection(value: FlexDirection): void {
    checked(wasm.YGNodeStyleSetFlexDirection(this.live(), value));
  }

  getFlexWrap(): Wrap {
    return wasm.YGNodeStyleGetFlexWrap(this.address);
  }

  setFlexWrap(value: Wrap): void {
    checked(wasm.YGNodeStyleSetFlexWrap(this.live(), value));
  }

  getJustifyContent(): Justify {
    return wasm.YGNodeStyleGetJustifyContent(this.address);
  }

  setJustifyContent(value: Justify): void {
    checked(wasm.YGNodeStyleSetJustifyContent(this.live(), value));
  }

  getOverflow(): Overflow {
    return wasm.YGNodeStyleGetOverflow(this.address);
  }

  setOverflow(value: Overflow): void {
    checked(wasm.YGNodeStyleSetOverflow(this.live(), value));
  }

  getPositionType(): PositionType {
    return wasm.YGNodeStyleGetPositionType(this.address);
  }

  setPositionType(value: PositionType): void {
    checked(wasm.YGNodeStyleSetPositionType(this.live(), value));
  }

  getAspectRatio(): number {
    return wasm.YGNodeStyleGetAspectRatio(this.address);
  }

  setAspectRatio(value: number | undefined): void {
    checked(wasm.YGNodeStyleSetAspectRatio(this.live(), value));
  }

  setFlex(value: number | undefined): void {
    checked(wasm.YGNodeStyleSetFlex(this.live(), value));
  }

  getFlexGrow(): number {
    return wasm.YGNodeStyleGetFlexGrow(this.address);
  }

  setFlexGrow(value: number | undefined): void {
    checked(wasm.YGNodeStyleSetFlexGrow(this.live(), value));
  }

  getFlexShrink(): number {
    return wasm.YGNodeStyleGetFlexShrink(this.address);
  }

  setFlexShrink(value: number | undefined): void {
    checked(wasm.YGNodeStyleSetFlexShrink(this.live(), value));
  }

  getBorder(edge: Edge): number {
    return wasm.YGNodeStyleGetBorder(this.address, edge);
  }

  setBorder(edge: Edge, width: number | undefined): void {
    checked(wasm.YGNodeStyleSetBorder(this.live(), edge, width));
  }

  getFlexBasis(): Value {
    return read(wasm.YGNodeStyleGetFlexBasis, this.address);
  }

  setFlexBasis(length: LengthOrAuto): void {
    write(
      this.live(),
      undefined,
      length,
      wasm.YGNodeStyleSetFlexBasis,
      wasm.YGNodeStyleSetFlexBasisPercent,
      wasm.YGNodeStyleSetFlexBasisAuto,
    );
  }

  setFlexBasisPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetFlexBasisPercent(this.live(), share));
  }

  setFlexBasisAuto(): void {
    checked(wasm.YGNodeStyleSetFlexBasisAuto(this.live()));
  }

  getWidth(): Value {
    return read(wasm.YGNodeStyleGetWidth, this.address);
  }

  setWidth(length: LengthOrAuto): void {
    write(
      this.live(),
      undefined,
      length,
      wasm.YGNodeStyleSetWidth,
      wasm.YGNodeStyleSetWidthPercent,
      wasm.YGNodeStyleSetWidthAuto,
    );
  }

  setWidthPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetWidthPercent(this.live(), share));
  }

  setWidthAuto(): void {
    checked(wasm.YGNodeStyleSetWidthAuto(this.live()));
  }

  getHeight(): Value {
    return read(wasm.YGNodeStyleGetHeight, this.address);
  }

  setHeight(length: LengthOrAuto): void {
    write(
      this.live(),
      undefined,
      length,
      wasm.YGNodeStyleSetHeight,
      wasm.YGNodeStyleSetHeightPercent,
      wasm.YGNodeStyleSetHeightAuto,
    );
  }

  setHeightPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetHeightPercent(this.live(), share));
  }

  setHeightAuto(): void {
    checked(wasm.YGNodeStyleSetHeightAuto(this.live()));
  }

  getMinWidth(): Value {
    return read(wasm.YGNodeStyleGetMinWidth, this.address);
  }

  setMinWidth(length: Length): void {
    write(this.live(), undefined, length, wasm.YGNodeStyleSetMinWidth, wasm.YGNodeStyleSetMinWidthPercent);
  }

  setMinWidthPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetMinWidthPercent(this.live(), share));
  }

  getMinHeight(): Value {
    return read(wasm.YGNodeStyleGetMinHeight, this.address);
  }

  setMinHeight(length: Length): void {
    write(this.live(), undefined, length, wasm.YGNodeStyleSetMinHeight, wasm.YGNodeStyleSetMinHeightPercent);
  }

  setMinHeightPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetMinHeightPercent(this.live(), share));
  }

  getMaxWidth(): Value {
    return read(wasm.YGNodeStyleGetMaxWidth, this.address);
  }

  setMaxWidth(length: Length): void {
    write(this.live(), undefined, length, wasm.YGNodeStyleSetMaxWidth, wasm.YGNodeStyleSetMaxWidthPercent);
  }

  setMaxWidthPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetMaxWidthPercent(this.live(), share));
  }

  getMaxHeight(): Value {
    return read(wasm.YGNodeStyleGetMaxHeight, this.address);
  }

  setMaxHeight(length: Length): void {
    write(this.live(), undefined, length, wasm.YGNodeStyleSetMaxHeight, wasm.YGNodeStyleSetMaxHeightPercent);
  }

  setMaxHeightPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetMaxHeightPercent(this.live(), share));
  }

  getMargin(edge: Edge): Value {
    return read(wasm.YGNodeStyleGetMargin, this.address, edge);
  }

  setMargin(edge: Edge, length: LengthOrAuto): void {
    write(
      this.live(),
      edge,
      length,
      wasm.YGNodeStyleSetMargin,
      wasm.YGNodeStyleSetMarginPercent,
      wasm.YGNodeStyleSetMarginAuto,
    );
  }

  setMarginPercent(edge: Edge, share: number | undefined): void {
    checked(wasm.YGNodeStyleSetMarginPercent(this.live(), edge, share));
  }

  setMarginAuto(edge: Edge): void {
    checked(wasm.YGNodeStyleSetMarginAuto(this.live(), edge));
  }

  getPadding(edge: Edge): Value {
    return read(wasm.YGNodeStyleGetPadding, this.address, edge);
  }

  setPadding(edge: Edge, length: Length): void {
    write(this.live(), edge, length, wasm.YGNodeStyleSetPadding, wasm.YGNodeStyleSetPaddingPercent);
  }

  setPaddingPercent(edge: Edge, share: number | undefined): void {
    checked(wasm.YGNodeStyleSetPaddingPercent(this.live(), edge, share));
  }

  getPosition(edge: Edge): Value {
    return read(wasm.YGNodeStyleGetPosition, this.address, edge);
  }

  setPosition(edge: Edge, length: Length): void {
    write(
      this.live(),
      edge,
      length,
      wasm.YGNodeStyleSetPosition,
      wasm.YGNodeStyleSetPositionPercent,
      wasm.YGNodeStyleSetPositionAuto,
    );
  }

  setPositionPercent(edge: Edge, share: number | undefined): void {
    checked(wasm.YGNodeStyleSetPositionPercent(this.live(), edge, share));
  }

  setPositionAuto(edge: Edge): void {
    checked(wasm.YGNodeStyleSetPositionAuto(this.live(), edge));
  }

  // yoga-layout declares a `Value` for the three below. As there, the first gives a number, and the others nothing.

  getGap(gutter: Gutter): Value {
    return wasm.YGNodeStyleGetGap(this.address, gutter) as unknown as Value;
  }

  setGap(gutter: Gutter, length: Length): Value {
    return write(
      this.live(),
      gutter,
      length,
      wasm.YGNodeStyleSetGap,
      wasm.YGNodeStyleSetGapPercent,
    ) as unknown as Value;
  }

  setGapPercent(gutter: Gutter, share: number | undefined): Value {
    return checked(wasm.YGNodeStyleSetGapPercent(this.live(), gutter, share)) as unknown as Value;
  }
}
