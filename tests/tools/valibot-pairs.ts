import { defineUnion } from "@polyenum/core";
import {
  enumOf,
  listOf,
  nullableOf,
  openOf,
  optionalOf,
  plainOf,
  recordOf,
  tagOf,
  unionOf,
} from "@polyenum/valibot";
import * as v from "valibot";

const Native = { Pending: "pending", Shipped: "shipped" };

/**
 * Returns a pair for each schema function: polyenum's schema, and the equivalent that a user would
 * write with `v.picklist`.
 */
export function pairsOf(E) {
  const plain = v.picklist(E.names);
  const count = v.pipe(v.number(), v.minValue(1));
  return {
    enumOf: [enumOf(E), plain],
    plainOf: [plainOf(E), plain],
    tagOf: [tagOf(E, "shipped"), v.picklist(["shipped"])],
    optionalOf: [optionalOf(E), v.optional(plain)],
    "optionalOf with a default": [
      optionalOf(E, { default: "pending" }),
      v.optional(plain, "pending"),
    ],
    listOf: [listOf(E), v.optional(v.array(plain), [])],
    "an optional listOf": [listOf(E, { optional: true }), v.optional(v.array(plain))],
    "listOf with a separator": [listOf(E, { separator: "," }), v.optional(v.array(plain), [])],
    nullableOf: [nullableOf(E), v.optional(v.nullable(plain))],
    "a native enum": [enumOf(Native), v.picklist(Object.values(Native))],
    openOf: [
      openOf(E),
      v.union([plain, v.pipe(v.string(), v.regex(/\S/)), v.pipe(v.number(), v.integer())]),
    ],
    recordOf: [recordOf(E, count), v.strictObject({ pending: count, shipped: count })],
    unionOf: [
      unionOf(defineUnion({ pending: {}, shipped: { count, next: E } }, { tags: E })),
      v.variant("type", [
        v.object({ type: v.picklist(["pending"]) }),
        v.object({ type: v.picklist(["shipped"]), count, next: plain }),
      ]),
    ],
  };
}
