import type { UserConfig } from "tsdown";

/** How every package is built: ESM and CJS, each with its declarations. */
export const library = (entry: Record<string, string>): UserConfig => ({
  entry,
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  fixedExtension: true,
  dts: true,
  // All of core's types go in one file. Split up, its helper types would be exported from a file that
  // users cannot import, and their own declarations would fail with "cannot be named".
  outputOptions: {
    codeSplitting: {
      groups: [{ name: "core.d", test: /core[\\/]src[\\/](?!(adapter|index)\.).*\.d\.ts$/ }],
    },
  },
  logLevel: "warn",
});
