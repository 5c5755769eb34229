// A tree as the other modules see it, from the JSON that the page holds.

/** @typedef {[x: number, y: number, width: number, height: number]} Rect */
/** @typedef {[top: number, right: number, bottom: number, left: number]} Edges */
/** @typedef {[number, number, number, number, number, number]} Matrix */

/**
 * @typedef {object} Box
 * @property {Rect} rect The border box in its parent's.
 * @property {Rect | null} unrounded The same, if it differs.
 * @property {Edges} margin
 * @property {Edges} border
 * @property {Edges} padding
 * @property {Rect} paddingBox In the box's own space, whose origin is the corner of its border box.
 * @property {Rect} contentBox Likewise.
 * @property {Matrix} matrix From that space to the root's.
 * @property {Rect | null} clip In the root's space.
 */

/**
 * @typedef {object} StoredNode
 * @property {number} [parent]
 * @property {string} handle What the engine calls it.
 * @property {string} [id]
 * @property {string} [text]
 * @property {string} kind
 * @property {number} css An index into the strings.
 * @property {number[]} steps Likewise. A step mentions a node as `@` and its index.
 * @property {Box} [box]
 * @property {Rect[]} [guides] Its grid tracks or flex lines, in its own space.
 * @property {[width: number, height: number]} [unwrapped] The max-content size of its text.
 */

/**
 * @typedef {object} StoredScreen
 * @property {string | null} name
 * @property {StoredNode[]} nodes Each before its descendants.
 * @property {number[]} order The nodes that are painted, from back to front.
 * @property {[node: number, isWarning: boolean, message: string][]} notes
 * @property {string[]} notices
 * @property {string[]} strings
 */

/**
 * @typedef {Omit<StoredNode, "parent" | "css" | "steps"> & {
 *   index: number, parent?: TreeNode, depth: number, end: number,
 *   css: string, steps: string[], warnings: string[],
 * }} TreeNode Its descendants follow it, up to the index `end`.
 */

/** @typedef {{ nodes: TreeNode[], painted: TreeNode[], notices: string[] }} Tree */

/**
 * @param {StoredScreen} screen
 * @returns {Tree}
 */
export function readTree({ nodes: stored, order, notes, notices, strings }) {
  /** @type {TreeNode[]} */
  const nodes = [];
  for (const [index, node] of stored.entries()) {
    const parent = node.parent === undefined ? undefined : nodes[node.parent];
    const [css, steps] = [strings[node.css], node.steps.map((step) => strings[step])];
    nodes.push({
      ...node,
      index,
      parent,
      depth: parent ? parent.depth + 1 : 0,
      end: index + 1,
      css,
      steps,
      warnings: [],
    });
  }
  for (const { parent, end } of nodes.toReversed()) if (parent) parent.end = Math.max(parent.end, end);
  for (const [index, isWarning, message] of notes)
    nodes[index][isWarning ? "warnings" : "steps"].push(message);
  return { nodes, painted: order.map((index) => nodes[index]), notices };
}

/**
 * Makes an element. A string among its children is always text, never markup.
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * The start of a text, on one line.
 * @param {string} text
 */
function abridged(text) {
  return (text.length > 48 ? `${text.slice(0, 48)}…` : text).replace(/\s/g, " ");
}

/**
 * What tells a node from the others.
 * @param {TreeNode} node
 */
export function nameOf({ id, text, kind, handle }) {
  return id ? `#${abridged(id)}` : text ? `“${abridged(text)}”` : `${kind} ${handle}`;
}

/**
 * Its id, its kind and its text.
 * @param {TreeNode} node
 */
export function labelOf({ id, kind, text }) {
  return [
    ...(id ? [element("span", "id", `#${abridged(id)}`)] : []),
    element("span", "kind", kind),
    ...(text ? [element("span", "text", `“${abridged(text)}”`)] : []),
  ];
}
