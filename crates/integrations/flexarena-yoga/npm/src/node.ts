import { type Config, release, retain } from "./config.js";
import { Direction, type Edge, type MeasureMode } from "./enums.js";
import { isFreed, live, markFreed } from "./freed.js";
import { type State, listMethods } from "./handle.js";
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

interface NodeState extends State {
  /** Its context in the module, and its place in `nodes`. */
  readonly index: number;
  readonly config: Config | undefined;
  measure: MeasureFunction | null;
  dirtied: DirtiedFunction | null;
  /** The layout that is running on its subtree, or on the tree that it has just been taken from. */
  layout: RunningLayout | undefined;
}

interface RunningLayout {
  /** What has to wait until it has ended. */
  readonly afterwards: (() => void)[];
  /** The first error from one of its measure functions. */
  failure?: { error: unknown };
}

/** Zero is no node. */
const nodes: (Node | undefined)[] = [undefined];
const freeIndices: number[] = [];
const nodeAt = (address: Address) => (address && nodes[wasm.YGNodeGetContext(address)]) || null;

/** A measure function may lay out another tree. */
let innermost: RunningLayout | undefined;
let measuredHeight = 0;

/** @internal */
export const callbacks: Callbacks = {
  measure(index, width, widthMode, height, heightMode) {
    const state = nodes[index]?.M;
    try {
      const size = state?.measure?.call(undefined, width, widthMode, height, heightMode);
      if (size === undefined || size === null)
        throw new TypeError("A measure function must return a width and a height.");
      measuredHeight = Number(size.height ?? NaN);
      return Number(size.width ?? NaN);
    } catch (error) {
      if (innermost) innermost.failure ??= { error };
      // The next layout must not go by the stand-in.
      innermost?.afterwards.push(() => state?.measure && wasm.YGNodeMarkDirty(state.O));
      return (measuredHeight = 0);
    }
  },
  measuredHeight: () => measuredHeight,
  dirtied(index) {
    try {
      nodes[index]?.M.dirtied?.call(undefined, nodes[index]);
    } catch (error) {
      throwLater(error);
    }
  },
};

/** The outermost of the running layouts that may still read a node. */
function layoutThatReads(node: Node): RunningLayout | undefined {
  let layout;
  for (let it = innermost ? node : null; it; it = it.getParent()) layout = it.M.layout ?? layout;
  return layout;
}

function hold({ M: state }: Node, layout: RunningLayout): void {
  if (state.layout) return;
  state.layout = layout;
  layout.afterwards.push(() => (state.layout = undefined));
}

function freeNow(node: Node): void {
  if (isFreed(node)) return;
  const { M: state } = node;
  wasm.YGNodeFree(state.O);
  markFreed(node);
  state.measure = state.dirtied = null;
  if (state.config) release(state.config);
  nodes[state.index] = undefined;
  freeIndices.push(state.index);
}

/** A box. It lives until it is freed. */
export class Node extends Styled {
  /** @internal */
  declare readonly M: NodeState;

