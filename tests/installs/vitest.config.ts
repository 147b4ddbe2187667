import { defineConfig } from "vitest/config";

// These tests install packages from the npm registry, so they have long timeouts.
export default defineConfig({
  test: {
    globalSetup: "support/setup.ts",
    // Two workers can run even on a small machine, because each worker only waits for the commands
    // that it starts.
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
