// If text matches no member at first, `normalize: loose` tries again with more forgiving rules for
// punctuation. A function that merely calls `loose` makes only the first attempt, so this test uses
// such a function as the baseline.
import { defineEnum, loose } from "@polyenum/core";
import * as fc from "fast-check";
import { expect, test } from "vitest";

const text = fc
  .array(fc.constantFrom(..."aAb1 .'’/-+"), { minLength: 1, maxLength: 3 })
  .map((characters) => characters.join(""));

function defineIfValid(names, options) {
  try {
    return defineEnum(names, options);
  } catch {
    return undefined;
  }
}

test("the later attempts never break a definition, or change a match of the first", () => {
  let gained = 0;
  const texts = (maxLength) => fc.uniqueArray(text, { minLength: 1, maxLength });
  fc.assert(
    fc.property(texts(6), texts(2), fc.array(text, { minLength: 40 }), (names, blank, inputs) => {
      const control = defineIfValid(names, { blank, normalize: (one) => loose(one) });
      fc.pre(control !== undefined);
      const E = defineEnum(names, { blank, normalize: loose });
      for (const input of inputs) {
        const { data, issues } = control.safeParse(input);
        if (data) expect(E.cast(input)).toBe(data);
        else if (issues[0].code === "required") expect(E.cast(input)).toBeUndefined();
        else if (E.cast(input)) gained++;
      }
    }),
    { seed: 24, numRuns: 500 },
  );
  expect(gained).toBeGreaterThan(20);
});
