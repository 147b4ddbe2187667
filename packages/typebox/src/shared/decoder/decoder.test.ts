// Checks that `decoderOf` returns the same results and throws the same errors as TypeBox's
// `Decode`.
import { isDeepStrictEqual } from "node:util";
import { defineEnum, defineUnion, loose, withOptions } from "@polyenum/core";
import * as forTypeBox from "@polyenum/typebox";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import { Type as Type0 } from "@sinclair/typebox";
import { Value } from "@sinclair/typebox/value";
import * as fc from "fast-check";
import * as Type1 from "typebox";
import * as Value1 from "typebox/value";
import { describe, expect, test } from "vitest";

const Status = defineEnum({ pending: 0, shipped: 1, lost: 2 });
const Loose = withOptions(Status, { normalize: loose });
const Stored = withOptions(Status, { accept: "value" });

const versions = [
  {
    version: "0.34",
    api: forTypeBox,
    Type: Type0,
    decode: Value.Decode,
    transform: (schema, decode) => Type0.Transform(schema).Decode(decode).Encode(String),
    recursive: (name, make) => Type0.Recursive(make, { $id: name }),
    referring: (schema) => [[{ ...schema, $id: "Shared" }]],
  },
  {
    version: "1.x",
    api: forTypeBox1,
    Type: Type1,
    decode: Value1.Decode,
    transform: (schema, decode) => Type1.Codec(schema).Decode(decode).Encode(String),
    recursive: (name, make) => Type1.Cyclic({ [name]: make(Type1.Ref(name)) }, name),
    referring: (schema) => [{ Shared: schema }],
  },
];

function outcomeOf(run) {
  try {
    return { output: run() };
  } catch (error) {
    const { constructor: type, message, path } = error;
    return { type, message, path, first: error.error?.path, errors: error.cause?.errors };
  }
}

