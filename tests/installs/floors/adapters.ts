// Replaces tests/support/adapters.ts when the conformance suite runs against an installed project.
// It keeps only the adapters whose validator is being tested.
import { expect } from "vitest";
import { adapters as all } from "../../support/adapters.ts";

export * from "../../support/adapters.ts";

const { folder, format, names } = JSON.parse(process.env.POLYENUM_FLOOR);
export const adapters = all.filter(({ name }) => new RegExp(names).test(name));

// This loop checks that each adapter was loaded from the installed project, and in the expected
// module format. It makes the adapter throw, and reads the file paths in the error's stack.
for (const { api } of adapters) {
  for (const part of [`${folder}/node_modules/@polyenum/`, format === "cjs" ? ".cjs:" : ".mjs:"])
    expect(() => api.enumOf(null)).toThrow(
      expect.objectContaining({ stack: expect.stringContaining(part) }),
    );
}
