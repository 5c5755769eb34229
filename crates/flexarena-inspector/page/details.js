// The panel about one node.

import { element, labelOf, nameOf } from "./model.js";

/** @import { Box, Rect, TreeNode } from "./model.js" */

/**
 * @param {TreeNode} node
 * @param {(index: number) => HTMLElement} link Makes a link to the node with an index.
 */
export function detailsOf(node, link) {
  /**
   * @param {string[]} lines
   * @param {string} className
   */
  const list = (lines, className) => {
    const parts = (/** @type {string} */ line) =>
      line.split(/@(\d+)/).map((part, index) => (index % 2 ? link(+part) : part));
    return element("ul", className, ...lines.map((line) => element("li", "", ...parts(line))));
  };
  /** @type {[string, HTMLElement | false][]} */
  const sections = [
    ["Warnings", node.warnings.length > 0 && list(node.warnings, "warning")],
    ["Why", node.steps.length > 0 && list(node.steps, "steps")],
    [
      "Style",
      element("pre", "css", node.css ? `${node.css.replaceAll("; ", ";\n")};` : "/* the defaults */"),
    ],
    ["Text", !!node.text && element("pre", "text", node.text)],
  ];
  return [
    element("h1", "", ...labelOf(node), element("span", "size", node.handle)),
    ...(node.box ? [...placeOf(node.box), boxModel(node.box)] : [element("p", "", "It has no box.")]),
    ...sections.flatMap(([title, body]) => (body ? [element("h2", "", title), body] : [])),
  ];
}

/**
 * @param {TreeNode} node
 * @param {(node: TreeNode) => void} onSelect
 */
export function linkTo(node, onSelect) {
  const link = element("button", "link", nameOf(node));
  link.addEventListener("click", () => onSelect(node));
  return link;
}

/** @param {Box} box */
function placeOf({ rect, unrounded }) {
  const words = (/** @type {Rect} */ [x, y, width, height]) => `${width} × ${height} at ${x}, ${y}`;
  return [
    element("p", "place", words(rect)),
    ...(unrounded ? [element("p", "size", `${words(unrounded)} before rounding`)] : []),
  ];
}

/** @param {Box} box */
function boxModel(box) {
  /** @type {(inner: HTMLElement, name: "padding" | "border" | "margin") => HTMLElement} */
  const surround = (inner, name) => {
    const sides = ["top", "right", "bottom", "left"].map((side, index) => {
      const number = element("span", "", `${box[name][index] || "–"}`);
      number.style.gridArea = side;
      return number;
    });
    inner.style.gridArea = "inner";
    const area = element("div", `area ${name}`, ...sides, inner);
    area.dataset.name = name;
    return area;
  };
  const content = element("div", "content", `${box.contentBox[2]} × ${box.contentBox[3]}`);
  return element("div", "model", surround(surround(surround(content, "padding"), "border"), "margin"));
}
