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
  // `zodFiles` needs this. Rolldown would otherwise set it itself, with a warning.
  inputOptions: { preserveEntrySignatures: "allow-extension" },
  outputOptions: {
    codeSplitting: {
      groups: [
        // All of core's types go in one file. Split up, its helper types would be exported from a file
        // that users cannot import, and their own declarations would fail with "cannot be named".
        { name: "core.d", test: /core[\\/]src[\\/](?!(adapter|index)\.).*\.d\.ts$/ },
        // Next.js gives a page all that any page uses of a file. So `defineEnum`, with what it imports,
        // has a file of its own. A file for every module would slow down importing in Node.
        { name: "define-enum", test: /core[\\/]src[\\/]enum[\\/]define-enum\.ts$/ },
        ...zodFiles,
      ],
    },
  },
  logLevel: "warn",
});
