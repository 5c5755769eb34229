// Prints every box of small documents with an image. react-pdf measures one by both its width and its height.

import { crc32, deflateSync } from "node:zlib";

import { Image, Page, Text, View } from "@react-pdf/renderer";
import { createElement as element } from "react";

import { printBoxes } from "./pdf-boxes.js";

function blackPng(width, height) {
  const number = (value) => Buffer.from(new Uint32Array([value]).buffer).reverse();
  const chunk = (name, ...parts) => {
    const body = Buffer.concat([Buffer.from(name), ...parts]);
    return [number(body.length - 4), body, number(crc32(body))];
  };
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    ...chunk("IHDR", number(width), number(height), Buffer.from([8, 0, 0, 0, 0])),
    ...chunk("IDAT", deflateSync(Buffer.alloc((1 + width) * height))),
    ...chunk("IEND"),
  ]);
}

const view = (style, ...children) => element(View, { style }, ...children);
const caption = element(Text, {}, "Oranges on the quay, counted by lamplight.");
const row = { flexDirection: "row" };

const STYLES = [
  {},
  { flex: 1 },
  { flexGrow: 1 },
  { width: 90 },
  { height: 60 },
  { maxWidth: "40%" },
  { maxHeight: 70 },
  { alignSelf: "center" },
];
const SETTINGS = [
  (image) => view({}, image, caption),
  (image) => view(row, image, caption),
  (image) => view({ ...row, height: 120 }, image, caption),
  (image) => view({ ...row, alignItems: "center" }, caption, image),
  (image) => view(row, view({}, image), caption),
  (image) => view({ ...row, height: 150 }, view({ padding: 5 }, image, caption), caption),
  (image) => view({ alignItems: "flex-start" }, view(row, view({}, view(row, image, caption)))),
  (image) => view({ ...row, flexWrap: "wrap" }, image, image, caption),
];

// It warns of each image that is taller than its page.
console.warn = () => {};
for (const src of [blackPng(200, 100), blackPng(60, 150)]) {
  for (const style of STYLES) {
    for (const setting of SETTINGS) {
      await printBoxes(
        element(Page, { size: "A4", style: { padding: 30 } }, setting(element(Image, { src, style }))),
      );
    }
  }
}
