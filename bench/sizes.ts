import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const VALIDATORS = ["zod", "valibot", "io-ts", "@sinclair/typebox", "typebox"];
const DEFINE_ENUM = 'export { defineEnum } from "@polyenum/core";';

export const ADAPTERS = ["zod", "zod/mini", "zod/v3", "valibot", "io-ts", "typebox", "typebox/v1"];

/** A module, bundled from the built packages and minified. The validators stay outside. */
export const bundle = (contents: string): string =>
  buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    external: VALIDATORS,
    write: false,
  }).outputFiles[0]?.text ?? "";

// Imports of the validators vanish in an app's bundle, where those are inside.
const IMPORTS = /import[^"]*from"[^"]*";/g;

const gzipped = (contents: string): number =>
  gzipSync(bundle(contents).replace(IMPORTS, ""), { level: 9 }).length;

/** The bytes of `defineEnum` alone. */
export const coreSize = (): number => gzipped(DEFINE_ENUM);

/** The bytes that an export adds to `defineEnum`, counting whatever else it needs from core. */
export const addedSize = (name: string, from: string): number =>
  gzipped(`${DEFINE_ENUM} export { ${name} } from "@polyenum/${from}";`) - coreSize();
