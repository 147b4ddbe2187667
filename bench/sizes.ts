// Measures the bundle size of polyenum's own code, without the validators.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const VALIDATORS = ["zod", "valibot", "io-ts", "@sinclair/typebox", "typebox"];
const DEFINE_ENUM = 'export { defineEnum } from "@polyenum/core";';

export const ADAPTERS = ["zod", "zod/mini", "zod/v3", "valibot", "io-ts", "typebox", "typebox/v1"];

/**
 * Bundles a module's source with the built polyenum packages, and returns the minified code. The
 * validators are left out of the bundle.
 */
export const bundle = (contents: string): string =>
  buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    external: VALIDATORS,
    write: false,
  }).outputFiles[0]?.text ?? "";

// This pattern matches the statements that import a validator. They are not counted, because they
// disappear when a real app bundles the validator.
const IMPORTS = /import[^"]*from"[^"]*";/g;

const gzipped = (contents: string): number =>
  gzipSync(bundle(contents).replace(IMPORTS, ""), { level: 9 }).length;

/** Returns the gzipped size of a bundle that contains only `defineEnum`. */
export const coreSize = (): number => gzipped(DEFINE_ENUM);

/**
 * Returns the gzipped bytes that one more export adds to a bundle of `defineEnum`, including any
 * further code that the export needs from core.
 */
export const addedSize = (name: string, from: string): number =>
  gzipped(`${DEFINE_ENUM} export { ${name} } from "@polyenum/${from}";`) - coreSize();
