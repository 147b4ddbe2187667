// A union's field may transform its input, such as from cents to euros. These tests check that a
// constructor does not apply the transform again to a value that a union has already returned.
import { defineUnion, extend, lazy } from "@polyenum/core";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { adapters } from "../support/adapters.ts";

const holding = (it) => defineUnion({ held: { it } });
const euros = z.number().transform((cents) => Math.floor(cents / 100));

describe.each([
  ["rounds", euros, 500, 5],
  ["refuses its own output", z.number().min(100).pipe(euros), 500, 5],
  ["changes the type", z.string().transform((text) => text.length), "four", 4],
  ["stands in an object", z.object({ euros }), { euros: 500 }, { euros: 5 }],
  ["stands in a list", z.array(euros), [500], [5]],
])("a transform that %s", (_title, field, input, output) => {
  const U = holding(field);
  const expected = { type: "held", it: output };
  const makers = [() => U.of.held({ it: input }), () => U.parse({ type: "held", it: input })];

  test.each(makers)("runs once, alone or nested (%#)", (make) => {
    expect(U.of.held(U.of.held(make()))).toEqual(expected);
    expect(holding(U).of.held({ it: make() }).it).toEqual(expected);
    const Outer = holding(lazy(() => holding(U)));
    expect(Outer.of.held({ it: { type: "held", it: make() } }).it.it).toEqual(expected);
  });

  test.each(adapters)("runs once inside a field from $name", (adapter) => {
    const { unionOf, standard = (schema) => schema } = adapter.api;
    const inList = holding(standard(adapter.array(unionOf(U))));
    const inObject = holding(standard(adapter.object({ one: unionOf(U) })));
    const [make] = makers;
    expect(inList.of.held({ it: [make()] }).it).toEqual([expected]);
    expect(inObject.of.held({ it: { one: make() } }).it).toEqual({ one: expected });
  });
});

test("a value is checked by a field that did not make it", () => {
  const U = holding(euros);
  const Tight = extend(U, { held: { it: z.number().min(10) } });
  expect(() => Tight.of.held(U.of.held({ it: 500 }))).toThrow("(at it)");
});

test("an object that was changed deep inside is checked", () => {
  const U = holding(z.object({ euros }));
  const made = U.of.held({ it: { euros: 500 } });
  made.it.euros = "x";
  expect(() => U.of.held(made)).toThrow("(at it.euros)");
});

test("parse treats a made value as input, even while a constructor runs", () => {
  const U = holding(euros);
  const made = U.of.held({ it: 500 });
  const Asking = holding(z.null().transform(() => U.parse(made).it));
  expect([U.parse(made).it, Asking.of.held({ it: null }).it]).toEqual([0, 0]);
});
