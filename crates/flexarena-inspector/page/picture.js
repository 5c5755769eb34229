// The picture of the boxes, which zooms and pans. Highlights have a canvas of their own, so pointing repaints little.

import { boundsOf, paintAreas, paintBox, paintOutlines } from "./paint.js";

/** @import { Box, Rect, Tree, TreeNode } from "./model.js" */

/** Around what is zoomed to, in pixels of the screen. */
const BREATHING_ROOM = 24;
/** A press that moves less than this is a click. */
const DRAG_THRESHOLD = 4;

/** @type {(a: Rect, b: Rect) => boolean} */
const touch = (a, b) =>
  a[0] <= b[0] + b[2] && b[0] <= a[0] + a[2] && a[1] <= b[1] + b[3] && b[1] <= a[1] + a[3];

export class Picture {
  /** @type {{ node: TreeNode, box: Box, bounds: Rect }[]} From back to front. */
  #shapes = [];
  /** @type {TreeNode | undefined} */
  #selected;
  /** @type {TreeNode | undefined} */
  #pointed;
  /** The root's origin is at `x` and `y` in the frame. */
  #view = { x: 0, y: 0, zoom: 1, clips: true };
  #isRepaintDue = false;
  #frame;
  /** @type {HTMLCanvasElement} */
  #boxes;
  /** @type {HTMLCanvasElement} */
  #overlay;

  /**
   * @param {HTMLElement} frame
   * @param {{ onPoint: (node?: TreeNode) => void, onSelect: (node: TreeNode) => void }} listeners
   */
  constructor(frame, { onPoint, onSelect }) {
    this.#frame = frame;
    [this.#boxes, this.#overlay] = frame.querySelectorAll("canvas");
    let dragged = 0;
    frame.addEventListener("pointerdown", (event) => {
      dragged = 0;
      frame.setPointerCapture(event.pointerId);
    });
    frame.addEventListener("pointermove", (event) => {
      if (!frame.hasPointerCapture(event.pointerId)) return onPoint(this.#nodeAt(event));
      dragged += Math.hypot(event.movementX, event.movementY);
      this.#move({ x: this.#view.x + event.movementX, y: this.#view.y + event.movementY });
    });
    frame.addEventListener("click", (event) => {
      const node = this.#nodeAt(event);
      if (node && dragged < DRAG_THRESHOLD) onSelect(node);
    });
    frame.addEventListener("pointerleave", () => onPoint());
    frame.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoomBy(2 ** (-event.deltaY / 400), event.offsetX, event.offsetY);
    });
    new ResizeObserver(() => this.#move({})).observe(frame);
  }

  /** @param {Tree} tree */
  show({ painted }) {
    this.#shapes = painted.flatMap((node) =>
      node.box ? [{ node, box: node.box, bounds: boundsOf(node.box) }] : [],
    );
    this.zoomToAll();
  }

  /** @param {TreeNode} [node] */
  point(node) {
    this.#pointed = node;
    this.#paintOverlay();
  }

