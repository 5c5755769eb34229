// Writes the crate into dist/ as WebAssembly, with only the functions that src/ calls: once built for
// speed, and once for size. package.json has bundlers take the second for a browser.

import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

import binaryen from "binaryen";

const source = readdirSync("src")
  .map((file) => readFileSync(`src/${file}`, "utf8"))
  .join();
const functionNames = [...new Set(source.match(/(?<=\bwasm\.)\w+/g))];

const TARGET = "wasm32-unknown-unknown";
const workspace = resolve("../../../..");

/** @param {string} reason */
function stop(reason) {
  console.error(`flexarena-yoga cannot be built: ${reason}`);
  process.exit(1);
}

/** Says what is missing, and installs nothing. */
function checkToolchain() {
  const question = ["--print", "target-libdir", "--target", TARGET];
  const { error, stdout } = spawnSync("rustc", question, { encoding: "utf8" });
  if (error) stop("it needs Rust, which https://rustup.rs installs.");
  if (!existsSync(stdout.trim())) stop(`Rust lacks the target. Run \`rustup target add ${TARGET}\`.`);
}

/** @param {string} profile */
function compile(profile) {
  const folder = `${workspace}/target/wasm`;
  const what = ["--manifest-path", `${workspace}/Cargo.toml`, "--package", "flexarena-yoga"];
  const how = ["--quiet", "--profile", profile, "--target", TARGET, "--target-dir", folder];
  const { status } = spawnSync(process.env.CARGO ?? "cargo", ["build", ...what, ...how], {
    env: { ...process.env, RUSTFLAGS: `${process.env.RUSTFLAGS ?? ""} --cfg flexarena_only_yoga` },
    stdio: ["ignore", process.stderr, "inherit"],
  });
  if (status !== 0) stop("Cargo has failed.");
  const module = binaryen.readBinary(readFileSync(`${folder}/${TARGET}/${profile}/flexarena_yoga.wasm`));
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

// Another Cargo may bring a standard library of its own.
if (!process.env.CARGO) checkToolchain();
for (const licence of ["LICENSE-APACHE", "LICENSE-MIT"]) copyFileSync(`${workspace}/${licence}`, licence);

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
