// Tests the JSON Schema and OpenAPI documents that tools generate from polyenum's zod schemas,
// mainly with the options `annotate` and `id`.
import "reflect-metadata";
import { OpenApiGeneratorV3, OpenApiGeneratorV31 } from "@asteasolutions/zod-to-openapi";
import { Body, Controller, Module, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { SwaggerModule } from "@nestjs/swagger";
import { defineEnum, defineUnion } from "@polyenum/core";
import * as classic from "@polyenum/zod";
import * as mini from "@polyenum/zod/mini";
import { Ajv } from "ajv";
import { cleanupOpenApiDoc, createZodDto } from "nestjs-zod";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as zm from "zod/mini";
import { createSchema } from "zod-openapi";

const members = { read: { value: 1, description: "May look" }, write: 2 };

const fieldsOf = (p, E) => ({
  optional: p.optionalOf(E),
  nullable: p.nullableOf(E),
  one: p.enumOf(E),
  worded: p.enumOf(E, { message: "No" }),
  preset: p.optionalOf(E, { default: "write" }),
  list: p.listOf(E, { unique: true }),
  patch: p.listOf(E, { optional: true }),
  open: p.openOf(E),
  flags: p.flagsOf(E),
  union: p.unionOf(defineUnion({ grant: { to: E, also: p.optionalOf(E) }, none: {} })),
  ...(p === classic && { described: p.enumOf(E).describe("A right") }),
});

const scalars = ["read", "write", "lost", 1, 2, 3, "1", "", null];
const inputs = scalars.flatMap((x) => [x, [x], { type: "grant", to: x }, { read: x, write: x }]);

const generated = (Generator) => (schema) => {
  const root = { type: "schema", schema: schema.meta({ id: "Root" }) };
  const { schemas } = new Generator([root]).generateComponents().components;
  return { ...schemas.Root, components: { schemas } };
};
const created = (openapiVersion) => (root, io) => {
  const { schema, components } = createSchema(root, { io, openapiVersion });
  return { ...schema, components: { schemas: components } };
};

async function nested(schema) {
  class Root extends createZodDto(schema) {}
  class Routes {
    create() {}
  }
  const { prototype } = Routes;
  Reflect.defineMetadata("design:paramtypes", [Root], prototype, "create");
  Body()(prototype, "create", 0);
  Post()(prototype, "create", Object.getOwnPropertyDescriptor(prototype, "create"));
  Controller()(Routes);
  class App {}
  Module({ controllers: [Routes] })(App);
  const app = await NestFactory.create(App, { logger: false });
  const config = { openapi: "3.1.0", info: { title: "Rights", version: "1" } };
  const { components } = cleanupOpenApiDoc(SwaggerModule.createDocument(app, config));
  await app.close();
  return { ...components.schemas.Root, components };
}

const exporters = {
  "draft 2020-12": (schema, io) => z.toJSONSchema(schema, { io }),
  "draft 7": (schema, io) => z.toJSONSchema(schema, { io, target: "draft-07" }),
  "zod-openapi 3.0": created("3.0.0"),
  "zod-openapi 3.1": created("3.1.0"),
  "zod-to-openapi 3.1": generated(OpenApiGeneratorV31),
  "nestjs-zod": nested,
};

describe.each([{ id: "Right" }, { annotate: true }, { id: "Right", annotate: true }])(
  "%o",
  (options) => {
    const E = defineEnum(members, options);

    test.each(Object.keys(exporters))("the documents of %s are true", async (name) => {
      const fields = {
        ...fieldsOf(classic, E),
        record: classic.recordOf(E, classic.enumOf(E)),
      };
      const readsClasses = name.startsWith("zod-to-openapi");
      // zod-to-openapi reads a schema's class instead of its JSON Schema, so it cannot fully
      // describe these three fields. docs/differences.md lists such limits.
      if (readsClasses) for (const key of ["flags", "open", "record"]) delete fields[key];
      // NestJS mistakes a list of types for an array, so docs/tools.md says that `nullableOf` needs
      // an enum with an `id` there.
      if (name === "nestjs-zod" && !options.id) delete fields.nullable;
      for (const [key, field] of Object.entries(fields)) {
        const schema = z.object({ field });
        const check = async (io) => {
          const { $schema, ...json } = await exporters[name](schema, io);
          return new Ajv({ strict: name.startsWith("draft"), allowUnionTypes: true }).compile(json);
        };
        const request = await check("input");
        const listed = inputs.map((input) => ({ field: input })).filter((body) => request(body));
        expect(listed, key).not.toEqual([]);
        expect(
          listed.filter((body) => !schema.safeParse(body).success),
          key,
        ).toEqual([]);
        if (name === "nestjs-zod") {
          if (key === "nullable") expect(listed).toContainEqual({ field: null });
          continue;
        }
        const reply = await check("output");
        const replies = inputs.flatMap((input) => schema.safeParse({ field: input }).data ?? []);
        expect(
          replies.filter((data) => !reply(data)),
          key,
        ).toEqual([]);
      }
    });

    test.each([
      ["zod-openapi 3.0", created("3.0.0")],
      ["zod-openapi 3.1", created("3.1.0")],
      ["zod-to-openapi 3.0", generated(OpenApiGeneratorV3)],
      ["zod-to-openapi 3.1", generated(OpenApiGeneratorV31)],
    ])("%s names the constants", (_, exporter) => {
      for (const [key, field] of Object.entries(fieldsOf(classic, E))) {
        const text = JSON.stringify(exporter(z.object({ field }), "input"));
        expect(text, key).toContain('"x-enum-varnames":["read","write"]');
        expect(text, key).toContain('"x-enum-descriptions":["May look",""]');
      }
    });
  },
);

describe("id", () => {
  const Right = defineEnum(members, { id: "Right" });
  const lists = (json) => JSON.stringify(json).match(/"enum":\["read","write"/g);

  test.each(Object.keys(exporters))("%s holds the enum once", async (name) => {
    const json = await exporters[name](z.object(fieldsOf(classic, Right)), "input");
    const { Root, ...components } = json.components?.schemas ?? json.$defs ?? json.definitions;
    expect(Object.keys(components)).toEqual(["Right"]);
    expect(components.Right.enum).toEqual(["read", "write"]);
    expect(lists(json.properties)).toBeNull();
    for (const [key, field] of Object.entries(json.properties)) {
      expect(JSON.stringify(field), key).toContain('/Right"');
    }
  });

  test.each([
    ["3.0", OpenApiGeneratorV3],
    ["3.1", OpenApiGeneratorV31],
  ])("zod-to-openapi %s lets nullableOf be only a member or null", (_, Generator) => {
    const nullable = classic.nullableOf(Right);
    const byValue = classic.nullableOf(Right, { output: "value" });
    for (const field of [nullable, nullable.describe("A right"), byValue]) {
      const json = generated(Generator)(z.object({ field }));
      const check = new Ajv({ strict: false }).compile(json);
      const allowed = inputs.filter((field) => check({ field }));
      expect(allowed).toEqual(["read", "write", null]);
    }
  });

  test.each(["draft-04", "draft-07", "openapi-3.0"])("%s has the plain enum's $ref", (target) => {
    const plain = z.enum(Right.names).meta({ id: "Right" });
    // `definitions` is left out of the comparison, because polyenum's definition also lists the
    // names of the constants for OpenAPI.
    const jsonOf = (schema) => ({ ...z.toJSONSchema(schema, { target }), definitions: undefined });
    for (const place of [(it) => it, (it) => z.object({ it }), z.array, (it) => it.describe("A")]) {
      expect(jsonOf(place(classic.enumOf(Right)))).toEqual(jsonOf(place(plain)));
    }
    const { properties } = jsonOf(z.object(fieldsOf(classic, Right)));
    for (const json of [properties.optional, properties.list.items, properties.open.anyOf[0]]) {
      expect(json).toEqual({ $ref: "#/definitions/Right" });
    }
  });

  test("zod/mini holds the enum once", () => {
    const json = zm.toJSONSchema(zm.object(fieldsOf(mini, Right)));
    expect(Object.keys(json.$defs)).toEqual(["Right"]);
    expect(lists(json)).toHaveLength(1);
  });

  test("a schema that returns values has a name of its own", () => {
    const schema = z.tuple([classic.enumOf(Right), classic.listOf(Right, { output: "value" })]);
    expect(z.toJSONSchema(schema).$defs).toEqual({
      Right: { type: "string", enum: ["read", "write"] },
      RightValue: { type: "integer", enum: [1, 2] },
    });
  });

  test("two enums with one id throw", () => {
    const both = [Right, defineEnum(["a"], { id: "Right" })].map((E) => classic.enumOf(E));
    expect(() => z.toJSONSchema(z.tuple(both))).toThrow('Duplicate schema id "Right"');
  });

  test("a part of the enum, and an exporter with another registry, list the members", () => {
    expect(z.toJSONSchema(classic.enumOf(Right).extract(["read"])).enum).toEqual(["read"]);
    const json = z.toJSONSchema(classic.enumOf(Right), { metadata: z.registry() });
    expect(json.enum).toEqual(["read", "write"]);
  });
});

test("annotate gives each field one clean shape", () => {
  const E = defineEnum(members, { annotate: true });
  const { properties } = z.toJSONSchema(z.object(fieldsOf(classic, E)), { io: "input" });
  const oneOf = [
    { const: "read", title: "Read", description: "May look" },
    { const: "write", title: "Write" },
  ];
  expect(properties.one).toEqual({ type: "string", oneOf });
  expect(properties.optional).toEqual(properties.one);
  expect(properties.preset).toEqual({ ...properties.one, default: "write" });
  expect(properties.list).toMatchObject({ items: properties.one, uniqueItems: true });
  expect(properties.nullable.oneOf).toEqual([...oneOf, { const: null, title: "None" }]);
});

describe("the null of nullableOf has a type", () => {
  test.each([classic, mini])("beside every spelling", (api) => {
    const json = z.toJSONSchema(api.nullableOf(defineEnum({ a: 0 })), { io: "input" });
    expect(json.anyOf).toEqual([{ enum: ["a", 0, "0", ""] }, { type: "null" }]);
  });

  test("in OpenAPI 3.0, which has no type for null alone", () => {
    const schema = classic.nullableOf({ a: 0, b: "B" });
    expect(z.toJSONSchema(schema, { io: "input", target: "openapi-3.0" }).anyOf[1]).toEqual({
      type: "string",
      nullable: true,
      enum: [null],
    });
  });

  test("for NestJS, which keeps both branches", async () => {
    const json = await nested(z.object({ field: classic.nullableOf(defineEnum({ a: 0 })) }));
    const check = new Ajv({ strict: false }).compile(json);
    expect(["a", 0, null, "b"].map((field) => check({ field }))).toEqual([true, true, true, false]);
  });
});
