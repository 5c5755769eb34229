// Drawing boxes on a canvas whose transform is that of the root's space.

/** @import { Box, Rect, TreeNode } from "./model.js" */

/** The outline and the fill for each depth, repeating. */
const COLOURS = [
  ["#64748b", "#ffffff"],
  ["#2563eb", "#eff6ff"],
  ["#15803d", "#f0fdf4"],
  ["#b45309", "#fffbeb"],
  ["#7e22ce", "#faf5ff"],
  ["#0e7490", "#ecfeff"],
];
/** Of a monospace character, as a share of the font size. */
const CHARACTER_WIDTH = 0.6;
/** Text whose characters are narrower than so many pixels on the screen is left out. */
const LEGIBLE = 2;

/**
 * The upright rectangle around a box in the root's space.
 * @param {Box} box
 * @returns {Rect}
 */
export function boundsOf({ rect: [, , width, height], matrix: [a, b, c, d, x, y] }) {
  const [across, down] = [
    [a * width, c * height],
    [b * width, d * height],
  ];
  /** @param {number[]} sides */
  const least = ([first, second]) => Math.min(first, 0) + Math.min(second, 0);
  /** @param {number[]} sides */
  const extent = ([first, second]) => Math.abs(first) + Math.abs(second);
  return [x + least(across), y + least(down), extent(across), extent(down)];
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {TreeNode} node
 * @param {Box} box
 * @param {{ zoom: number, clips: boolean }} view
 */
export function paintBox(context, node, box, { zoom, clips }) {
  const [, , width, height] = box.rect;
  const [line, fill] = COLOURS[node.depth % COLOURS.length];
  context.save();
  if (clips && box.clip) {
    context.beginPath();
    context.rect(...box.clip);
    context.clip();
  }
  context.transform(...box.matrix);
  const hasWarning = node.warnings.length > 0;
  Object.assign(context, { fillStyle: `${fill}d0`, strokeStyle: hasWarning ? "#dc2626" : line });
  context.lineWidth = (hasWarning ? 2 : 1) / zoom;
  context.fillRect(0, 0, width, height);
  context.strokeRect(0, 0, width, height);
  if (node.text && node.unwrapped) paintText(context, node.text, node.unwrapped, box.contentBox, zoom);
  context.restore();
}

/**
 * The host's font is not known, so this is a sketch: it has the width that the text has on one line.
 * @param {CanvasRenderingContext2D} context
 * @param {string} text
 * @param {[number, number]} unwrapped
 * @param {Rect} room
 * @param {number} zoom
 */
function paintText(context, text, [fullWidth, fullHeight], [x, y, width, height], zoom) {
  const paragraphs = text.split("\n");
  const advance = fullWidth / paragraphs.reduce((most, { length }) => Math.max(most, length), 1);
  const lineHeight = fullHeight / paragraphs.length;
  if (advance * zoom < LEGIBLE || lineHeight <= 0) return;
  const lines = paragraphs.flatMap((paragraph) => wrapped(paragraph, (width + 1) / advance));
  const size = Math.min(advance / CHARACTER_WIDTH, lineHeight);
  Object.assign(context, { font: `${size}px monospace`, fillStyle: "#111827", textBaseline: "middle" });
  context.letterSpacing = `${advance - size * CHARACTER_WIDTH}px`;
  for (const [index, line] of lines.slice(0, Math.max(1, Math.round(height / lineHeight))).entries()) {
    context.fillText(line, x, y + (index + 0.5) * lineHeight);
  }
}

/**
 * @param {string} paragraph
 * @param {number} columns
 */
function wrapped(paragraph, columns) {
  const [first, ...words] = paragraph.split(" ");
  const lines = [first];
  for (const word of words) {
    const joined = `${lines[lines.length - 1]} ${word}`;
    if (joined.length <= columns) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

/**
 * The margin, border, padding and content, in the colours that browsers use.
 * @param {CanvasRenderingContext2D} context
 * @param {Box} box
 */
export function paintAreas(context, { rect: [, , width, height], margin, paddingBox, contentBox, matrix }) {
  const [top, right, bottom, left] = margin.map((side) => Math.max(side, 0));
  /** @type {[string, Rect][]} */
  const areas = [
    ["#f6b26ba8", [-left, -top, left + width + right, top + height + bottom]],
    ["#ffe599a8", [0, 0, width, height]],
    ["#93c47d8c", paddingBox],
    ["#6fa8dc80", contentBox],
  ];
  context.save();
  context.transform(...matrix);
  for (const [index, [colour, area]] of areas.entries()) {
    context.beginPath();
    context.rect(...area);
    if (index + 1 < areas.length) context.rect(...areas[index + 1][1]);
    context.fillStyle = colour;
    context.fill("evenodd");
  }
  context.restore();
}

/**
 * Outlines some rectangles in a box's own space, with a line that is so wide on the screen.
 * @param {CanvasRenderingContext2D} context
 * @param {Box} box
 * @param {Rect[]} rects
 * @param {{ colour: string, width: number, dash?: number, zoom: number }} line
 */
export function paintOutlines(context, { matrix }, rects, { colour, width, dash, zoom }) {
  context.save();
  context.transform(...matrix);
  Object.assign(context, { strokeStyle: colour, lineWidth: width / zoom });
  context.setLineDash(dash ? [dash / zoom] : []);
  for (const rect of rects) context.strokeRect(...rect);
  context.restore();
}
