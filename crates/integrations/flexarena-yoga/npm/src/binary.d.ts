// build.js writes this module.

/** The WebAssembly module in Base64, so that it loads anywhere without a bundler's help. */
export declare const binary: string;

/** It exports each function by its index here. */
export declare const functionNames: string[];
