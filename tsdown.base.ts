import type { UserConfig } from "tsdown";

/** How every package is built: ESM and CJS, each with its declarations. */
export const library = (entry: Record<string, string>): UserConfig => ({
  entry,
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  fixedExtension: true,
  dts: true,
  logLevel: "warn",
});
