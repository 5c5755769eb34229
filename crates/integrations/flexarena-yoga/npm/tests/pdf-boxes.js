import { Document, renderToBuffer } from "@react-pdf/renderer";
import { createElement as element } from "react";

function print({ type, box, children = [] }) {
  if (box) console.log(type, box.left, box.top, box.width, box.height);
  children.forEach(print);
}

/** Renders some pages with @react-pdf/renderer, prints every box, and returns how many pages there were. */
export async function printBoxes(...written) {
  let pages;
  const onRender = ({ _INTERNAL__LAYOUT__DATA_: layout }) => (pages = layout.children);
  await renderToBuffer(element(Document, { onRender }, ...written));
  pages.forEach(print);
  return pages.length;
}
