// Prints every box of a report of several pages, as @react-pdf/renderer lays it out.

import assert from "node:assert/strict";

import { Page, Text, View } from "@react-pdf/renderer";
import { createElement as element } from "react";

import { printBoxes } from "./pdf-boxes.js";

const view = (style, ...children) => element(View, { style }, ...children);
const text = (words, style) => element(Text, { style }, words);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const prose = (count) =>
  "Rain kept the crews indoors until noon, and the count was finished by lamplight. ".repeat(count);

const header = element(
  View,
  { fixed: true, style: { flexDirection: "row", justifyContent: "space-between", marginBottom: 12.5 } },
  text("Harbour stock"),
  text("Third quarter"),
);
const footer = element(Text, {
  fixed: true,
  style: { position: "absolute", bottom: 20, left: 0, right: 0, textAlign: "center" },
  render: ({ pageNumber, totalPages }) => `${pageNumber} of ${totalPages}`,
});
const cards = view(
  { flexDirection: "row", flexWrap: "wrap", gap: 7 },
  ...times(7, (index) =>
    view(
      { width: "31%", padding: 6, border: "1pt solid black", alignItems: "center" },
      text(`${index * 37} t`, { fontSize: 21 }),
      text("oranges"),
    ),
  ),
);
const columns = view(
  { flexDirection: "row", gap: 15, marginVertical: 10 },
  view({ flex: 2 }, text(prose(9))),
  view({ flex: 1 }, view({ aspectRatio: 1.6, backgroundColor: "grey" }), text(prose(2))),
);
const row = (index) =>
  element(
    View,
    {
      wrap: false,
      style: {
        flexDirection: "row",
        alignItems: "center",
        borderBottom: "0.5pt solid grey",
        paddingVertical: 3,
      },
    },
    text(String(index), { width: 30 }),
    text(prose(1 + (index % 3)), { flex: 1 }),
    text(`${index * 3.5} kg`, { minWidth: 60, textAlign: "right" }),
  );
const style = { padding: 40, fontSize: 11 };

const pages = await printBoxes(
  element(Page, { size: "A4", style }, header, cards, columns, ...times(60, row), footer),
  element(
    Page,
    { size: "A5", orientation: "landscape", style },
    header,
    ...times(5, (index) => text(prose(4 + index), { marginBottom: 8 })),
    footer,
  ),
);
assert(pages >= 5);
