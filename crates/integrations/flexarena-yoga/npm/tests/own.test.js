// What Yoga's own tests leave out.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

// The package does not show its memory, so catch that as it loads.
let memory;
const instantiate = WebAssembly.instantiate;
WebAssembly.instantiate = async (bytes, imports) => {
  const result = await instantiate(bytes, imports);
  if (imports.host) ({ memory } = result.instance.exports);
  return result;
};
const { ours, theirs } = await import("./beside.js");
const Yoga = ours.default;

function family(count, config) {
  const [root, ...children] = Array.from({ length: 1 + count }, () => Yoga.Node.create(config));
  children.forEach((child, index) => root.insertChild(child, index));
  return [root, ...children];
}

test("the override has put this package in Yoga's place", () => {
  assert.equal(JSON.parse(readFileSync("node_modules/yoga-layout/package.json")).name, "flexarena-yoga");
});

test("it has Yoga's enums, constants and methods", () => {
  assert.deepEqual({ ...ours, default: 0 }, { ...theirs, default: 0 });
  assert.deepEqual({ ...Yoga, Node: 0, Config: 0 }, { ...theirs.default, Node: 0, Config: 0 });
  for (const kind of ["Node", "Config"]) {
    const [own, expected] = [Yoga, theirs.default].map((it) => Object.keys(it[kind].prototype).sort());
    assert.deepEqual(own, expected);
    const functions = Object.keys(theirs.default[kind]).filter((name) => /^(create|destroy)/.test(name));
    for (const name of functions) assert(name in Yoga[kind], name);
  }
});

test("each getter gives what Yoga's does after its setter", () => {
  const methods = Object.keys(theirs.default.Node.prototype);
  for (const setter of methods.filter((name) => name.startsWith("set"))) {
    const getter = setter.replace("set", "get").replace(/Percent|Auto/, "");
    if (!methods.includes(getter)) continue;
    const edge = /Margin|Padding|Border|Gap|Position(?!Type)/.test(setter) ? [1] : [];
    const isLength = /(Width|Height|Basis|Margin|Padding|Position|Gap)$/.test(setter);
    for (const value of isLength ? [1.5, "20%", "7px", "auto", "wide", undefined, NaN] : [1]) {
      const [found, expected] = [ours, theirs].map((it) => {
        const node = it.default.Node.create();
        try {
          node[setter](...edge, ...(setter.endsWith("Auto") ? [] : [value]));
          return node[getter](...edge);
        } catch {
          return "refused";
        }
      });
      assert.deepEqual(found, expected, `${setter}(${value})`);
    }
  }
});

test("a million nodes and configs leave the memory as it was", () => {
  const cycle = () => {
    const config = Yoga.Config.create();
    const [root, text] = family(1, config);
    config.free();
    text.setMeasureFunc(() => ({ width: 5, height: 5 }));
    root.calculateLayout(100, 100);
    root.freeRecursive();
  };
  const sizes = () => (globalThis.gc(), [memory.buffer.byteLength, process.memoryUsage().heapUsed]);
  for (let count = 0; count < 1000; count++) cycle();
  const before = sizes();
  for (let count = 0; count < 1e6; count++) cycle();
  const after = sizes();
  assert.equal(after[0], before[0]);
  assert(after[1] - before[1] < 1e6, "the heap grew by a byte a cycle");
});

test("a bad call throws, and changes nothing", () => {
  const [root, child] = family(1);
  assert.throws(() => child.insertChild(root, 0), /its own ancestor/);
  assert.throws(() => root.insertChild(Yoga.Node.create(), 5), /past the end/);
  assert.throws(() => root.setMeasureFunc(() => ({ width: 1, height: 1 })), /has children/);
  assert.throws(() => root.markDirty(), /with a measure function/);
  assert.throws(() => root.setDisplay(9), /no such value/);
  assert.throws(() => root.setPadding(ours.Edge.All, "auto"), /Unsupported unit/);
  assert.deepEqual(
    [root.getChildCount(), root.getChild(0), root.getChild(1), child.getParent()],
    [1, child, null, root],
  );
});

test("a freed node reads as a new one, and refuses changes", () => {
  const [root, child] = family(1);
  root.freeRecursive();
  assert.deepEqual([child.getComputedWidth(), child.getParent()], [NaN, null]);
  assert.throws(() => child.setWidth(1), /freed/);
  assert.throws(() => root.free(), /freed/);
});

