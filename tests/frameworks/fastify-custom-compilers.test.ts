// Tests the Fastify plugin together with a user's own Ajv instance, serializer and JSON Schema
// keywords.
import polyenum from "@polyenum/typebox/fastify";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { S, setups, twins } from "../support/fastify.ts";
import { COMPILERS } from "./fastify-setup-compilers.ts";

describe.each(setups)("TypeBox $typeBox on $fastify", (setup) => {
  const { Type, Fastify, api } = setup;

  test("the user's own Ajv can be filled from getSchemas", async () => {
    const { ours } = await twins(setup, (app, { enumOf, note }) => {
      app.addSchema(Type.Object({ status: enumOf(S) }, { $id: "Order" }));
      const ajv = new Ajv({ strict: false, schemas: Object.values(app.getSchemas()) });
      app.setValidatorCompiler(({ schema }) => ajv.compile(schema));
      app.post("/", { schema: { body: { $ref: "Order" } } }, note("body"));
      app.post("/same", { schema: { body: app.getSchema("Order") } }, note("body"));
    });
    for (const url of ["/", "/same"]) {
      expect((await ours({ url, body: { status: 1 } })).got).toEqual({ status: "shipped" });
      expect((await ours({ url, body: { status: "lost" } })).status).toBe(400);
    }
  });

  test("a later hook can give its compilers to each route that has none", async () => {
    const { plain, ours } = await twins(setup, (app, { enumOf, note }) => {
      const Order = Type.Object({ status: enumOf(S), count: Type.Optional(Type.Integer()) });
      app.register(async (scope) => {
        scope.addHook("onRoute", (route) => {
          route.validatorCompiler ??= ({ schema }) => new Ajv({ strict: false }).compile(schema);
          route.serializerCompiler ??= () => (data) => JSON.stringify({ data });
        });
        scope.post("/", { schema: { body: Order } }, note("body"));
        scope.post("/reply", { schema: { response: { 200: Order } } }, () => ({
          status: "shipped",
        }));
      });
    });
    const body = { status: "shipped", count: null };
    expect([(await plain({ body })).status, (await ours({ body })).status]).toEqual([400, 400]);
    expect((await ours({ body: { status: 1 } })).got).toEqual({ status: "shipped" });
    expect((await ours({ url: "/reply" })).json).toEqual({ data: { status: 1 } });
  });

  test("a body that a hook has frozen is cast", async () => {
    const { ours } = await twins(setup, (app, { enumOf, note }) => {
      app.addHook("preValidation", async ({ body }) => {
        Object.freeze(Object.freeze(body).past);
      });
      const body = Type.Object({ status: enumOf(S), past: Type.Array(enumOf(S)) });
      app.post("/", { schema: { body } }, note("body"));
    });
    const { got } = await ours({ body: { status: 1, past: [1] } });
    expect(got).toEqual({ status: "shipped", past: ["shipped"] });
  });

  test.each([
    [{ maxItems: 1 }, [0], [0, 1]],
    [{ minItems: 2 }, [0, 1], [0]],
    [{ uniqueItems: true }, [0, 1], [1, "shipped"]],
  ])("TypeBox's own compiler applies %j beside a list", async (keywords, good, bad) => {
    const { ours } = await twins(setup, (app, { note }) => {
      app.setValidatorCompiler(COMPILERS.TypeBox(setup));
      const body = Type.Object({ list: { ...api.listOf(S), ...keywords } });
      app.post("/", { schema: { body } }, note("body"));
    });
    expect((await ours({ body: { list: good } })).status).toBe(200);
    expect((await ours({ body: { list: bad } })).status).toBe(400);
  });

  test("a route's schema that the user's Ajv already holds stops the start, with the fix", async () => {
    const app = Fastify();
    await app.register(polyenum);
    const Order = Type.Object({ status: api.enumOf(S) }, { $id: "Order" });
    const ajv = new Ajv({ strict: false, schemas: [Order] });
    app.setValidatorCompiler(({ schema }) => ajv.compile(schema));
    app.post("/orders", { schema: { body: Order } }, () => ({}));
    await expect(app.ready()).rejects.toThrow(/\/orders.*polyenum: .*\{ \$ref: "Order" \}/);
  });

  test("a reply is encoded through a relative reference for the user's own serializer", async () => {
    const { ours } = await twins(setup, (app, { enumOf }) => {
      app.setSerializerCompiler(() => JSON.stringify);
      app.addSchema(Type.Object({ status: enumOf(S) }, { $id: "models/Line" }));
      const Order = Type.Object({ line: { $ref: "Line" } }, { $id: "models/Order" });
      app.post("/", { schema: { response: { 200: Order } } }, () => ({
        line: { status: "shipped" },
      }));
    });
    expect((await ours()).json).toEqual({ line: { status: 1 } });
  });

  test.each([{ minLength: 4 }, { pattern: "^s" }, { oneOf: [{ enum: ["shipped"] }] }])(
    "a reply is encoded beside the user's keyword %j",
    async (keywords) => {
      const { ours } = await twins(setup, (app, { enumOf }) => {
        const Order = Type.Object({ status: { ...enumOf(S), ...keywords } });
        app.post("/", { schema: { response: { 200: Order } } }, () => ({ status: "shipped" }));
      });
      expect((await ours()).json).toEqual({ status: 1 });
    },
  );
});
