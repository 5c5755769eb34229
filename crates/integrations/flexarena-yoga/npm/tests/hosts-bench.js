// Times whole programs with each package, from start to exit. They take turns, and each figure is a median.

import { execFileSync } from "node:child_process";

const ROUNDS = 7;

console.log("| program | yoga-layout | flexarena | speed-up |\n|---|---|---|---|");
for (const program of ["ink-random.js", "pdf.js"]) {
  const times = { theirs: [], ours: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [project, list] of Object.entries(times)) {
      const start = performance.now();
      execFileSync("node", [`../${project}/${program}`], {
        stdio: "ignore",
        env: { ...process.env, NODE_ENV: "production" },
      });
      list.push(performance.now() - start);
    }
  }
  const [real, own] = Object.values(times).map((it) => it.sort((a, b) => a - b)[ROUNDS >> 1]);
  console.log(`| ${program} | ${real.toFixed(0)} ms | ${own.toFixed(0)} ms | ${(real / own).toFixed(2)}× |`);
}
