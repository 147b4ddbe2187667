// Runs this repository's test suites against the packages that a temporary project has installed.
// `expectConformance` passes the settings in POLYENUM_FLOOR.
import { createRequire } from "node:module";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

const { folder, format, packages, suites } = JSON.parse(process.env.POLYENUM_FLOOR);
const manifest = join(folder, "package.json");
const chosenAdapters = join(import.meta.dirname, "adapters.ts");

// The suites import every validator. Only the packages being tested come from the temporary
// project, and the others come from this repository's node_modules.
const isTested = (id) => packages.some((name) => id === name || id.startsWith(`${name}/`));

export default defineConfig({
  root: join(import.meta.dirname, "../.."),
  cacheDir: join(folder, ".vite"),
  plugins: [
    {
      name: "floor",
      enforce: "pre",
      resolveId(id) {
        if (id === "../support/adapters.ts") return chosenAdapters;
        if (!isTested(id)) return null;
        return format === "cjs" ? createRequire(manifest).resolve(id) : this.resolve(id, manifest);
      },
    },
  ],
  test: {
    include: suites,
    // Vitest's cache stores resolved imports, so a run could get the packages of an earlier run
    // that tested other versions.
    fsModuleCache: false,
    isolate: false,
    maxWorkers: 1,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
