// Uses the page in headless Chromium, with the pointer and the keys. FLEXARENA is the command that writes it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import puppeteer from "puppeteer-core";

const folder = mkdtempSync(join(tmpdir(), "inspector-"));
// Chromium does not start as root with its sandbox.
const args = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
const browser = await puppeteer.launch({ executablePath: process.env.CHROMIUM, args });
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** Opens the page of some documents from a file, runs `use`, and fails on any error or request. */
async function withPage(documents, use) {
  const input = documents.map((document) => JSON.stringify(document)).join("\n");
  const command = ["layout", "-", "--format", "html"];
  const url = pathToFileURL(join(folder, "page.html"));
  writeFileSync(url, execFileSync(process.env.FLEXARENA, command, { input, maxBuffer: 1 << 28 }));
  const [page, faults] = [await browser.newPage(), []];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url() === url.href || faults.push(request.url()));
  await page.setViewport({ width: 1400, height: 800 });
  await page.goto(url.href);
  await painted(page);
  await use(page);
  assert.deepEqual(faults, []);
  await page.close();
}

const painted = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);
const shownId = (page) => textOf(page, "#details h1 .id");
const countRows = (page) => page.$$eval(".row", (rows) => rows.length);

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Where a point is in the window, if it is counted from the middle of a small root. That is shown at twice its size. */
async function inPicture(page, x, y) {
  const frame = await (await page.$("#picture")).boundingBox();
  return [frame.x + frame.width / 2 + 2 * x, frame.y + frame.height / 2 + 2 * y];
}

/** The name of the highlight's colour at such a point. */
async function highlightAt(page, x, y) {
  const read = (canvas, x, y) => [
    ...canvas.getContext("2d").getImageData(canvas.width / 2 + 2 * x, canvas.height / 2 + 2 * y, 1, 1).data,
  ];
  const [red, green, blue, alpha] = await page.$eval("#overlay", read, x, y);
  const colours = {
    margin: [246, 178, 107],
    border: [255, 229, 153],
    padding: [147, 196, 125],
    content: [111, 168, 220],
  };
  const isNear = ([r, g, b]) => Math.hypot(r - red, g - green, b - blue) < 8;
  return alpha === 0 ? "none" : Object.keys(colours).find((name) => isNear(colours[name]));
}

/** How many pixels of the highlight are those of the dashes around tracks and lines. */
const countDashes = (page) =>
  page.$eval("#overlay", (canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter(
      (red, at) => at % 4 === 0 && Math.abs(red - 126) < 4 && Math.abs(data[at + 1] - 34) < 4,
    ).length;
  });

const BAR = {
  name: "bar",
  width: 200,
  height: 100,
  root: {
    id: "bar",
    style: "justify-content: center",
    children: [
      { id: "card", style: "width: 80px; margin: 10px; border-width: 10px; padding: 10px" },
      {
        id: "side",
        style: "margin-left: auto; width: 50px; overflow: clip",
        children: [{ id: "word", text: "Unbreakable" }],
      },
    ],
  },
};

test("pointing at a box or at its row shows its areas, its style and why it is there", () =>
  withPage([BAR], async (page) => {
    for (const point of [
      async () => page.mouse.move(...(await inPicture(page, -50, 0))),
      () => page.hover("#row-1"),
    ]) {
      await page.hover("header");
      assert.equal(await shownId(page), "#bar");
      await point();
      assert.equal(await shownId(page), "#card");
      assert.equal(await textOf(page, ".row.pointed .id"), "#card");
      const areas = await Promise.all([-95, -85, -75, -50, 20].map((x) => highlightAt(page, x, 0)));
      assert.deepEqual(areas, ["margin", "border", "padding", "content", "none"]);
      assert.equal(await textOf(page, ".content"), "40 × 40");
      assert.match(await textOf(page, ".css"), /^width: 80px;\nmargin: 10px;/);
      assert.match(await textOf(page, ".steps"), /center has no effect, as the auto margin of #side takes/);
    }
  }));

test("a click selects, and a mention leads to its node", () =>
  withPage([BAR], async (page) => {
    await page.mouse.click(...(await inPicture(page, -50, 0)));
    await page.click(".link");
    assert.equal(await textOf(page, '[aria-selected="true"] .id'), "#side");
    assert.match(await textOf(page, "#details .warning"), /#word sticks out by 60 at the right/);
  }));

test("the keys move, fold, search and find warnings", () =>
  withPage([BAR], async (page) => {
    const moves = [
      [["ArrowDown"], "#card", 4],
      [["End"], "#word", 4],
      [["ArrowLeft", "ArrowLeft"], "#side", 3],
      [["Home", "ArrowLeft"], "#bar", 1],
      [["w"], "#side", 3],
      [["/", "u", "n", "b"], "#word", 4],
      [["Escape", "/", ..."width"], "#card", 4],
      [["Enter"], "#side", 4],
    ];
    for (const [keys, id, rows] of moves) {
      await press(page, ...keys);
      assert.deepEqual([await shownId(page), await countRows(page)], [id, rows], `after ${keys}`);
    }
    assert.equal(await textOf(page, "#matches"), "2 of 2 found");
  }));

test("grid tracks and flex lines are drawn, under Yoga's rules too", async () => {
  const children = Array(4).fill({ style: "width: 80px; height: 20px" });
  const screen = (style, rules) => ({ width: 200, height: 100, rules, root: { style, children } });
  const screens = [
    screen("display: block"),
    screen("display: grid; grid-template-columns: 1fr 1fr; gap: 10px"),
    screen("flex-wrap: wrap; gap: 10px"),
    screen("flex-wrap: wrap; gap: 10px", "yoga"),
  ];
  await withPage(screens, async (page) => {
    for (const index of screens.keys()) {
      await page.select("#screens", `document ${index + 1}`);
      await page.hover("#row-1");
      await painted(page);
      assert.equal((await countDashes(page)) > 100, index > 0, `screen ${index}`);
    }
    assert.match(await textOf(page, "#notices"), /no explanations: the tree follows Yoga's rules/);
    assert.equal(await textOf(page, ".place"), "80 × 20 at 0, 0");
  });
});

test("names, ids and texts stay text", async () => {
  const attacks = ["</script><img src=x onerror=alert(1)>", "<!--<script>", "\"'`${a}@0\0\u202e&lt;"];
  const documents = attacks.map((text) => ({
    name: text,
    root: { style: "width: 5px", children: [{ id: text, text }] },
  }));
  await withPage(documents, async (page) => {
    for (const text of attacks) {
      await page.select("#screens", text);
      assert.equal(await textOf(page, "#details .warning .link"), `#${text}`);
      await page.click("#row-1");
      assert.deepEqual([await shownId(page), await textOf(page, "pre.text")], [`#${text}`, text]);
    }
    assert.equal(await page.$$eval("img, script", (all) => all.length), attacks.length + 1);
  });
});

test("10,000 nodes make only the rows in view, and the last is found", async () => {
  const row = (index) => ({
    children: [{ text: `Row ${index}` }, { style: "flex: 1" }, { id: `end-${index}` }],
  });
  const root = {
    style: "display: block; overflow: scroll",
    children: Array.from({ length: 2500 }, (_, at) => row(at)),
  };
  await withPage([{ width: 400, height: 600, root }], async (page) => {
    await press(page, "/", ..."end-2499");
    assert.equal(await textOf(page, '[aria-selected="true"] .id'), "#end-2499");
    assert((await page.$$eval("body *", (all) => all.length)) < 400);
  });
});
