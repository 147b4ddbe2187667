import type { UserConfig } from "tsdown";
import { explainFailedRequire, zodFiles } from "./tsdown.old-libraries.ts";

/**
 * Returns the tsdown configuration that every package uses. It builds ESM and CommonJS, each with
 * type declarations.
 */
export const library = (entry: Record<string, string>): UserConfig => ({
  entry,
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  fixedExtension: true,
  dts: true,
  plugins: [explainFailedRequire],
  // The groups in `zodFiles` need this setting. Rolldown would otherwise apply the setting itself,
  // and print a warning.
  inputOptions: { preserveEntrySignatures: "allow-extension" },
  outputOptions: {
    codeSplitting: {
      groups: [
        // All of core's types go into one file. If they were split, core's helper types would be
        // exported from a file that users cannot import, and compiling a user's declarations would
        // fail with "cannot be named".
        { name: "core.d", test: /core[\\/]src[\\/](?!(adapter|index)\.).*\.d\.ts$/ },
        // Next.js gives a page every part of a file that any page of the app uses. So `defineEnum`
        // and its imports get a separate file, which keeps simple pages small. A separate file for
        // every module would make importing slower in Node.
        { name: "define-enum", test: /core[\\/]src[\\/]enum[\\/]define-enum\.ts$/ },
        ...zodFiles,
      ],
    },
  },
  logLevel: "warn",
});
