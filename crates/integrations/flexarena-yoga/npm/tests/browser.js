// Bundles a page that uses both entry points, as a user would, and has headless Chromium lay it out.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { promisify } from "node:util";

import { build } from "esbuild";

const MOST_BYTES = 91_000;
const SCRIPT = `
  import Yoga from "yoga-layout";
  import { Edge, loadYoga } from "yoga-layout/load";
  const [root, text] = [Yoga.Node.create(), (await loadYoga()).Node.create()];
  root.setPadding(Edge.All, 10);
  root.insertChild(text, 0);
  text.setMeasureFunc((width) => ({ width, height: 4000 / width }));
  root.calculateLayout(120, undefined);
  await fetch("/done?height=" + root.getComputedHeight());`;

const stdin = { contents: SCRIPT, resolveDir: "." };
const [bundle] = (await build({ stdin, bundle: true, format: "esm", write: false })).outputFiles;
const bytes = atob(bundle.text.match(/"(AGFzbQ[^"]*)"/)[1]).length;
assert(bytes <= MOST_BYTES, `the bundle has ${bytes} bytes of WebAssembly`);

let finish;
const height = new Promise((resolve) => (finish = resolve));
const server = createServer(async ({ url }, response) => {
  if (url.startsWith("/done")) finish(url.split("=")[1]);
  // The picture keeps the page loading, and so the browser open.
  if (url === "/wait") await height;
  response.setHeader("content-type", "text/html");
  response.end(`<script type="module">${bundle.text}</script><img src="/wait">`);
}).listen(0, "127.0.0.1");
await once(server, "listening");

const flags = ["--headless", "--disable-gpu", "--disable-background-networking", "--dump-dom"];
// Chromium does not start as root with its sandbox.
if (process.getuid?.() === 0) flags.push("--no-sandbox");
await promisify(execFile)("chromium", [...flags, `http://127.0.0.1:${server.address().port}/`], {
  timeout: 120_000,
});
assert.equal(await Promise.race([height, "none"]), "60");
server.close();
