// Pairs each of polyenum's zod schemas with the plain zod schema that it replaces. The tests of
// tools that read zod schemas share these cases.
import { defineEnum, defineUnion, withOptions } from "@polyenum/core";
import * as ours from "@polyenum/zod";
import Ajv from "ajv";
import * as z from "zod";
import { enums } from "./enums.ts";

const Native = { PENDING: "pending", SHIPPED: "shipped" };

/**
 * Returns a case for each schema function. `data` is valid for both `plain` and `ours`, and parses
 * to itself. `sent` is the same data spelled with stored values, and `junk` is invalid.
 */
function casesOf(E) {
  const plain = z.enum(E.names);
  const value = E.dump("shipped");
  const member = { data: "shipped", sent: value, junk: "junk" };
  const list = { data: ["shipped"], sent: [value], junk: ["junk"] };
  const variants = { card: { status: E, amount: z.number() }, cash: {} };
  return [
    { name: "enumOf", plain, ours: ours.enumOf(E), ...member },
    { name: "plainOf", plain, ours: ours.plainOf(E), ...member, sent: "shipped" },
    { name: "tagOf", plain: z.enum(["shipped"]), ours: ours.tagOf(E, "shipped"), ...member },
    { name: "optionalOf", plain: plain.optional(), ours: ours.optionalOf(E), ...member },
    {
      name: "optionalOf with a default",
      plain: plain.default("pending"),
      ours: ours.optionalOf(E, { default: "pending" }),
      ...member,
    },
    { name: "nullableOf", plain: plain.nullish(), ours: ours.nullableOf(E), ...member },
    {
      name: "a native enum",
      plain: z.enum(Native),
      ours: ours.enumOf(Native),
      ...member,
      sent: "shipped",
    },
    {
      name: "listOf, optional",
      plain: z.array(plain).optional(),
      ours: ours.listOf(E, { optional: true }),
      ...list,
    },
    {
      name: "listOf with a separator",
      plain: z.array(plain),
      ours: ours.listOf(E, { separator: "," }),
      ...list,
    },
    {
      name: "flagsOf",
      plain: z.array(plain),
      ours: ours.flagsOf(defineEnum({ pending: 1, shipped: 2 }, E.options)),
      ...list,
      sent: 2,
    },
    { name: "listOf", plain: z.array(plain), ours: ours.listOf(E), ...list },
    {
      name: "listOf with bounds",
      plain: z.array(plain).min(1).max(2),
      ours: ours.listOf(E, { min: 1, max: 2, unique: true }),
      ...list,
    },
    {
      name: "openOf",
      plain: z.union([plain, z.string().regex(/\S/), z.int()]),
      ours: ours.openOf(E),
      ...member,
      junk: { junk: 1 },
    },
    {
      name: "recordOf",
      plain: z.record(plain, z.string()),
      ours: ours.recordOf(E, z.string()),
      data: { pending: "a", shipped: "b" },
      sent: { [E.dump("pending")]: "a", [value]: "b" },
      junk: { pending: 1, shipped: "b" },
    },
    {
      name: "unionOf",
      plain: z.discriminatedUnion("type", [
        z.object({ type: z.enum(["card"]), status: plain, amount: z.number() }),
        z.object({ type: z.enum(["cash"]) }),
      ]),
      ours: ours.unionOf(defineUnion(variants)),
      data: { type: "card", status: "shipped", amount: 5 },
      sent: { type: "card", status: value, amount: 5 },
      junk: { type: "card", status: "junk", amount: 5 },
    },
  ];
}

/** Returns every case for every kind of enum, with `options` applied to the enum. */
export const casesWith = (options = {}) =>
  enums.flatMap(({ kind, E }) =>
    casesOf(withOptions(E, options)).map((one) => ({ ...one, title: `${one.name}, ${kind}` })),
  );

/**
 * Returns every case twice: once for the plain schema, and once for polyenum's. Each result has
 * `schema`, an object schema whose field `s` is the schema being tested.
 */
export const sidesWith = (options = {}) =>
  casesWith(options).flatMap((one) => [
    { ...one, title: `${one.title}, plain`, schema: z.object({ s: one.plain }), sent: one.data },
    { ...one, title: `${one.title}, ours`, schema: z.object({ s: one.ours }) },
  ]);

/**
 * Returns, for each of `fields`, whether a JSON Schema accepts an object with that value as its
 * field `s`.
 */
export function verdicts(json, ...fields) {
  const check = new Ajv({ strict: false }).compile({ ...json, $schema: undefined });
  return fields.map((s) => check({ s }));
}

/**
 * Returns the parts of a JSON Schema whose `enum` list is faulty. A list is faulty if its schema
 * has no `type`, if it contains "", or if it contains `null` although the schema is not `nullable`.
 */
export function uncleanLists(json) {
  if (typeof json !== "object" || json === null) return [];
  const isNullable = json.nullable === true;
  const isBlank = (one) => one === "" || (one === null && !isNullable);
  const isUnclean = json.enum && (!json.type || json.enum.some(isBlank));
  return [...(isUnclean ? [json] : []), ...Object.values(json).flatMap(uncleanLists)];
}
