// Limits the size of polyenum's bundles. A size can be tested because it is the same on every run.
// Speed varies between runs, so no test limits it.
import { expect, test } from "vitest";
import { ADAPTERS, addedSize, bundle, coreSize } from "./sizes.ts";

// The goal is 2,800 bytes. `defineEnum` is larger because it includes the code that makes labels
// from names for the `annotate` option.
test("defineEnum alone does not grow", () => {
  expect(coreSize()).toBeLessThanOrEqual(3149);
});

// The goal is 1,200 bytes for each adapter. Every adapter is larger than that, so these ceilings
// stop further growth. The limits for zod, zod/mini and valibot are in apps.test.ts.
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
