import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,tests,examples,bench}/**/*.test.{ts,tsx}"],
    exclude: ["**/node_modules/**", "**/*.browser.test.ts", "tests/{installs,tools}/**"],
    // Its io-ts resolver imports a directory, which only a bundler resolves.
    server: { deps: { inline: ["@hookform/resolvers"] } },
    // Some tests start a database or a compiler.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    typecheck: {
      enabled: true,
      include: ["{packages,tests}/**/*.test-d.{ts,tsx}"],
      exclude: ["**/node_modules/**", "tests/tools/**"],
      tsconfig: "tsconfig.types.json",
    },
  },
});
