import { defineConfig } from "vitest/config";

// These tests install from the registry.
export default defineConfig({ test: { testTimeout: 600_000, hookTimeout: 600_000 } });
