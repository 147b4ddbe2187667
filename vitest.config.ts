import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// These tests start a process for each case and seldom break, so `npm test` skips them.
// `npm run test:slow` runs them.
const SLOW = [
  "bench/instantiations.test.ts",
  "tests/docs/database-examples.test.ts",
  "tests/released/manual.test.ts",
  "tests/sql/drizzle-kit.test.ts",
];
// These tests load every validator or PGlite, which is slow, so a worker keeps its loaded modules
// from one test file to the next. Each of these tests must therefore undo any global setting that
// it changes.
const SHARED = ["tests/{conformance,sql}/**/*.test.ts"];
const ELSEWHERE = ["**/node_modules/**", "**/*.browser.test.ts", "tests/{installs,tools}/**"];

export default defineConfig({
  test: {
    // By default Vitest leaves one core free, which would waste half of a machine with two cores.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Vite must load @hookform/resolvers, because its io-ts resolver imports a directory, which
    // Node cannot resolve.
    server: { deps: { inline: ["@hookform/resolvers"] } },
    // The timeouts are long because some tests start a database or a compiler.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: "isolated",
          include: ["{packages,tests,examples,bench}/**/*.test.{ts,tsx}"],
          exclude: [...ELSEWHERE, ...SHARED, ...SLOW],
          typecheck: {
            enabled: true,
            include: ["{packages,tests}/**/*.test-d.{ts,tsx}"],
            exclude: ELSEWHERE,
            tsconfig: "tsconfig.types.json",
          },
        },
      },
      { extends: true, test: { name: "shared", include: SHARED, exclude: SLOW, isolate: false } },
      {
        extends: true,
        resolve: { alias: { "drizzle-orm": "drizzle-orm-1" } },
        test: {
          name: "drizzle-1",
          include: ["tests/sql/drizzle-versions.test.ts"],
          // Vitest must load the built SQL package itself. If Node loaded the package, the alias
          // for Drizzle 1.0 would not apply to its imports.
          server: { deps: { inline: [/packages\/sql\/dist/] } },
        },
      },
      { extends: true, test: { name: "slow", include: SLOW } },
    ],
  },
});
