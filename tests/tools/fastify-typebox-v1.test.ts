// Tests how Fastify's Ajv, Fastify's serializer, @fastify/swagger and Ajv in strict mode read
// polyenum's schemas for TypeBox 1.x.
import swagger from "@fastify/swagger";
import { defineUnion, withOptions } from "@polyenum/core";
import * as ours from "@polyenum/typebox/v1";
import Ajv from "ajv";
import Fastify from "fastify";
import * as Type from "typebox";
import { Compile } from "typebox/compile";
import { describe, expect, onTestFinished, test } from "vitest";
import { enums } from "./enums.ts";

const { enumOf, listOf, openOf, optionalOf } = ours;
const Count = Type.Object({ n: Type.Number() });
const counts = { pending: { n: 1 }, shipped: { n: 2 } };

/**
 * Returns a case for each schema function, with polyenum's schema, TypeBox's own equivalent, a
 * valid input and an invalid input.
 */
function casesOf(E) {
  const plain = Type.Enum([...E.names]);
  const U = defineUnion({ moved: { to: E, count: ours.standard(Count) } });
  const moved = { type: "moved", to: "shipped", count: { n: 1 } };
  const Moved = Type.Object({ type: Type.Literal("moved"), to: plain, count: Count });
  return [
    ["enumOf", ours.enumOf(E), plain, "shipped", "junk"],
    ["plainOf", ours.plainOf(E), plain, "shipped", "junk"],
    ["tagOf", ours.tagOf(E, "shipped"), Type.Enum(["shipped"]), "shipped", "pending"],
    ["optionalOf", ours.optionalOf(E), Type.Optional(plain), "shipped", "junk"],
    ["listOf", ours.listOf(E), Type.Array(plain), ["shipped"], ["junk"]],
    ["nullableOf", ours.nullableOf(E), Type.Union([Type.Null(), plain]), "shipped", "junk"],
    [
      "an optional list",
      ours.listOf(E, { optional: true }),
      Type.Optional(Type.Array(plain)),
      ["shipped"],
      ["junk"],
    ],
    [
      "a separator",
      ours.listOf(E, { separator: "," }),
      Type.Array(plain),
      ["shipped", "pending"],
      "shipped,junk",
    ],
    ["flagsOf", ours.flagsOf({ Read: 1, Write: 2 }), Type.Integer({ maximum: 3 }), 3, 4],
    ["a native enum", ours.enumOf({ Low: 0, High: 1 }), Type.Enum([0, 1]), 1, "High"],
    ["openOf", ours.openOf(E), Type.String({ minLength: 1 }), "other", ""],
    [
      "recordOf",
      ours.recordOf(E, Count),
      Type.Record(plain, Count),
      counts,
      { ...counts, shipped: {} },
    ],
    ["unionOf", ours.unionOf(U), Type.Union([Moved]), moved, { ...moved, to: "junk" }],
  ].flatMap(([name, our, own, good, bad]) => [
    { title: name, schema: our, good, bad },
    { title: `a spread of ${name}`, schema: { ...our, description: "A copy" }, good, bad },
    { title: `the plain form of ${name}`, schema: own, good, bad },
  ]);
}

async function serve(schema) {
  const app = Fastify();
  onTestFinished(() => app.close());
  const transform = ({ schema, url }) => ({ schema: ours.openApiOf(schema), url });
  await app.register(swagger, { openapi: {}, transform });
  const body = Type.Object({ s: schema });
  app.post("/", { schema: { body, response: { 200: body } } }, async (request) => request.body);
  await app.ready();
  return { app, post: (s) => app.inject({ method: "POST", url: "/", body: { s } }) };
}

const described = enums.flatMap(({ kind, E }) => [
  { kind, E },
  { kind: `${kind}, described by name,`, E: withOptions(E, { describeAs: "name" }) },
]);

describe.each(described)("a $kind enum", ({ E }) => {
  describe.each(casesOf(E))("$title", ({ schema, good, bad }) => {
    test("Fastify checks the request and writes the reply", async () => {
      const { post } = await serve(schema);
      expect((await post(good)).json()).toEqual({ s: good });
      expect((await post(bad)).statusCode).toBe(400);
    });

    test("@fastify/swagger documents it, with nothing of its insides", async () => {
      const { app } = await serve(schema);
      const { content } = app.swagger().paths["/"].post.requestBody;
      const documented = content["application/json"].schema.properties.s;
      expect(JSON.stringify(documented)).not.toMatch(/"(if|then|~\w+)"/);
      expect(new Ajv({ strict: false }).validate(documented, bad)).toBe(false);
    });

    test("strict Ajv and Compile check by it", () => {
      const body = Type.Object({ s: schema });
      const compiled = Compile(body);
      const checks = [body, JSON.parse(JSON.stringify(body))].map((form) =>
        new Ajv({ strict: true }).compile(form),
      );
      for (const check of [...checks, (input) => compiled.Check(input)]) {
        expect([check({ s: good }), check({ s: bad })]).toEqual([true, false]);
      }
    });
  });
});

test.each(Object.entries({ enumOf, optionalOf, listOf, openOf }))(
  "Fastify makes no blank member 0 of %s, described by value",
  async (_name, make) => {
    const E = withOptions(enums.at(-1).E, { describeAs: "value" });
    const { post } = await serve(make(E));
    for (const blank of [null, "", " ", false]) {
      expect([(await post(blank)).json().s].flat()).not.toContain(0);
    }
  },
);
