// Limits the bytes that polyenum adds to an app whose bundle includes its validator. The limit for
// a Next.js app is in tests/tools/next.test.ts.
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { addedToApp, BUNDLED, constantApp, constantSize } from "./apps.ts";
import { APP_FOLDER, bundlers, gzipped } from "./bundlers.ts";

const BUDGETS = { "zod/mini": 6400, zod: 7300, valibot: 4900 };

describe.each(["esbuild", "rolldown"])("in %s", (bundler) => {
  test.each(BUNDLED)("a definition and enumOf add little to a %s app", async (validator) => {
    expect(await addedToApp(validator, bundler)).toBeLessThanOrEqual(BUDGETS[validator]);
  });
});

describe("one constant from a module that also defines enums", () => {
  // `npm test` does not build the root package, `polyenum`. This hook builds that package into the
  // `node_modules` folder from which the test apps import.
  beforeAll(() => {
    const root = join(import.meta.dirname, "..");
    const installed = join(APP_FOLDER, "node_modules/polyenum");
    const tsdown = join(root, "node_modules/tsdown/dist/run.mjs");
    const options = ["--format", "esm", "--no-dts", "--out-dir", join(installed, "dist")];
    execFileSync(process.execPath, [tsdown, ...options], { cwd: root });
    cpSync(join(root, "package.json"), join(installed, "package.json"));
  });

  describe.each(["@polyenum/", "polyenum/"])("imported from %s", (scope) => {
    test.each(Object.keys(bundlers))("brings no definition with it in %s", async (bundler) => {
      expect(await constantSize(bundler, scope)).toBeLessThanOrEqual(200);
    });
  });

  test("needs the comments in esbuild, as the manual says", async () => {
    expect(gzipped(await bundlers.esbuild(constantApp("@polyenum/")))).toBeGreaterThan(3000);
  });
});

test.each(Object.keys(bundlers))("%s keeps a definition that is used", async (bundler) => {
  const code = await bundlers[bundler]({
    app: `import { defineEnum, pick } from "@polyenum/core";
      export default pick(defineEnum({ pending: 0, shipped: 1 }), ["shipped"]).cast("1");`,
  });
  const app = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect(app.default).toBe("shipped");
});
