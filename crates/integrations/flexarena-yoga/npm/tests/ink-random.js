// Prints 1,000 seeded random Ink screens, one on each line.

import { Box, Text, renderToString } from "ink";
import { createElement as element } from "react";

let state = 1;
const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
const oneOf = (...values) => values[below(values.length)];

/** One in so many boxes has each property. */
const PROPERTIES = {
  flexDirection: [2, () => oneOf("column", "column", "column", "row-reverse")],
  borderStyle: [4, () => "single"],
  paddingX: [4, () => 1 + below(2)],
  marginTop: [8, () => 1],
  marginLeft: [8, () => 1 + below(3)],
  gap: [6, () => 1],
  width: [5, () => oneOf(10 + below(40), "50%")],
  height: [12, () => 2 + below(6)],
  minWidth: [12, () => 5 + below(20)],
  flexGrow: [5, () => 1],
  flexShrink: [8, () => 0],
  flexBasis: [12, () => oneOf(0, 20, "30%")],
  flexWrap: [10, () => "wrap"],
  alignItems: [5, () => oneOf("flex-start", "center", "flex-end")],
  justifyContent: [5, () => oneOf("center", "flex-end", "space-between")],
};

function text() {
  const words = Array.from({ length: 1 + below(8) }, () => "abcdefghi".slice(below(8)));
  return element(Text, { wrap: oneOf("wrap", "wrap", "truncate") }, words.join(" "));
}

function box(depth) {
  const chosen = Object.entries(PROPERTIES).filter(([, [odds]]) => below(odds) === 0);
  const children = Array.from({ length: 1 + below(3) }, () => (below(4) > depth ? box(depth + 1) : text()));
  return element(Box, Object.fromEntries(chosen.map(([name, [, value]]) => [name, value()])), ...children);
}

for (let count = 0; count < 1000; count++) {
  console.log(JSON.stringify(renderToString(box(0), { columns: oneOf(40, 80, 120) })));
}