describe.each(versions)("decoderOf in TypeBox $version", (version) => {
  const { api, Type, decode, transform, recursive, referring } = version;
  const junk = fc.constantFrom(null, undefined, "", " ", false, 0, 7, "1", "junk", [], {}, [0]);
  const spelling = fc.constantFrom("pending", "shipped", 0, 1, "2");
  const spellings = fc.array(spelling, { maxLength: 3 });
  const counted = fc.record({ n: fc.nat(3), extra: fc.nat(1) }, { requiredKeys: ["n"] });
  const Count = Type.Object({ n: Type.Number() });
  const Event = defineUnion({ moved: { to: Status, count: api.standard(Count) }, gone: {} });

  /** Pairs a schema with a generator of inputs, most of which are valid for that schema. */
  const pair = (schema, good) => ({
    schema,
    inputs: fc.oneof({ arbitrary: good, weight: 14 }, { arbitrary: junk, weight: 1 }),
  });

  const leaves = [
    pair(api.enumOf(Status), spelling),
    pair(api.enumOf(Stored), spelling),
    pair(api.enumOf(Loose), fc.constantFrom("SHIPPED", " Lost", 0)),
    pair(api.enumOf({ Low: 0, High: 1 }), fc.constantFrom(0, 1, "0")),
    pair(api.enumOf(Status, { output: "value" }), spelling),
    pair(api.tagOf(Status, "shipped"), fc.constantFrom("shipped", 1)),
    pair(api.optionalOf(Status), spelling),
    pair(api.optionalOf(Status, { default: "lost" }), spelling),
    pair(api.nullableOf(Status), spelling),
    pair(api.openOf(Status), fc.oneof(spelling, fc.constant("other"))),
    pair(api.listOf(Status), fc.oneof(spelling, spellings)),
    pair(api.listOf(Stored), spellings),
    pair(api.listOf(Status, { output: "value" }), spellings),
    pair(api.listOf(Status, { min: 1, max: 2 }), spellings),
    pair(api.listOf(Status, { unique: true, optional: true }), spellings),
    pair(api.listOf(Status, { separator: "," }), fc.constantFrom("0,lost", ["1,2"], ["lost"])),
    pair(api.flagsOf({ Read: 1, Write: 2 }), fc.constantFrom(0, 3, "1", [2])),
    pair(
      api.unionOf(Event),
      fc.record({ type: fc.constantFrom("moved", "gone"), to: spelling, count: counted }),
    ),
    pair(Count, counted),
    pair(Type.String(), fc.constantFrom("pending", "a")),
    pair(Type.Number({ default: 5 }), fc.nat(2)),
    pair(api.plainOf(Status), spelling),
    pair(Type.Null(), fc.constant(null)),
    pair(Type.Literal("a"), fc.constant("a")),
    pair(Type.Unknown(), junk),
  ];

  function objectOf(fields, options) {
    const entries = Object.entries(fields);
    const properties = entries.map(([key, [{ schema }, isOptional]]) => [
      key,
      isOptional ? Type.Optional(schema) : schema,
    ]);
    const model = Object.fromEntries(entries.map(([key, [{ inputs }]]) => [key, inputs]));
    const requiredKeys = entries.filter(([, [, isOptional]]) => !isOptional).map(([key]) => key);
    const settings = { requiredKeys, noNullPrototype: true };
    return pair(
      Type.Object(Object.fromEntries(properties), options),
      fc.oneof(
        fc.record(model, settings),
        fc.record({ extra: spelling, ...model }, settings),
        fc.record(model, { ...settings, requiredKeys: requiredKeys.slice(1) }),
      ),
    );
  }

  function wrap(value) {
    if (value === "lost") throw new RangeError("Lost");
    return { was: value };
  }

  let trees = 0;
  function treeOf({ schema, inputs }) {
    const make = (Self) => Type.Object({ item: schema, next: Type.Union([Type.Null(), Self]) });
    const linked = (items) => items.reduce((next, item) => ({ item, next }), null);
    const chains = fc.array(inputs, { minLength: 1, maxLength: 3 }).map(linked);
    return pair(recursive(`Tree${trees++}`, make), chains);
  }

  const { node: pairs } = fc.letrec((tie) => {
    const node = tie("node");
    const field = fc.tuple(node, fc.boolean());
    const options = fc.constantFrom(
      {},
      {},
      { additionalProperties: false },
      { additionalProperties: true },
      { additionalProperties: api.enumOf(Status) },
      { minProperties: 2 },
    );
    const object = (...keys) =>
      fc
        .tuple(fc.record(Object.fromEntries(keys.map((key) => [key, field]))), options)
        .map(([fields, chosen]) => objectOf(fields, chosen));
    const keyed = (inputs, ...keys) =>
      fc.dictionary(fc.constantFrom(...keys), inputs, { maxKeys: 2, noNullPrototype: true });
    const unionOf = (parts) =>
      pair(Type.Union(parts.map(({ schema }) => schema)), fc.oneof(...parts.map((p) => p.inputs)));
    const tagged = (name, part) =>
      objectOf({ tag: [pair(api.tagOf(Status, name), fc.constant(name))], a: [part] });
    return {
      node: fc.oneof(
        { maxDepth: 3, depthSize: "medium" },
        fc.constantFrom(...leaves),
        object("a", "b"),
        fc
          .tuple(node, fc.constantFrom({}, {}, { uniqueItems: true }))
          .map(([{ schema, inputs }, bounds]) =>
            pair(Type.Array(schema, bounds), fc.array(inputs, { maxLength: 2 })),
          ),
        fc
          .tuple(node, node)
          .map(([a, b]) => pair(Type.Tuple([a.schema, b.schema]), fc.tuple(a.inputs, b.inputs))),
        node.map(({ schema, inputs }) =>
          pair(Type.Record(Type.String(), schema), keyed(inputs, "x", "y", "constructor", "\n")),
        ),
        node.map(({ schema, inputs }) =>
          pair(api.recordOf(Status, schema, { partial: true }), keyed(inputs, "0", "lost")),
        ),
        fc.tuple(node, node).map(unionOf),
        fc.tuple(node, node).map(([a, b]) => unionOf([tagged("lost", a), tagged("shipped", b)])),
        fc.tuple(object("a"), fc.oneof(object("b"), object("a"))).map(([a, b]) =>
          pair(
            Type.Intersect([a.schema, b.schema]),
            fc.tuple(a.inputs, b.inputs).map(([left, right]) => ({ ...left, ...right })),
          ),
        ),
        node.map(({ schema, inputs }) => pair(transform(schema, wrap), inputs)),
        // Avoid nesting one recursive schema in another, because TypeBox 1.x's `Decode` skips the
        // codecs of the inner schema.
        node.filter(({ schema }) => !JSON.stringify(schema).includes("$defs")).map(treeOf),
      ),
    };
  });

  test("equals Decode on generated schemas and inputs, and changes no input", async () => {
    const counts = { output: 0, thrown: 0 };
    const schemas = await fc.sample(pairs, { seed: 12, numRuns: 300 });
    for (const [seed, { schema, inputs }] of schemas.entries()) {
      const decoder = api.decoderOf(schema);
      for (const sample of await fc.sample(inputs, { seed, numRuns: 6 })) {
        const [input, twin] = [structuredClone(sample), structuredClone(sample)];
        const expected = outcomeOf(() => decode(schema, twin));
        const actual = outcomeOf(() => decoder(input));
        expect(
          isDeepStrictEqual(actual, expected),
          JSON.stringify({ actual, expected, input, schema }),
        ).toBe(true);
        expect(input).toEqual(structuredClone(sample));
        counts["output" in expected ? "output" : "thrown"]++;
      }
    }
    expect(Math.min(counts.output, counts.thrown)).toBeGreaterThan(300);
  }, 60_000);

  test("reads frozen input", () => {
    const schema = Type.Object({ rows: Type.Array(Type.Object({ status: api.enumOf(Status) })) });
    const input = Object.freeze({ rows: Object.freeze([Object.freeze({ status: 1 })]) });
    expect(api.decoderOf(schema)(input)).toEqual({ rows: [{ status: "shipped" }] });
  });

  test.each([
    [
      "an instance",
      () =>
        new (class {
          status = 1;
        })(),
    ],
    ["an object without a prototype", () => Object.assign(Object.create(null), { status: 1 })],
    ["a key that is not enumerable", () => Object.defineProperty({}, "status", { value: 1 })],
    ["a key that every object has", () => ({ status: 1, valueOf: 0 })],
  ])("gives what Decode gives for %s", (_name, make) => {
    const status = api.enumOf(Status);
    for (const schema of [Type.Object({ status }), Type.Object({ status, valueOf: status })]) {
      expect(outcomeOf(() => api.decoderOf(schema)(make()))).toEqual(
        outcomeOf(() => decode(schema, make())),
      );
    }
  });

  test("a transform that changes its argument gets a copy", () => {
    const grown = transform(api.listOf(Status), (list) => list.push("lost"));
    const emptied = transform(Count, (count) => delete count.n);
    const input = [["pending"], { n: 1 }];
    expect(api.decoderOf(Type.Tuple([grown, emptied]))(input)).toEqual([2, true]);
    expect(input).toEqual([["pending"], { n: 1 }]);
  });

  test("follows the references that it is given", () => {
    const schema = Type.Object({
      all: api.recordOf(Status, Type.Ref("Shared"), { partial: true }),
    });
    const references = referring(Type.Object({ status: api.enumOf(Status) }));
    const decoder = api.decoderOf(Type.Tuple([schema, Type.Ref("Shared")]), ...references);
    expect(decoder([{ all: { 0: { status: 1 } } }, { status: "2" }])).toEqual([
      { all: { pending: { status: "shipped" } } },
      { status: "lost" },
    ]);
    expect(() => decoder([{ all: {} }, { status: null }])).toThrow();
  });

  test("runs a user's transform once, and only on input that is valid throughout", () => {
    const seen = [];
    const note = transform(Type.String(), (text) => seen.push(text));
    const decoder = api.decoderOf(Type.Object({ note, status: api.enumOf(Status) }));
    expect(() => decoder({ note: "bad", status: "junk" })).toThrow();
    expect(decoder({ note: "good", status: 0 })).toEqual({ note: 1, status: "pending" });
    expect(seen).toEqual(["good"]);
  });

  test("0 stays the member beside null, and no blank becomes it", () => {
    const status = api.enumOf(Status);
    expect([0, null].map(api.decoderOf(Type.Union([Type.Null(), status])))).toEqual([
      "pending",
      null,
    ]);
    const decoder = api.decoderOf(Type.Object({ status }));
    for (const blank of [null, "", " ", false, undefined])
      expect(() => decoder({ status: blank })).toThrow();
  });
});
