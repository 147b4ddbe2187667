import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,tests,examples}/**/*.test.{ts,tsx}"],
    // Some tests start a database or a compiler.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    typecheck: {
      enabled: true,
      include: ["{packages,tests}/**/*.test-d.{ts,tsx}"],
      tsconfig: "tsconfig.types.json",
    },
  },
});