  /**
   * Pans to it if it is out of the frame.
   * @param {TreeNode} node
   */
  select(node) {
    this.#selected = node;
    if (node.box && !touch(boundsOf(node.box), this.#inView()))
      this.#centre(boundsOf(node.box), this.#view.zoom);
    this.#paintOverlay();
  }

  /** @param {boolean} clips */
  setClipping(clips) {
    this.#move({ clips });
  }

  /**
   * @param {number} factor
   * @param {number} aroundX
   * @param {number} aroundY
   */
  zoomBy(factor, aroundX = this.#frame.clientWidth / 2, aroundY = this.#frame.clientHeight / 2) {
    const { x, y, zoom } = this.#view;
    const step = Math.max(1e-7, Math.min(zoom * factor, 256)) / zoom;
    this.#move({ x: aroundX + (x - aroundX) * step, y: aroundY + (y - aroundY) * step, zoom: zoom * step });
  }

  zoomToSelection() {
    if (this.#selected?.box) this.#fit(boundsOf(this.#selected.box), 8);
  }

  zoomToAll() {
    let [left, top, right, bottom] = [0, 0, 0, 0];
    for (const {
      box,
      bounds: [x, y, width, height],
    } of this.#shapes) {
      if (box.clip && this.#view.clips) continue;
      [left, top] = [Math.min(left, x), Math.min(top, y)];
      [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
    }
    this.#fit([left, top, right - left, bottom - top], 2);
  }

  /**
   * @param {Rect} area
   * @param {number} mostZoom
   */
  #fit(area, mostZoom) {
    const room = [this.#frame.clientWidth, this.#frame.clientHeight].map((size) =>
      Math.max(size - 2 * BREATHING_ROOM, 1),
    );
    this.#centre(area, Math.min(room[0] / area[2], room[1] / area[3], mostZoom));
  }

  /**
   * @param {Rect} area
   * @param {number} zoom
   */
  #centre([x, y, width, height], zoom) {
    const { clientWidth, clientHeight } = this.#frame;
    this.#move({
      x: clientWidth / 2 - (x + width / 2) * zoom,
      y: clientHeight / 2 - (y + height / 2) * zoom,
      zoom,
    });
  }

  /** @param {{ x?: number, y?: number, zoom?: number, clips?: boolean }} change */
  #move(change) {
    Object.assign(this.#view, change);
    if (this.#isRepaintDue) return;
    this.#isRepaintDue = true;
    requestAnimationFrame(() => {
      this.#isRepaintDue = false;
      this.#paintBoxes();
      this.#paintOverlay();
    });
  }

  /** @returns {Rect} What the frame shows of the root's space. */
  #inView() {
    const { x, y, zoom } = this.#view;
    return [-x / zoom, -y / zoom, this.#frame.clientWidth / zoom, this.#frame.clientHeight / zoom];
  }

  /**
   * The frontmost.
   * @param {MouseEvent} event
   */
  #nodeAt({ offsetX, offsetY }) {
    const { x, y, zoom, clips } = this.#view;
    /** @type {Rect} */
    const point = [(offsetX - x) / zoom, (offsetY - y) / zoom, 0, 0];
    return this.#shapes.findLast(({ box, bounds }) => {
      if (!touch(point, bounds) || (clips && box.clip && !touch(point, box.clip))) return false;
      const local = new DOMMatrix(box.matrix).inverse().transformPoint({ x: point[0], y: point[1] });
      return touch([local.x, local.y, 0, 0], [0, 0, box.rect[2], box.rect[3]]);
    })?.node;
  }

  /**
   * Clears a canvas, and gives it the root's space.
   * @param {HTMLCanvasElement} canvas
   */
  #begin(canvas) {
    const [{ x, y, zoom }, ratio] = [this.#view, devicePixelRatio];
    [canvas.width, canvas.height] = [this.#frame.clientWidth * ratio, this.#frame.clientHeight * ratio];
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.setTransform(zoom * ratio, 0, 0, zoom * ratio, x * ratio, y * ratio);
    return context;
  }

  #paintBoxes() {
    const [context, inView] = [this.#begin(this.#boxes), this.#inView()];
    for (const { node, box, bounds } of this.#shapes) {
      const isClippedAway = this.#view.clips && box.clip && !touch(bounds, box.clip);
      if (touch(bounds, inView) && !isClippedAway) paintBox(context, node, box, this.#view);
    }
  }

  #paintOverlay() {
    const [context, { zoom }] = [this.#begin(this.#overlay), this.#view];
    const node = this.#pointed ?? this.#selected;
    if (node?.box) {
      // The root is selected at first, and its colour would be over everything.
      if (node.parent || this.#pointed) paintAreas(context, node.box);
      let parent = node.parent;
      while (parent && !parent.box) parent = parent.parent;
      // The tracks or lines that it is in, and then its own.
      for (const { box, guides } of parent ? [parent, node] : [node]) {
        if (box && guides)
          paintOutlines(context, box, guides, { colour: "#7e22ce", width: 1.5, dash: 4, zoom });
      }
    }
    const box = this.#selected?.box;
    if (box)
      paintOutlines(context, box, [[0, 0, box.rect[2], box.rect[3]]], { colour: "#1d4ed8", width: 2, zoom });
  }
}
