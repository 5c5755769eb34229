import type { Config } from "./config.js";
import { Direction, type Edge, type MeasureMode } from "./enums.js";
import { type Address, type Callbacks, checked, throwLater, wasm } from "./library.js";
import { Styled } from "./styled.js";

export interface Size {
  width: number;
  height: number;
}

export interface Layout extends Size {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export type DirtiedFunction = (node: Node) => void;
export type MeasureFunction = (
  width: number,
  widthMode: MeasureMode,
  height: number,
  heightMode: MeasureMode,
) => Size;

/** A node's context in the module is its index here. Zero is no node. */
const nodes: (Node | undefined)[] = [undefined];
const freeIndices: number[] = [];
const nodeAt = (address: Address) => (address && nodes[wasm.YGNodeGetContext(address)]) || null;

/** What all freed nodes read as. Some hosts still ask one for its box. */
let blank: Address | undefined;
/** What has to wait until the layout that is running has ended. */
let afterLayout: (() => void)[] | undefined;
let measuredHeight = 0;

/** @internal */
export const callbacks: Callbacks = {
  measure(index, width, widthMode, height, heightMode) {
    const node = nodes[index];
    try {
      const size = node?.measure?.call(undefined, width, widthMode, height, heightMode);
      measuredHeight = Number(size?.height);
      return Number(size?.width);
    } catch (error) {
      // The next layout must not go by the stand-in.
      afterLayout?.push(() => {
        throwLater(error);
        if (node?.measure) wasm.YGNodeMarkDirty(node.address);
      });
      return (measuredHeight = 0);
    }
  },
  measuredHeight: () => measuredHeight,
  dirtied(index) {
    try {
      nodes[index]?.dirtied?.call(undefined, nodes[index]);
    } catch (error) {
      throwLater(error);
    }
  },
};

/** A box. It lives until it is freed. */
export class Node extends Styled {
  /** @internal */
  address: Address;
  /** @internal */
  measure: MeasureFunction | null = null;
  /** @internal */
  dirtied: DirtiedFunction | null = null;
  /** @internal */
  private readonly config: Config | undefined;
  /** @internal */
  private readonly index: number;

  private constructor(config?: Config) {
    super();
    this.address = config ? wasm.YGNodeNewWithConfig(config.retain()) : wasm.YGNodeNew();
    this.config = config;
    this.index = freeIndices.pop() ?? nodes.length;
    nodes[this.index] = this;
    wasm.YGNodeSetContext(this.address, this.index);
  }

  static create(this: void, config?: Config): Node {
    return new Node(config);
  }

  static createDefault(this: void): Node {
    return new Node();
  }

  static createWithConfig(this: void, config: Config): Node {
    return new Node(config);
  }

  static destroy(this: void, node: Node): void {
    node.free();
  }

  /** @internal */
  live(): Address {
    if (this.address === blank) throw new Error("Cannot change a node that has been freed.");
    return this.address;
  }

  free(): void {
    this.live();
    if (afterLayout) afterLayout.push(() => this.release());
    else this.release();
  }

  freeRecursive(): void {
    const subtree: Node[] = [this];
    for (const node of subtree) {
      for (let index = 0, count = node.getChildCount(); index < count; index++)
        subtree.push(node.getChild(index));
    }
    for (const node of subtree) node.free();
  }

  /** @internal */
  private release(): void {
    if (this.address === blank) return;
    wasm.YGNodeFree(this.address);
    this.address = blank ??= wasm.YGNodeNew();
    this.measure = this.dirtied = null;
    this.config?.release();
    nodes[this.index] = undefined;
    freeIndices.push(this.index);
  }

  reset(): void {
    checked(wasm.YGNodeReset(this.live()));
    wasm.YGNodeSetContext(this.address, this.index);
    this.measure = this.dirtied = null;
  }

  copyStyle(node: Node): void {
    checked(wasm.YGNodeCopyStyle(this.live(), node.live()));
  }

  insertChild(child: Node, index: number): void {
    checked(wasm.YGNodeInsertChild(this.live(), child.live(), index));
  }

