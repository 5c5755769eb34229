// Ties the outline, the picture and the details to one selection, and handles the search and the keys.

import { detailsOf, linkTo } from "./details.js";
import { element, readTree } from "./model.js";
import { Outline } from "./outline.js";
import { Picture } from "./picture.js";

/** @import { StoredScreen, Tree, TreeNode } from "./model.js" */

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const menu = /** @type {HTMLSelectElement} */ (byId("screens"));
const search = /** @type {HTMLInputElement} */ (byId("search"));
const clips = /** @type {HTMLInputElement} */ (byId("clips"));

/** @type {StoredScreen[]} */
const screens = [...document.querySelectorAll('script[type="application/json"]')].map((it) =>
  JSON.parse(it.textContent),
);
/** @type {Tree} */
let tree;
/** @type {TreeNode} */
let selected;
/** @type {TreeNode | undefined} */
let pointed;
/** @type {TreeNode[]} */
let matches = [];

const outline = new Outline(byId("outline"), byId("rows"), { onPoint: point, onSelect: select });
const picture = new Picture(byId("picture"), { onPoint: point, onSelect: select });

function showScreen() {
  tree = readTree(screens[menu.selectedIndex]);
  document.title = `${menu.value} – flexarena inspector`;
  byId("notices").replaceChildren(...tree.notices.map((notice) => element("li", "", notice)));
  const count = withWarnings().length;
  Object.assign(byId("warnings"), { textContent: `⚠ ${count} with warnings`, hidden: count === 0 });
  outline.show(tree.nodes);
  picture.show(tree);
  select(tree.nodes[0]);
  find();
}

/** @param {TreeNode} [node] */
function point(node) {
  if (node === pointed) return;
  pointed = node;
  outline.point(node);
  picture.point(node);
  showDetails(node ?? selected);
}

/** @param {TreeNode} node */
function select(node) {
  selected = node;
  point();
  outline.select(node);
  picture.select(node);
  showDetails(node);
  const place = matches.indexOf(node) + 1;
  byId("matches").textContent = !search.value ? "" : `${place ? `${place} of ` : ""}${matches.length} found`;
}

/** @param {TreeNode} node */
function showDetails(node) {
  byId("details").replaceChildren(...detailsOf(node, (index) => linkTo(tree.nodes[index], select)));
}

function withWarnings() {
  return tree.nodes.filter((node) => node.warnings.length > 0);
}

function find() {
  const query = search.value.toLowerCase();
  const isMatch = (/** @type {TreeNode} */ { id, text, kind, css, handle }) =>
    [id && `#${id}`, text, kind, css, handle].some((field) => field?.toLowerCase().includes(query));
  matches = query ? tree.nodes.filter(isMatch) : [];
  outline.mark(matches);
  select(matches.includes(selected) ? selected : (matches[0] ?? selected));
}

/**
 * Selects the next of some nodes, or the previous one, and starts over at the end.
 * @param {TreeNode[]} nodes
 * @param {boolean} isBackwards
 */
function step(nodes, isBackwards) {
  const next = isBackwards
    ? (nodes.findLast(({ index }) => index < selected.index) ?? nodes.at(-1))
    : (nodes.find(({ index }) => index > selected.index) ?? nodes.at(0));
  if (next) select(next);
}

/** @type {Map<string, () => void>} */
const SHORTCUTS = new Map([
  ["/", () => search.select()],
  ["w", () => step(withWarnings(), false)],
  ["W", () => step(withWarnings(), true)],
  ["+", () => picture.zoomBy(1.5)],
  ["=", () => picture.zoomBy(1.5)],
  ["-", () => picture.zoomBy(1 / 1.5)],
  ["f", () => picture.zoomToSelection()],
  ["0", () => picture.zoomToAll()],
]);

/**
 * Returns whether the key has a use here.
 * @param {KeyboardEvent} event
 */
function press({ key, target, shiftKey }) {
  if (target === search) {
    if (key === "Enter") step(matches, shiftKey);
    if (key === "Escape") byId("outline").focus();
    return (
      key === "Enter" || key === "Escape" || (["ArrowUp", "ArrowDown"].includes(key) && outline.press(key))
    );
  }
  if (target === menu) return false;
  SHORTCUTS.get(key)?.();
  return SHORTCUTS.has(key) || outline.press(key);
}

document.addEventListener("keydown", (event) => {
  if (!event.ctrlKey && !event.metaKey && !event.altKey && press(event)) event.preventDefault();
});
search.addEventListener("input", find);
clips.addEventListener("change", () => picture.setClipping(clips.checked));
byId("warnings").addEventListener("click", () => step(withWarnings(), false));
menu.addEventListener("change", showScreen);

menu.append(...screens.map(({ name }, index) => new Option(name ?? `tree ${index + 1}`)));
if (screens.length > 0) showScreen();
byId("outline").focus();
