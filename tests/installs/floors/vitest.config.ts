// Runs the checkout's suites on the packages that another project has installed.
import { createRequire } from "node:module";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

const { folder, format, packages, suites } = JSON.parse(process.env.POLYENUM_FLOOR);
const manifest = join(folder, "package.json");
const chosenAdapters = join(import.meta.dirname, "adapters.ts");

// The suites import every validator. Those that are not being tested come from the checkout.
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
    // The cache holds resolved imports, so one floor would get the packages of another.
    fsModuleCache: false,
    isolate: false,
    maxWorkers: 1,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
