// The tree as a list of rows. Only those in view exist, so that a large tree stays quick.

import { element, labelOf } from "./model.js";

/** @import { TreeNode } from "./model.js" */

/** As in the style sheet. */
const ROW_HEIGHT = 20;
const INDENT = 12;

export class Outline {
  /** @type {TreeNode[]} */
  #nodes = [];
  /** @type {TreeNode[]} Those that no collapsed ancestor hides. */
  #rows = [];
  /** @type {Set<TreeNode>} */
  #collapsed = new Set();
  /** @type {Set<TreeNode>} */
  #matches = new Set();
  /** @type {TreeNode | undefined} */
  #selected;
  /** @type {TreeNode | undefined} */
  #pointed;
  #scroller;
  #list;
  #onSelect;

  /**
   * @param {HTMLElement} scroller
   * @param {HTMLElement} list
   * @param {{ onPoint: (node?: TreeNode) => void, onSelect: (node: TreeNode) => void }} listeners
   */
  constructor(scroller, list, { onPoint, onSelect }) {
    this.#scroller = scroller;
    this.#list = list;
    this.#onSelect = onSelect;
    /** @param {MouseEvent} event */
    const nodeAt = (event) =>
      this.#rows[Math.floor((event.clientY - list.getBoundingClientRect().top) / ROW_HEIGHT)];
    list.addEventListener("pointermove", (event) => onPoint(nodeAt(event)));
    list.addEventListener("pointerleave", () => onPoint());
    list.addEventListener("mousedown", (event) => {
      const node = nodeAt(event);
      if (!node) return;
      // The row is about to be replaced, and would take the focus with it.
      event.preventDefault();
      scroller.focus();
      if (event.target instanceof Element && event.target.matches(".twisty")) this.#toggle(node);
      onSelect(node);
    });
    scroller.addEventListener("scroll", () => this.#draw());
    new ResizeObserver(() => this.#draw()).observe(scroller);
  }

  /** @param {TreeNode[]} nodes */
  show(nodes) {
    this.#nodes = nodes;
    this.#collapsed.clear();
    this.#findRows();
  }

  /** @param {TreeNode[]} matches */
  mark(matches) {
    this.#matches = new Set(matches);
    this.#draw();
  }

  /** @param {TreeNode} [node] */
  point(node) {
    this.#pointed = node;
    for (const row of this.#list.children) row.classList.toggle("pointed", row.id === `row-${node?.index}`);
  }

  /**
   * Opens its ancestors and scrolls to it.
   * @param {TreeNode} node
   */
  select(node) {
    this.#selected = node;
    const before = this.#collapsed.size;
    for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) this.#collapsed.delete(ancestor);
    if (this.#collapsed.size < before) this.#findRows();
    const scroller = this.#scroller;
    const [top, left] = [this.#rows.indexOf(node) * ROW_HEIGHT, node.depth * INDENT];
    scroller.scrollTop = Math.min(
      top,
      Math.max(scroller.scrollTop, top + ROW_HEIGHT - scroller.clientHeight),
    );
    this.#draw();
    scroller.scrollLeft = Math.min(left, Math.max(scroller.scrollLeft, left - scroller.clientWidth / 2));
    scroller.setAttribute("aria-activedescendant", `row-${node.index}`);
  }

  /**
   * Moves the selection, and returns whether the key is one for that.
   * @param {string} key
   */
  press(key) {
    const node = this.#selected;
    if (!node) return false;
    const [row, last] = [this.#rows.indexOf(node), this.#rows.length - 1];
    const page = Math.floor(this.#scroller.clientHeight / ROW_HEIGHT);
    const hasChildren = node.end > node.index + 1;
    const isOpen = hasChildren && !this.#collapsed.has(node);
    if (hasChildren && key === (isOpen ? "ArrowLeft" : "ArrowRight")) {
      this.#toggle(node);
      return true;
    }
    const target = new Map([
      ["ArrowUp", row - 1],
      ["ArrowDown", row + 1],
      ["ArrowLeft", this.#rows.indexOf(node.parent ?? node)],
      ["ArrowRight", isOpen ? row + 1 : row],
      ["PageUp", row - page],
      ["PageDown", row + page],
      ["Home", 0],
      ["End", last],
    ]).get(key);
    if (target !== undefined) this.#onSelect(this.#rows[Math.max(0, Math.min(target, last))]);
    return target !== undefined;
  }

  /** @param {TreeNode} node */
  #toggle(node) {
    if (!this.#collapsed.delete(node)) this.#collapsed.add(node);
    this.#findRows();
  }

  #findRows() {
    this.#rows = [];
    for (
      let node = this.#nodes[0];
      node;
      node = this.#nodes[this.#collapsed.has(node) ? node.end : node.index + 1]
    ) {
      this.#rows.push(node);
    }
    this.#list.style.height = `${this.#rows.length * ROW_HEIGHT}px`;
    this.#draw();
  }

  #draw() {
    const first = Math.floor(this.#scroller.scrollTop / ROW_HEIGHT);
    const inView = this.#rows.slice(first, first + Math.ceil(this.#scroller.clientHeight / ROW_HEIGHT) + 1);
    this.#list.replaceChildren(...inView.map((node, index) => this.#row(node, first + index)));
  }

  /**
   * @param {TreeNode} node
   * @param {number} place
   */
  #row(node, place) {
    const [hasChildren, isCollapsed] = [node.end > node.index + 1, this.#collapsed.has(node)];
    const row = element("div", "row", element("span", "twisty", !hasChildren ? "" : isCollapsed ? "▸" : "▾"));
    if (node.warnings.length > 0) row.append(element("span", "warning", "⚠"));
    row.append(...labelOf(node));
    if (node.box) row.append(element("span", "size", `${node.box.rect[2]} × ${node.box.rect[3]}`));
    row.classList.toggle("boxless", !node.box);
    row.classList.toggle("match", this.#matches.has(node));
    row.classList.toggle("pointed", node === this.#pointed);
    Object.assign(row.style, { top: `${place * ROW_HEIGHT}px`, paddingLeft: `${4 + node.depth * INDENT}px` });
    return Object.assign(row, {
      id: `row-${node.index}`,
      role: "treeitem",
      ariaLevel: `${node.depth + 1}`,
      ariaSelected: `${node === this.#selected}`,
      ariaExpanded: hasChildren ? `${!isCollapsed}` : null,
    });
  }
}
