// Tests unions whose fields transform their input: what such a union stores, what it loads, and
// which values `is` accepts.
import { defineUnion, EnumError, lazy, toJsonSchema } from "@polyenum/core";
import { standard } from "@polyenum/io-ts";
import { unionOf } from "@polyenum/zod";
import { Validator } from "@seriousme/openapi-schema-validator";
import * as fc from "fast-check";
import * as t from "io-ts";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";

const holding = (it) => defineUnion({ held: { it } });
const cents = z.number().transform((n) => n * 100);
const Price = defineUnion({ price: { cents } });

class Point {
  constructor(x) {
    this.x = x;
  }
  double() {
    return this.x * 2;
  }
}
const point = z.object({ x: z.number() }).transform(({ x }) => new Point(x));

test("load gives what dump was given, or dump throws and names the field", () => {
  const integer = fc.integer({ min: -50, max: 50 });
  const text = fc.string({ maxLength: 5 });
  const fromText = new t.Type(
    "N",
    t.number.is,
    (s, c) => (t.string.is(s) ? t.success(s.length) : t.failure(s, c)),
    (n) => "x".repeat(n),
  );
  const leaves = fc.constantFrom(
    [cents, integer],
    [z.number().transform((n) => Math.min(n * 10, 100)), integer],
    [z.number().transform((n) => -n - 1), integer],
    [
      z
        .number()
        .max(50)
        .transform((n) => n + 30),
      integer,
    ],
    [z.string().trim(), text],
    [z.string().transform((s) => `${s}!`), text],
    [z.string().transform((s) => s.length), text],
    [z.coerce.date().transform((at) => new Date(+at + 1)), integer],
    [point, fc.record({ x: integer })],
  );
  const fields = leaves.chain(([schema, input]) =>
    fc.constantFrom(
      [schema, input],
      [z.array(schema), fc.array(input, { maxLength: 3 })],
      [z.object({ a: schema, b: cents }), fc.record({ a: input, b: integer })],
      [holding(schema), fc.record({ type: fc.constant("held"), it: input })],
      [
        v.pipe(
          v.number(),
          v.transform((n) => n * 2),
        ),
        integer,
      ],
      [standard(fromText), text],
    ),
  );
  const outcomes = new Set();
  fc.assert(
    fc.property(
      fields.chain(([schema, input]) => fc.tuple(fc.constant(holding(schema)), input)),
      ([U, it]) => {
        const data = U.parse({ type: "held", it });
        let stored = null;
        try {
          stored = U.dump(data);
        } catch (error) {
          expect(error).toBeInstanceOf(EnumError);
          expect(error.message).toMatch(/\(at it/);
          outcomes.add("refused");
          return;
        }
        expect(U.load(stored)).toEqual(data);
        outcomes.add("stored");
      },
    ),
    { seed: 20261220, numRuns: 500 },
  );
  expect(outcomes.size).toBe(2);
});

test("a stored number is not transformed again, while a date beside it is revived", () => {
  const U = holding(z.object({ cents, at: z.coerce.date() }));
  const data = U.parse({ type: "held", it: { cents: 5, at: 0 } });
  expect(data.it).toEqual({ cents: 500, at: new Date(0) });
  expect(U.load(JSON.parse(JSON.stringify(U.dump(data))))).toEqual(data);
});

test("dump refuses what would load as something else", () => {
  expect(() => holding(z.string().trim()).dump({ type: "held", it: " a" })).toThrow(
    'The field "it" of "held" would load as something else',
  );
});

describe("a constructor", () => {
  const Order = defineUnion({ order: { total: lazy(() => Price) } });
  const made = Price.of.price({ cents: 5 });

  test.each([
    ["a constructor", made],
    ["parse", Price.parse({ type: "price", cents: 5 })],
    ["load", Price.load({ type: "price", cents: 500 })],
  ])("does not transform again what %s returned", (_title, total) => {
    expect(Order.of.order({ total }).total.cents).toBe(500);
    expect(holding(Order).of.held({ it: Order.of.order({ total }) }).it.total.cents).toBe(500);
    expect(holding(z.array(unionOf(Price))).of.held({ it: [total] }).it[0].cents).toBe(500);
    expect(Price.of.price(total).cents).toBe(500);
  });

  test("transforms plain input, and checks data that was changed since", () => {
    expect(Order.of.order({ total: { type: "price", cents: 5 } }).total.cents).toBe(500);
    const total = Object.assign(Price.of.price({ cents: 5 }), { cents: "x" });
    expect(() => Order.of.order({ total })).toThrow("(at total.cents)");
  });
});

describe("is", () => {
  const isHeld = (field, it) => holding(field).is({ type: "held", it });

  test("refuses plain data where the field makes a class", () => {
    expect([isHeld(point, new Point(1)), isHeld(point, { x: 1 })]).toEqual([true, false]);
    expect(isHeld(z.array(point), [{ x: 1 }])).toBe(false);
  });

  test("sees a change inside a date or a URL", () => {
    const midnight = z.date().transform((at) => new Date(Math.floor(at / 864e5) * 864e5));
    expect([0, 1].map((time) => isHeld(midnight, new Date(time)))).toEqual([true, false]);
    const origin = z.instanceof(URL).transform((url) => new URL(url.origin));
    const urls = ["https://a.example/", "https://a.example/b"].map((url) => new URL(url));
    expect(urls.map((url) => isHeld(origin, url))).toEqual([true, false]);
  });
});

describe("OpenAPI 3.0", () => {
  const describe30 = (U) => toJsonSchema(U, { io: "input", target: "openapi-3.0" });
  const money = z.object({ amount: z.number() }).meta({ id: "Money" });

  test.each([
    ["a lazy field", holding(lazy(() => Price)), "cents"],
    ["a field with an id", holding(money), "amount"],
    ["one inside a field", holding(z.object({ definitions: z.array(money) })), "amount"],
  ])("a union with %s gives a valid document", async (_title, U, inside) => {
    const schemas = { U: describe30(U) };
    const info = { title: "", version: "1" };
    const document = { openapi: "3.0.3", info, paths: {}, components: { schemas } };
    expect(await new Validator().validate(document)).toEqual({ valid: true });
    expect(JSON.stringify(schemas)).toContain(inside);
    expect(JSON.stringify(schemas)).not.toContain("$ref");
  });

  test("a recursive union gets a clear error", () => {
    const Chain = defineUnion({ end: {}, link: { next: lazy(() => Chain) } });
    for (const U of [Chain, holding(Chain)]) expect(() => describe30(U)).toThrow('"openapi-3.1"');
  });
});
