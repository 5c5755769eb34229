// Writes the crate into dist/ as WebAssembly, with only the functions that src/ calls: once built for
// speed, and once for size. package.json has bundlers take the second for a browser.

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";

import binaryen from "binaryen";

const source = readdirSync("src")
  .map((file) => readFileSync(`src/${file}`, "utf8"))
  .join();
const functionNames = [...new Set(source.match(/(?<=\bwasm\.)\w+/g))];

/** @param {string} profile */
function compile(profile) {
  const path = execFileSync("bash", ["../../../../.ci/wasm", profile], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  const module = binaryen.readBinary(readFileSync(path.trim()));
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt } = binaryen.Features;
  module.setFeatures(BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt);
  return module;
}

/** @param {binaryen.Module} module */
function exportByNumber(module) {
  const exports = Array.from({ length: module.getNumExports() }, (_, index) =>
    binaryen.getExportInfo(module.getExportByIndex(index)),
  );
  for (const { name } of exports) if (name !== "memory") module.removeExport(name);
  for (const [index, name] of functionNames.entries()) {
    const found = exports.find((it) => it.name === name);
    if (!found) throw new Error(`The module does not export ${name}.`);
    module.addFunctionExport(found.value, String(index));
  }
}

binaryen.setOptimizeLevel(2);
binaryen.setShrinkLevel(2);
// The stack comes first in memory, and the memory starts out as zeros.
binaryen.setLowMemoryUnused(true);
binaryen.setZeroFilledMemory(true);

for (const { file, profile, rounds } of [
  { file: "dist/binary.js", profile: "wasm", rounds: 1 },
  { file: "dist/binary.small.js", profile: "wasm-small", rounds: 3 },
]) {
  const module = compile(profile);
  exportByNumber(module);
  for (let round = 0; round < rounds; round++) module.optimize();
  const binary = Buffer.from(module.emitBinary());
  writeFileSync(
    file,
    `export const binary = "${binary.toString("base64")}";\nexport const functionNames = ${JSON.stringify(functionNames)};\n`,
  );
  console.error(`${file} has ${binary.length} bytes of WebAssembly.`);
}
