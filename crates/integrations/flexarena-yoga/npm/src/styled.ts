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
import { live } from "./freed.js";
import { Handle } from "./handle.js";
import { checked, wasm } from "./library.js";
import { type Length, type LengthOrAuto, type Value, read, write, writeAt } from "./value.js";

/** The half of a node that is its style. */
export abstract class Styled extends Handle {
  getAlignContent(): Align {
    return wasm.YGNodeStyleGetAlignContent(this.M.O);
  }

  setAlignContent(value: Align): void {
    checked(wasm.YGNodeStyleSetAlignContent(live(this), value));
  }

  getAlignItems(): Align {
    return wasm.YGNodeStyleGetAlignItems(this.M.O);
  }

  setAlignItems(value: Align): void {
    checked(wasm.YGNodeStyleSetAlignItems(live(this), value));
  }

  getAlignSelf(): Align {
    return wasm.YGNodeStyleGetAlignSelf(this.M.O);
  }

  setAlignSelf(value: Align): void {
    checked(wasm.YGNodeStyleSetAlignSelf(live(this), value));
  }

  getBoxSizing(): BoxSizing {
    return wasm.YGNodeStyleGetBoxSizing(this.M.O);
  }

  setBoxSizing(value: BoxSizing): void {
    checked(wasm.YGNodeStyleSetBoxSizing(live(this), value));
  }

  getDirection(): Direction {
    return wasm.YGNodeStyleGetDirection(this.M.O);
  }

  setDirection(value: Direction): void {
    checked(wasm.YGNodeStyleSetDirection(live(this), value));
  }

  getDisplay(): Display {
    return wasm.YGNodeStyleGetDisplay(this.M.O);
  }

  setDisplay(value: Display): void {
    checked(wasm.YGNodeStyleSetDisplay(live(this), value));
  }

  getFlexDirection(): FlexDirection {
    return wasm.YGNodeStyleGetFlexDirection(this.M.O);
  }

  setFlexDirection(value: FlexDirection): void {
    checked(wasm.YGNodeStyleSetFlexDirection(live(this), value));
  }

  getFlexWrap(): Wrap {
    return wasm.YGNodeStyleGetFlexWrap(this.M.O);
  }

  setFlexWrap(value: Wrap): void {
    checked(wasm.YGNodeStyleSetFlexWrap(live(this), value));
  }

  getJustifyContent(): Justify {
    return wasm.YGNodeStyleGetJustifyContent(this.M.O);
  }

  setJustifyContent(value: Justify): void {
    checked(wasm.YGNodeStyleSetJustifyContent(live(this), value));
  }

  getOverflow(): Overflow {
    return wasm.YGNodeStyleGetOverflow(this.M.O);
  }

  setOverflow(value: Overflow): void {
    checked(wasm.YGNodeStyleSetOverflow(live(this), value));
  }

  getPositionType(): PositionType {
    return wasm.YGNodeStyleGetPositionType(this.M.O);
  }

  setPositionType(value: PositionType): void {
    checked(wasm.YGNodeStyleSetPositionType(live(this), value));
  }

  getAspectRatio(): number {
    return wasm.YGNodeStyleGetAspectRatio(this.M.O);
  }

  setAspectRatio(value: number | undefined): void {
    checked(wasm.YGNodeStyleSetAspectRatio(live(this), value));
  }

  setFlex(value: number | undefined): void {
    checked(wasm.YGNodeStyleSetFlex(live(this), value));
  }

  getFlexGrow(): number {
    return wasm.YGNodeStyleGetFlexGrow(this.M.O);
  }

  setFlexGrow(value: number | undefined): void {
    checked(wasm.YGNodeStyleSetFlexGrow(live(this), value));
  }

  getFlexShrink(): number {
    return wasm.YGNodeStyleGetFlexShrink(this.M.O);
  }

  setFlexShrink(value: number | undefined): void {
    checked(wasm.YGNodeStyleSetFlexShrink(live(this), value));
  }

  getBorder(edge: Edge): number {
    return wasm.YGNodeStyleGetBorder(this.M.O, edge);
  }

  setBorder(edge: Edge, width: number | undefined): void {
    checked(wasm.YGNodeStyleSetBorder(live(this), edge, width));
  }

  getFlexBasis(): Value {
    return read(wasm.YGNodeStyleGetFlexBasis, this.M.O);
  }

  setFlexBasis(length: LengthOrAuto): void {
    write(
      live(this),
      length,
      wasm.YGNodeStyleSetFlexBasis,
      wasm.YGNodeStyleSetFlexBasisPercent,
      wasm.YGNodeStyleSetFlexBasisAuto,
    );
  }

  setFlexBasisPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetFlexBasisPercent(live(this), share));
  }

  setFlexBasisAuto(): void {
    checked(wasm.YGNodeStyleSetFlexBasisAuto(live(this)));
  }

  getWidth(): Value {
    return read(wasm.YGNodeStyleGetWidth, this.M.O);
  }

  setWidth(length: LengthOrAuto): void {
    write(
      live(this),
      length,
      wasm.YGNodeStyleSetWidth,
      wasm.YGNodeStyleSetWidthPercent,
      wasm.YGNodeStyleSetWidthAuto,
    );
  }

  setWidthPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetWidthPercent(live(this), share));
  }

  setWidthAuto(): void {
    checked(wasm.YGNodeStyleSetWidthAuto(live(this)));
  }

  getHeight(): Value {
    return read(wasm.YGNodeStyleGetHeight, this.M.O);
  }

  setHeight(length: LengthOrAuto): void {
    write(
      live(this),
      length,
      wasm.YGNodeStyleSetHeight,
      wasm.YGNodeStyleSetHeightPercent,
      wasm.YGNodeStyleSetHeightAuto,
    );
  }

  setHeightPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetHeightPercent(live(this), share));
  }

  setHeightAuto(): void {
    checked(wasm.YGNodeStyleSetHeightAuto(live(this)));
  }

  getMinWidth(): Value {
    return read(wasm.YGNodeStyleGetMinWidth, this.M.O);
  }

  setMinWidth(length: Length): void {
    write(live(this), length, wasm.YGNodeStyleSetMinWidth, wasm.YGNodeStyleSetMinWidthPercent);
  }

  setMinWidthPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetMinWidthPercent(live(this), share));
  }

  getMinHeight(): Value {
    return read(wasm.YGNodeStyleGetMinHeight, this.M.O);
  }

  setMinHeight(length: Length): void {
    write(live(this), length, wasm.YGNodeStyleSetMinHeight, wasm.YGNodeStyleSetMinHeightPercent);
  }

  setMinHeightPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetMinHeightPercent(live(this), share));
  }

  getMaxWidth(): Value {
    return read(wasm.YGNodeStyleGetMaxWidth, this.M.O);
  }

  setMaxWidth(length: Length): void {
    write(live(this), length, wasm.YGNodeStyleSetMaxWidth, wasm.YGNodeStyleSetMaxWidthPercent);
  }

  setMaxWidthPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetMaxWidthPercent(live(this), share));
  }

  getMaxHeight(): Value {
    return read(wasm.YGNodeStyleGetMaxHeight, this.M.O);
  }

  setMaxHeight(length: Length): void {
    write(live(this), length, wasm.YGNodeStyleSetMaxHeight, wasm.YGNodeStyleSetMaxHeightPercent);
  }

  setMaxHeightPercent(share: number | undefined): void {
    checked(wasm.YGNodeStyleSetMaxHeightPercent(live(this), share));
  }

  getMargin(edge: Edge): Value {
    return read(wasm.YGNodeStyleGetMargin, this.M.O, edge);
  }

  setMargin(edge: Edge, length: LengthOrAuto): void {
    writeAt(
      live(this),
      edge,
      length,
      wasm.YGNodeStyleSetMargin,
      wasm.YGNodeStyleSetMarginPercent,
      wasm.YGNodeStyleSetMarginAuto,
    );
  }

  setMarginPercent(edge: Edge, share: number | undefined): void {
    checked(wasm.YGNodeStyleSetMarginPercent(live(this), edge, share));
  }

  setMarginAuto(edge: Edge): void {
    checked(wasm.YGNodeStyleSetMarginAuto(live(this), edge));
  }

  getPadding(edge: Edge): Value {
    return read(wasm.YGNodeStyleGetPadding, this.M.O, edge);
  }

  setPadding(edge: Edge, length: Length): void {
    writeAt(live(this), edge, length, wasm.YGNodeStyleSetPadding, wasm.YGNodeStyleSetPaddingPercent);
  }

  setPaddingPercent(edge: Edge, share: number | undefined): void {
    checked(wasm.YGNodeStyleSetPaddingPercent(live(this), edge, share));
  }

  getPosition(edge: Edge): Value {
    return read(wasm.YGNodeStyleGetPosition, this.M.O, edge);
  }

  setPosition(edge: Edge, length: Length): void {
    writeAt(
      live(this),
      edge,
      length,
      wasm.YGNodeStyleSetPosition,
      wasm.YGNodeStyleSetPositionPercent,
      wasm.YGNodeStyleSetPositionAuto,
    );
  }

  setPositionPercent(edge: Edge, share: number | undefined): void {
    checked(wasm.YGNodeStyleSetPositionPercent(live(this), edge, share));
  }

  setPositionAuto(edge: Edge): void {
    checked(wasm.YGNodeStyleSetPositionAuto(live(this), edge));
  }

  // yoga-layout declares a `Value` for the three below. As there, the first gives a number, and the others nothing.

  getGap(gutter: Gutter): Value {
    return wasm.YGNodeStyleGetGap(this.M.O, gutter) as unknown as Value;
  }

  setGap(gutter: Gutter, length: Length): Value {
    return writeAt(
      live(this),
      gutter,
      length,
      wasm.YGNodeStyleSetGap,
      wasm.YGNodeStyleSetGapPercent,
    ) as unknown as Value;
  }

  setGapPercent(gutter: Gutter, share: number | undefined): Value {
    return checked(wasm.YGNodeStyleSetGapPercent(live(this), gutter, share)) as unknown as Value;
  }
}
