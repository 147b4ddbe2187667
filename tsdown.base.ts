import type { UserConfig } from "tsdown";
import { explainFailedRequire, zodFiles } from "./tsdown.old-libraries.ts";

/** How every package is built: ESM and CJS, each with its declarations. */
export const library = (entry: Record<string, string>): UserConfig => ({
  entry,
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  fixedExtension: true,
  dts: true,
  plugins: [explainFailedRequire],
  // All of core's types go in one file. Split up, its helper types would be exported from a file that
  // users cannot import, and their own declarations would fail with "cannot be named".
  outputOptions: {
    codeSplitting: {
      groups: [
        { name: "core.d", test: /core[\\/]src[\\/](?!(adapter|index)\.).*\.d\.ts$/ },
        ...zodFiles,
      ],
    },
  },
  logLevel: "warn",
});
