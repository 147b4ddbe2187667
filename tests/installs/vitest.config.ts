import { defineConfig } from "vitest/config";

// These tests install from the registry.
export default defineConfig({
  test: {
    globalSetup: "support/setup.ts",
    // Each worker only waits for the commands that it starts.
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
