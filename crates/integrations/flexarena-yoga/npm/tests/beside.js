// Both packages in one program. It runs in the project with the override, beside the one without.

export * as ours from "yoga-layout";
export * as theirs from "../theirs/node_modules/yoga-layout/dist/src/index.js";
