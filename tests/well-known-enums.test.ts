// Tests real-world enums: HTTP status codes, process signals and currencies.
import { STATUS_CODES } from "node:http";
import { constants } from "node:os";
import { defineEnum, fromNative, labelOf, loose } from "@polyenum/core";
import { describe, expect, test } from "vitest";
import { adapters, outcome } from "./support/adapters.ts";

const Http = defineEnum(
  Object.entries(STATUS_CODES).map(([code, text]) => [text, Number(code)]),
  { normalize: loose },
);
const Signal = fromNative(constants.signals);
const Currency = defineEnum(Intl.supportedValuesOf("currency"), { name: "currency" });

test("HTTP status codes cast from numbers, text and constants' names", () => {
  expect([404, "404", "Not Found", "NOT_FOUND", "notFound"].map(Http.cast)).toEqual(
    Array(5).fill("Not Found"),
  );
  expect(Http.dump("I'm a Teapot")).toBe(418);
});

test("signals that repeat a value become aliases", () => {
  expect(Signal.member("SIGABRT").aliases).toEqual(["SIGIOT"]);
  for (const [name, value] of Object.entries(constants.signals))
    expect(Signal.dump(name)).toBe(value);
});

test("currencies keep their labels, and their errors stay short", () => {
  expect(Currency.names.length).toBeGreaterThan(100);
  expect(labelOf(Currency, "USD")).toBe("USD");
  expect(Currency.safeParse("usd").issues[0].message).toBe(
    'Invalid currency "usd": did you mean "USD"?',
  );
  expect(Currency.safeParse("gold").issues[0].message.length).toBeLessThan(100);
});

describe.each(adapters)("$name", (adapter) => {
  test("casts every member of each", () => {
    for (const E of [Http, Signal, Currency]) {
      const schema = adapter.array(adapter.api.enumOf(E));
      expect(outcome(adapter, schema, [...E.values])).toEqual({ value: E.names });
    }
  });
});
