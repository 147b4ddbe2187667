// The plugin beside the user's own Ajv, serializer and keywords.
import polyenum from "@polyenum/typebox/fastify";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { S, setups, twins } from "../support/fastify.ts";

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

  test.each([{ minLength: 4 }, { pattern: "^s" }, { oneOf: [{ const: "shipped" }] }])(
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