test("an error in a measure function comes out of the layout, and the next one asks again", () => {
  const [root, text] = family(1);
  let size = null;
  text.setMeasureFunc(() => size ?? assert.fail("no font"));
  assert.throws(() => root.calculateLayout(100), /no font/);
  size = { width: 10, height: 12 };
  root.calculateLayout(100);
  assert.equal(root.getComputedHeight(), 12);
});

test("a measure function may lay out another tree, and free nodes", () => {
  const [root, text, sibling] = family(2);
  text.setMeasureFunc(() => {
    const [inner, child] = family(1);
    child.setHeight(7);
    inner.calculateLayout();
    const size = inner.getComputedLayout();
    inner.freeRecursive();
    sibling.free();
    return size;
  });
  root.calculateLayout(100);
  assert.deepEqual([root.getComputedHeight(), root.getChildCount()], [7, 1]);
});

test("nodes have what hosts use of embind", () => {
  for (const { default: Library } of [ours, theirs]) {
    const [root, child] = [Library.Node.create(), Library.Node.create()];
    root.insertChild(child, 0);
    assert(root.getChild(0).M.O === child.M.O && child.M.O !== root.M.O);
    assert.deepEqual(
      [child.getParent(), child, {}].map((it) => root.isAliasOf(it)),
      [true, false, false],
    );
    child.delete();
    assert.deepEqual([child.isDeleted(), root.isDeleted(), root.getChildCount()], [true, false, 0]);
    assert.deepEqual(Object.keys(root), []);
  }
});

test("a host may keep fields of its own on nodes and configs", () => {
  const fields = { address: 1, config: {}, index: 0, live: 1, measure: 2, release: 3, users: 0 };
  const config = Object.assign(Yoga.Config.create(), fields);
  const [root, text] = family(1, config).map((it) => Object.assign(it, fields));
  text.setMeasureFunc(() => ({ width: 4, height: 9 }));
  root.calculateLayout();
  assert.equal(text.getParent().getComputedHeight(), 9);
  root.freeRecursive();
  config.free();
});

test("an edge that is undefined is the left one", () => {
  const [root] = family(0);
  root.setMargin(undefined, 5);
  root.setPadding(undefined, "6%");
  assert.deepEqual([root.getMargin(ours.Edge.Left).value, root.getPadding(ours.Edge.Left).value], [5, 6]);
});

test("a measure function must return something, and NaN is a warning", (context) => {
  const [root, text] = family(1);
  text.setMeasureFunc(() => {});
  assert.throws(() => root.calculateLayout(), TypeError);
  const warn = context.mock.method(console, "warn", () => {});
  text.setMeasureFunc(() => ({ width: 3 }));
  root.calculateLayout(100);
  assert.equal(root.getComputedHeight(), 0);
  assert.match(warn.mock.calls[0].arguments[0], /NaN/);
});

test("an error from a nested layout is over once it is caught", () => {
  const [[root, text], [inner, broken]] = [family(1), family(1)];
  broken.setMeasureFunc(() => assert.fail("no font"));
  text.setMeasureFunc(() => {
    assert.throws(() => inner.calculateLayout(), /no font/);
    return { width: 1, height: 8 };
  });
  root.calculateLayout(100);
  assert.equal(root.getComputedHeight(), 8);
});

test("only a node that the layout reads waits to be freed", () => {
  const [[root, text, taken], [other, child]] = [family(2), family(1)];
  text.setMeasureFunc(() => {
    child.free();
    assert.equal(other.getChildCount(), 0);
    root.removeChild(taken);
    taken.free();
    // It would get the memory of a node that had been freed.
    Yoga.Node.create().setHeight(99);
    assert.equal(taken.getHeight().value, 5);
    return { width: 1, height: 1 };
  });
  taken.setHeight(5);
  root.calculateLayout(100);
  assert.throws(() => taken.setHeight(1), /freed/);
});

test("a tree is laid out to the depth limit, and refused beyond it", () => {
  for (const levels of [500, 501, 100_000]) {
    const nodes = Array.from({ length: levels }, () => Yoga.Node.create());
    nodes.forEach((node, index) => {
      node.setFlexDirection(index % 4);
      node.setFlexWrap(index % 3);
      node.setAlignItems(ours.Align.Baseline);
      nodes[index - 1]?.insertChild(node, 0);
    });
    nodes.at(-1).setMeasureFunc(() => ({ width: 3, height: 3 }));
    if (levels > 500) assert.throws(() => nodes[0].calculateLayout(), /500 levels/);
    else assert.equal((nodes[0].calculateLayout(), nodes[0].getComputedHeight()), 3);
    nodes[0].freeRecursive();
  }
});
