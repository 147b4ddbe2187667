import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// These start a process for each case, and seldom break. `npm run test:slow` runs them.
const SLOW = [
  "bench/instantiations.test.ts",
  "tests/docs/database-examples.test.ts",
  "tests/released/manual.test.ts",
  "tests/sql/drizzle-kit.test.ts",
];
// These load every validator, or PGlite, so a worker keeps its modules from one file to the next.
// A test here must undo any global setting that it changes.
const SHARED = ["tests/{conformance,sql}/**/*.test.ts"];
const ELSEWHERE = ["**/node_modules/**", "**/*.browser.test.ts", "tests/{installs,tools}/**"];

export default defineConfig({
  test: {
    // Vitest leaves one core free, which on two cores is half of the machine.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Its io-ts resolver imports a directory, which only a bundler resolves.
    server: { deps: { inline: ["@hookform/resolvers"] } },
    // Some tests start a database or a compiler.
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
          // The alias reaches the built package only if Vitest loads it, and not Node.
          server: { deps: { inline: [/packages\/sql\/dist/] } },
        },
      },
      { extends: true, test: { name: "slow", include: SLOW } },
    ],
  },
});