  private constructor(config?: Config) {
    const state: NodeState = {
      O: config ? wasm.YGNodeNewWithConfig(retain(config)) : wasm.YGNodeNew(),
      isDeleted: false,
      index: freeIndices.pop() ?? nodes.length,
      config,
      measure: null,
      dirtied: null,
      layout: undefined,
    };
    super(state);
    nodes[state.index] = this;
    wasm.YGNodeSetContext(state.O, state.index);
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

  free(): void {
    live(this);
    const layout = layoutThatReads(this);
    if (layout) layout.afterwards.push(() => freeNow(this));
    else freeNow(this);
  }

  freeRecursive(): void {
    const subtree: Node[] = [this];
    for (const node of subtree) {
      for (let index = 0, count = node.getChildCount(); index < count; index++)
        subtree.push(node.getChild(index));
    }
    for (const node of subtree) node.free();
  }

  reset(): void {
    checked(wasm.YGNodeReset(live(this)));
    wasm.YGNodeSetContext(this.M.O, this.M.index);
    this.M.measure = this.M.dirtied = null;
  }

  copyStyle(node: Node): void {
    checked(wasm.YGNodeCopyStyle(live(this), live(node)));
  }

  insertChild(child: Node, index: number): void {
    checked(wasm.YGNodeInsertChild(live(this), live(child), index));
  }

  removeChild(child: Node): void {
    const layout = layoutThatReads(child);
    if (layout) hold(child, layout);
    checked(wasm.YGNodeRemoveChild(live(this), child.M.O));
  }

  getChildCount(): number {
    return wasm.YGNodeGetChildCount(this.M.O);
  }

  /** As in yoga-layout, it is null past the last. */
  getChild(index: number): Node {
    return nodeAt(wasm.YGNodeGetChild(this.M.O, index)) as Node;
  }

  getParent(): Node | null {
    return nodeAt(wasm.YGNodeGetParent(this.M.O));
  }

  setMeasureFunc(measure: MeasureFunction | null): void {
    const address = live(this);
    // To the module all these functions are one, so it has to be told when there is another.
    if (!measure || measure !== this.M.measure) wasm.YGNodeSetMeasureFunc(address, 0);
    if (measure) checked(wasm.YGNodeSetMeasureFunc(address, wasm.measureFunc()));
    this.M.measure = measure;
  }

  unsetMeasureFunc(): void {
    if (this.M.measure) this.setMeasureFunc(null);
  }

  setDirtiedFunc(dirtied: DirtiedFunction | null): void {
    wasm.YGNodeSetDirtiedFunc(live(this), dirtied ? wasm.dirtiedFunc() : 0);
    this.M.dirtied = dirtied;
  }

  unsetDirtiedFunc(): void {
    if (this.M.dirtied) this.setDirtiedFunc(null);
  }

  markDirty(): void {
    checked(wasm.YGNodeMarkDirty(live(this)));
  }

  isDirty(): boolean {
    return wasm.YGNodeIsDirty(this.M.O) !== 0;
  }

  hasNewLayout(): boolean {
    return wasm.YGNodeGetHasNewLayout(this.M.O) !== 0;
  }

  markLayoutSeen(): void {
    wasm.YGNodeSetHasNewLayout(live(this), false);
  }

  isReferenceBaseline(): boolean {
    return wasm.YGNodeIsReferenceBaseline(this.M.O) !== 0;
  }

  setIsReferenceBaseline(value: boolean): void {
    checked(wasm.YGNodeSetIsReferenceBaseline(live(this), value));
  }

  setAlwaysFormsContainingBlock(value: boolean): void {
    wasm.YGNodeSetAlwaysFormsContainingBlock(live(this), value);
  }

  calculateLayout(
    width: number | "auto" | undefined,
    height: number | "auto" | undefined,
    direction: Direction = Direction.LTR,
  ): void {
    const [address, outer] = [live(this), innermost];
    const layout: RunningLayout = (innermost = { afterwards: [] });
    hold(this, layout);
    try {
      wasm.YGNodeCalculateLayout(address, Number(width), Number(height), direction);
    } finally {
      innermost = outer;
      for (const finish of layout.afterwards) finish();
    }
    checked(0);
    if (layout.failure) throw layout.failure.error;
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
    return wasm.YGNodeLayoutGetLeft(this.M.O);
  }

  getComputedRight(): number {
    return wasm.YGNodeLayoutGetRight(this.M.O);
  }

  getComputedTop(): number {
    return wasm.YGNodeLayoutGetTop(this.M.O);
  }

  getComputedBottom(): number {
    return wasm.YGNodeLayoutGetBottom(this.M.O);
  }

  getComputedWidth(): number {
    return wasm.YGNodeLayoutGetWidth(this.M.O);
  }

  getComputedHeight(): number {
    return wasm.YGNodeLayoutGetHeight(this.M.O);
  }

  getComputedMargin(edge: Edge): number {
    return checked(wasm.YGNodeLayoutGetMargin(this.M.O, edge));
  }

  getComputedBorder(edge: Edge): number {
    return checked(wasm.YGNodeLayoutGetBorder(this.M.O, edge));
  }

  getComputedPadding(edge: Edge): number {
    return checked(wasm.YGNodeLayoutGetPadding(this.M.O, edge));
  }
}

listMethods(Node.prototype, Styled.prototype);
