// Times both packages on the real apps among Yoga's benchmarks, whose folder is the argument. They take
// turns, and each figure is a median. A text wraps at the area that it had.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { ours, theirs } from "./beside.js";

const APPS = ["chat-mac", "feed-android", "profile-ios", "rendering-sample-mac"];
const ROUNDS = 301;
const pascal = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

/** The name and the parameters of the setter for a property. */
function call([property, value]) {
  const [, sided, edge] = property.match(/^(margin|padding|border|position)-(?!type)(.*)/) ?? [];
  const name = pascal(sided ?? property);
  const keywords = ours[name] ?? ours[name.match(/^Align|^Justify|Wrap$/)];
  if (keywords) value = keywords[pascal(value)] ?? keywords.NoWrap;
  else if (typeof value === "string") value = undefined;
  else if (typeof value === "object") value = value.unit === "pct" ? `${value.value}%` : value.value;
  return [`set${name}`, sided ? [ours.Edge[pascal(edge)], value] : [value]];
}

/** Parents come first. */
function list(from, parent, nodes) {
  const sizes = (from.node?.["measure-funcs"] ?? []).map((it) => ({
    width: it["output-width"],
    height: it["output-height"],
  }));
  const text = sizes.filter((it) => it.width > 0).sort((a, b) => b.width - a.width)[0];
  const measure = (width, mode) =>
    mode === ours.MeasureMode.Undefined || width + 0.01 >= text.width || width < 1
      ? text
      : { width, height: text.height * Math.ceil(text.width / width) };
  const index = nodes.push({ parent, text, measure, calls: Object.entries(from.style ?? {}).map(call) }) - 1;
  for (const child of from.children ?? []) list(child, index, nodes);
  return nodes;
}

function report(app, figure, sides, prepare, work) {
  const times = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    prepare(round);
    sides.forEach((side, index) => {
      const start = performance.now();
      work(side);
      times[index].push(1000 * (performance.now() - start));
    });
  }
  const [real, own] = times.map((it) => it.sort((a, b) => a - b)[ROUNDS >> 1]);
  console.log(
    `| ${app} | ${figure} | ${real.toFixed(1)} µs | ${own.toFixed(1)} µs | ${(real / own).toFixed(1)}× |`,
  );
}

console.log("| app | figure | yoga-layout | flexarena | speed-up |\n|---|---|---|---|---|");
for (const app of APPS) {
  const { tree, "layout-inputs": inputs } = JSON.parse(readFileSync(`${process.argv[2]}/${app}.json`));
  const nodes = list(tree, -1, []);
  const layOut = ({ built }) =>
    built[0].calculateLayout(inputs["available-width"] ?? NaN, inputs["available-height"] ?? NaN);
  const sides = [theirs, ours].map(({ default: Yoga }) => {
    const config = Yoga.Config.create();
    config.setErrata(ours.Errata.All);
    config.setPointScaleFactor(tree.config["point-scale-factor"] ?? 1);
    return { Yoga, config, built: [], boxes: [] };
  });

  const freeTheLast = () => sides.forEach(({ built }) => built.splice(0)[0]?.freeRecursive());
  report(app, "build, lay out, read", sides, freeTheLast, (side) => {
    for (const { parent, text, measure, calls } of nodes) {
      const node = side.Yoga.Node.create(side.config);
      for (const [name, parameters] of calls) node[name](...parameters);
      if (text) node.setMeasureFunc(measure);
      side.built[parent]?.insertChild(node, side.built[parent].getChildCount());
      side.built.push(node);
    }
    layOut(side);
    side.boxes = side.built.map((it) => [
      it.getComputedLeft(),
      it.getComputedTop(),
      it.getComputedWidth(),
      it.getComputedHeight(),
    ]);
  });
  assert.deepEqual(sides[1].boxes, sides[0].boxes);

  const texts = [...nodes.keys()].filter((index) => nodes[index].text);
  let edited;
  const changeAText = (round) => {
    edited = texts[round % texts.length];
    nodes[edited].text.width += Math.floor(round / texts.length) % 2 ? -8 : 8;
  };
  report(app, "edit a text, lay out", sides, changeAText, (side) => {
    side.built[edited].markDirty();
    layOut(side);
  });
}
