// Stands in for the suite's list of adapters, and keeps those whose validator is being tested.
import { expect } from "vitest";
import { adapters as all } from "../../support/adapters.ts";

export * from "../../support/adapters.ts";

const { folder, format, names } = JSON.parse(process.env.POLYENUM_FLOOR);
export const adapters = all.filter(({ name }) => new RegExp(names).test(name));

// An error's stack shows that each adapter comes from the right install, in the right format.
for (const { api } of adapters) {
  for (const part of [`${folder}/node_modules/@polyenum/`, format === "cjs" ? ".cjs:" : ".mjs:"])
    expect(() => api.enumOf(null)).toThrow(
      expect.objectContaining({ stack: expect.stringContaining(part) }),
    );
}
