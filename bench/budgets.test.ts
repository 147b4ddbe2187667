// Sizes are the same on every run, so they are tests. Speed is not.
import { expect, test } from "vitest";
import { ADAPTERS, addedSize, bundle, coreSize } from "./sizes.ts";

// The aim is 2,800 bytes. The labels that `annotate` makes from names take it past that.
test("defineEnum alone does not grow", () => {
  expect(coreSize()).toBeLessThanOrEqual(3149);
});

// Every adapter is over the 1,200 bytes that we aim for. None may grow past these.
// `apps.test.ts` has the budgets of zod, zod/mini and valibot.
const CEILINGS = {
  "zod/v3": 3000,
  "io-ts": 2000,
  typebox: 3300,
  "typebox/v1": 2950,
};

test.each(Object.keys(CEILINGS))("what enumOf from %s adds does not grow", (adapter) => {
  expect(addedSize("enumOf", adapter)).toBeLessThanOrEqual(CEILINGS[adapter]);
});

test("the enum functions bring no union code with them", () => {
  const imports = (names) => bundle(`export { ${names} } from "@polyenum/core";`);
  expect(imports("defineUnion")).toMatch(/cyclic.*\$defs|\$defs.*cyclic/s);
  expect(imports("defineEnum, pick, omit, extend, match, toJsonSchema")).not.toMatch(
    /cyclic|\$defs/,
  );
});

test.each(["core", "core/adapter", "sql", "sql/pg", ...ADAPTERS])(
  "%s leaves no code behind when nothing is used",
  (entry) => {
    const code = bundle(
      `import * as unused from "@polyenum/${entry}"; export { defineEnum } from "@polyenum/core";`,
    );
    expect(code).toHaveLength(bundle('export { defineEnum } from "@polyenum/core";').length);
  },
);