  removeChild(child: Node): void {
    checked(wasm.YGNodeRemoveChild(this.live(), child.address));
  }

  getChildCount(): number {
    return wasm.YGNodeGetChildCount(this.address);
  }

  /** As in yoga-layout, it is null past the last. */
  getChild(index: number): Node {
    return nodeAt(wasm.YGNodeGetChild(this.address, index)) as Node;
  }

  getParent(): Node | null {
    return nodeAt(wasm.YGNodeGetParent(this.address));
  }

  setMeasureFunc(measure: MeasureFunction | null): void {
    const address = this.live();
    // To the module all these functions are one, so it has to be told when there is another.
    if (!measure || measure !== this.measure) wasm.YGNodeSetMeasureFunc(address, 0);
    if (measure) checked(wasm.YGNodeSetMeasureFunc(address, wasm.measureFunc()));
    this.measure = measure;
  }

  unsetMeasureFunc(): void {
    if (this.measure) this.setMeasureFunc(null);
  }

  setDirtiedFunc(dirtied: DirtiedFunction | null): void {
    wasm.YGNodeSetDirtiedFunc(this.live(), dirtied ? wasm.dirtiedFunc() : 0);
    this.dirtied = dirtied;
  }

  unsetDirtiedFunc(): void {
    if (this.dirtied) this.setDirtiedFunc(null);
  }

  markDirty(): void {
    checked(wasm.YGNodeMarkDirty(this.live()));
  }

  isDirty(): boolean {
    return wasm.YGNodeIsDirty(this.address) !== 0;
  }

  hasNewLayout(): boolean {
    return wasm.YGNodeGetHasNewLayout(this.address) !== 0;
  }

  markLayoutSeen(): void {
    wasm.YGNodeSetHasNewLayout(this.live(), false);
  }

  isReferenceBaseline(): boolean {
    return wasm.YGNodeIsReferenceBaseline(this.address) !== 0;
  }

  setIsReferenceBaseline(value: boolean): void {
    checked(wasm.YGNodeSetIsReferenceBaseline(this.live(), value));
  }

  setAlwaysFormsContainingBlock(value: boolean): void {
    wasm.YGNodeSetAlwaysFormsContainingBlock(this.live(), value);
  }

  calculateLayout(
    width: number | "auto" | undefined,
    height: number | "auto" | undefined,
    direction: Direction = Direction.LTR,
  ): void {
    // A measure function may lay out another tree.
    const address = this.live();
    const isOutermost = !afterLayout;
    const waiting = (afterLayout ??= []);
    try {
      wasm.YGNodeCalculateLayout(address, Number(width), Number(height), direction);
    } finally {
      if (isOutermost) afterLayout = undefined;
    }
    if (isOutermost) for (const finish of waiting) finish();
    checked(0);
  }

  getComputedLayout(): Layout {
    return {
      left: this.getComputedLeft(),
      right: this.getComputedRight(),
      top: this.getComputedTop(),
      bottom: this.getComputedBottom(),
      width: this.getComputedWidth(),
      height: this.getComputedHeight(),
    };
  }

  getComputedLeft(): number {
    return wasm.YGNodeLayoutGetLeft(this.address);
  }

  getComputedRight(): number {
    return wasm.YGNodeLayoutGetRight(this.address);
  }

  getComputedTop(): number {
    return wasm.YGNodeLayoutGetTop(this.address);
  }

  getComputedBottom(): number {
    return wasm.YGNodeLayoutGetBottom(this.address);
  }

  getComputedWidth(): number {
    return wasm.YGNodeLayoutGetWidth(this.address);
  }

  getComputedHeight(): number {
    return wasm.YGNodeLayoutGetHeight(this.address);
  }

  getComputedMargin(edge: Edge): number {
    return checked(wasm.YGNodeLayoutGetMargin(this.address, edge));
  }

  getComputedBorder(edge: Edge): number {
    return checked(wasm.YGNodeLayoutGetBorder(this.address, edge));
  }

  getComputedPadding(edge: Edge): number {
    return checked(wasm.YGNodeLayoutGetPadding(this.address, edge));
  }
}
