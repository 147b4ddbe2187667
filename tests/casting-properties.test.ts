// Checks rules of casting that must hold for any enum, on randomly generated enums and inputs.
import { defineEnum, EnumError, loose } from "@polyenum/core";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { adapters, outcome } from "./support/adapters.ts";

const settings = { seed: 20261220, numRuns: 200 };

const name = fc.oneof(
  fc.string({ unit: "grapheme", minLength: 1, maxLength: 6 }).filter((text) => text.trim()),
  fc.constantFrom("constructor", "__proto__", "toString", "10", "a", "A", "in_progress"),
);
const options = fc.record(
  { accept: fc.constantFrom("any", "name", "value"), normalize: fc.constant(loose) },
  { requiredKeys: [] },
);
const enums = fc
  .constantFrom(fc.integer({ min: -20, max: 20 }), fc.maxSafeInteger(), fc.string({ maxLength: 4 }))
  .chain((value) =>
    fc.tuple(fc.array(fc.tuple(name, value), { minLength: 1, maxLength: 8 }), options),
  )
  .filter(([pairs]) => {
    const spellings = pairs.flatMap(([name, value]) => [...new Set([name, `${value}`])]);
    return new Set(spellings).size === spellings.length;
  })
  .map(([pairs, options]) => defineEnum(pairs, options));

const withInput = (anything) =>
  enums.chain((E) => {
    const spelling = fc.constantFrom(...E.names, ...E.values, ...E.spellings);
    const near = spelling.map((text) => ` ${text}`.toUpperCase());
    return fc.tuple(fc.constant(E), fc.oneof(spelling, near, anything));
  });

test("load undoes dump", () => {
  fc.assert(
    fc.property(enums, (E) => {
      expect(E.names.map(E.dump).map(E.load)).toEqual(E.names);
      expect(JSON.parse(JSON.stringify(E.values)).map(E.load)).toEqual(E.names);
    }),
    settings,
  );
});

test("cast accepts its own output, unless it takes only values", () => {
  fc.assert(
    fc.property(withInput(fc.anything()), ([E, input]) => {
      const name = E.cast(input);
      fc.pre(name !== undefined);
      expect(E.cast(E.options.accept === "value" ? E.dump(name) : name)).toBe(name);
    }),
    settings,
  );
});

test("nothing throws but parse, dump and load, and they throw only EnumError", () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const anything = fc.oneof(
    fc.anything({
      withBigInt: true,
      withNullPrototype: true,
      withBoxedValues: true,
      withObjectString: true,
    }),
    fc.string().map((text) => Symbol(text)),
    fc.constant(() => {}),
  );
  fc.assert(
    fc.property(withInput(anything), ([E, generated]) => {
      for (const input of [generated, revoked.proxy]) {
        const success = E.cast(input) !== undefined;
        expect(E.safeParse(input).success).toBe(success);
        expect(!E["~standard"].validate(input).issues).toBe(success);
        expect(E.equals(input, input)).toBe(success || E.is(input));
        for (const strict of [E.parse, E.dump, E.load]) {
          try {
            strict(input);
          } catch (error) {
            expect(error instanceof EnumError).toBe(true);
          }
        }
      }
    }),
    settings,
  );
});

test.each(adapters)("$name agrees with core", (adapter) => {
  fc.assert(
    fc.property(withInput(fc.jsonValue()), ([E, input]) => {
      const { success, data, issues } = E.safeParse(input);
      const expected = success ? { value: data } : { issues };
      expect(outcome(adapter, adapter.api.enumOf(E), input)).toEqual(expected);
    }),
    settings,
  );
});
