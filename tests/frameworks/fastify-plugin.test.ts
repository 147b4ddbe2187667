// Tests the main jobs of the Fastify plugin on a real server: casting requests and encoding
// replies.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import swagger from "@fastify/swagger";
import { defineEnum, defineUnion, loose, withOptions } from "@polyenum/core";
import * as forTypeBox from "@polyenum/typebox";
import polyenum from "@polyenum/typebox/fastify";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Type as Type0 } from "@sinclair/typebox";
import * as Type1 from "typebox";
import { describe, expect, onTestFinished, test } from "vitest";
import { fastifies } from "../support/fastify.ts";

const Status = defineEnum({ pending: 0, shipped: 1, lost: 2 });
const Stored = withOptions(Status, { accept: "value" });
const Loose = withOptions(Status, { normalize: loose });
const Lenient = withOptions(Status, { fallback: () => "lost" });

/** Starts a server on loopback, with the plugin and the routes that `add` registers. */
async function serveOn(Fastify, add, options) {
  const app = Fastify(options);
  onTestFinished(() => app.close());
  await app.register(polyenum);
  await add(app);
  const url = await app.listen({ host: "127.0.0.1", port: 0 });
  async function send(path, body, headers) {
    const response = await fetch(url + path, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: JSON.stringify(body),
    });
    return { status: response.status, json: await response.json() };
  }
  return { app, send };
}

test("the plugin imports neither TypeBox nor Fastify", () => {
  const entry = createRequire(import.meta.url).resolve("@polyenum/typebox/fastify");
  const importsOf = (file) =>
    [...readFileSync(file, "utf8").matchAll(/require\("(.*?)"\)/g)].flatMap(([, name]) =>
      name.startsWith(".") ? importsOf(join(dirname(file), name)) : name,
    );
  expect(new Set(importsOf(entry))).toEqual(new Set(["@polyenum/core/adapter"]));
});

const typeBoxes = [
  {
    version: "0.34",
    api: forTypeBox,
    Type: Type0,
    transform: (schema) => Type0.Transform(schema),
    recursive: (make) => Type0.Recursive(make, { $id: "Tree" }),
    identified: (schema, $id) => ({ ...schema, $id }),
  },
  {
    version: "1.x",
    api: forTypeBox1,
    Type: Type1,
    transform: (schema) => Type1.Codec(schema),
    recursive: (make) => Type1.Cyclic({ Tree: make(Type1.Ref("Tree")) }, "Tree"),
    identified: (schema, $id) => Type1.With(schema, { $id }),
  },
];

describe.each(fastifies.flatMap((one) => typeBoxes.map((other) => ({ ...one, ...other }))))(
  "the plugin with TypeBox $version on $fastify",
  ({ Fastify, api, Type, transform, recursive, identified }) => {
    const serve = (add, options) => serveOn(Fastify, add, options);
    const status = api.enumOf(Status);
    const Order = Type.Object({ status });
    const Count = Type.Object({ n: Type.Number() });
    const Event = defineUnion({ moved: { to: Status, count: api.standard(Count) }, gone: {} });
    const day = transform(Type.Number())
      .Decode((time) => new Date(time))
      .Encode((date) => date.getTime());
    const boxed = (schema) =>
      transform(schema)
        .Decode((inner) => ({ inner }))
        .Encode(({ inner }) => inner);
    const tagged = (name, fields) => Type.Object({ tag: api.tagOf(Status, name), ...fields });
    const Tagged = Type.Union([
      tagged("lost", { n: Type.String() }),
      tagged("shipped", { n: Type.Number(), status }),
    ]);
    const Tree = recursive((Self) =>
      Type.Object({ status, next: Type.Union([Type.Null(), Self]) }),
    );

    /**
     * Starts a server with two routes. `post` sends a field to the route that echoes it, and `seen`
     * records what that handler received. `reply` makes the other route send a given field.
     */
    async function echo(field, configure = () => {}) {
      const schema = Type.Object({ field });
      const seen = [];
      const state = {};
      const { send } = await serve((app) => {
        configure(app);
        app.post("/", { schema: { body: schema, response: { 200: schema } } }, ({ body }) => {
          seen.push(body.field);
          return body;
        });
        app.post("/reply", { schema: { response: { 200: schema } } }, () => state.reply);
      });
      function reply(output) {
        state.reply = { field: output };
        return send("/reply", {});
      }
      return { seen, reply, post: (input) => send("/", { field: input }) };
    }

    // Each row has a title, a schema, an input, what the handler receives, what the client
    // receives, and a value that is invalid in both a request and a reply.
    // biome-ignore format: a table
    test.each([
    ["enumOf", status, "0", "pending", 0, "junk"],
    ["values alone", api.enumOf(Stored), "1", "shipped", 1, "junk"],
    ["normalize", api.enumOf(Loose), " SHIPPED", "shipped", 1, "junk"],
    ["fallback", api.enumOf(Lenient), "junk", "lost", 2, null],
    ["describeAs", api.enumOf(withOptions(Status, { describeAs: "name" })), "lost", "lost", 2, null],
    ["a native enum", api.enumOf({ Low: 0, High: 1 }), "0", 0, 0, "Low"],
    ["output: value", api.enumOf(Status, { output: "value" }), "pending", 0, 0, 7],
    ["plainOf beside ours", Type.Tuple([api.plainOf(Status), status]), ["lost", 0], ["lost", "pending"], ["lost", 0], ["lost", 7]],
    ["tagOf", api.tagOf(Status, "lost"), "2", "lost", 2, "shipped"],
    ["optionalOf", api.optionalOf(Status), "", undefined, undefined, "junk"],
    ["a default", api.optionalOf(Status, { default: "lost" }), undefined, "lost", 2, "junk"],
    ["nullableOf", api.nullableOf(Status), "", null, null, false],
    ["openOf", api.openOf(Status), 9, { unknown: 9 }, 9, true],
    ["listOf", api.listOf(Loose), ["LOST", "", 0], ["lost", "pending"], [2, 0], ["junk"]],
    ["a missing list", api.listOf(Status), undefined, [], [], [[0]]],
    ["a separator", api.listOf(Status, { separator: "," }), "0,lost", ["pending", "lost"], [0, 2], "0,x"],
    ["flagsOf", api.flagsOf(defineEnum({ read: 1, write: 4 })), "5", ["read", "write"], 5, 2],
    ["recordOf", api.recordOf(Loose, Order, { partial: true }), { LOST: { status: 0 } }, { lost: { status: "pending" } }, { 2: { status: 0 } }, { lost: { status: 7 } }],
    ["recordOf's keys", api.recordOf(Status, Type.Number(), { partial: true }), { 0: "3" }, { pending: 3 }, { 0: 3 }, { junk: 1 }],
    ["unionOf", api.unionOf(Event), { type: "moved", to: "1", count: { n: 1 } }, { type: "moved", to: "shipped", count: { n: 1 } }, { type: "moved", to: 1, count: { n: 1 } }, { type: "moved", to: 7, count: { n: 1 } }],
    ["an array", Type.Array(Order), [{ status: "1" }], [{ status: "shipped" }], [{ status: 1 }], [{ status: 7 }]],
    ["a record", Type.Record(Type.String(), status), { a: "1" }, { a: "shipped" }, { a: 1 }, { a: 7 }],
    ["other keys", Type.Object({}, { additionalProperties: status }), { a: "1" }, { a: "shipped" }, { a: 1 }, { a: 7 }],
    ["0 beside null", Type.Union([Type.Null(), status]), 0, "pending", 0, "junk"],
    ["null beside 0", Type.Union([status, Type.Null()]), null, null, null, "junk"],
    ["[0] beside null", Type.Union([Type.Null(), Type.Array(status)]), [0], ["pending"], [0], [7]],
    ["a tagged union", Tagged, { tag: 1, n: 5, status: "0" }, { tag: "shipped", n: 5, status: "pending" }, { tag: 1, n: 5, status: 0 }, { tag: "shipped", n: 5, status: 7 }],
    ["a union without tags", Type.Union([Count, Order]), { status: "0" }, { status: "pending" }, { status: 0 }, { status: 7 }],
    ["an intersection", Type.Intersect([Type.Object({ a: api.enumOf(Stored) }), Type.Object({ a: api.enumOf(Stored), status })]), { a: 1, status: "2" }, { a: "shipped", status: "lost" }, { a: 1, status: 2 }, { a: 7, status: "lost" }],
    ["a recursion", Tree, { status: "1", next: { status: "0", next: null } }, { status: "shipped", next: { status: "pending", next: null } }, { status: 1, next: { status: 0, next: null } }, { status: "lost", next: { status: 7, next: null } }],
    ["a user's transform", Type.Object({ day, status }), { day: "5", status: 0 }, { day: new Date(5), status: "pending" }, { day: 5, status: 0 }, { day: new Date(5), status: 7 }],
    ["a transform around an object", boxed(Order), { status: "0" }, { inner: { status: "pending" } }, { status: 0 }, { inner: { status: 7 } }],
    ["a transform around an enum", boxed(status), "0", { inner: "pending" }, 0, { inner: "junk" }],
    ["a transform around a list", boxed(api.listOf(Status)), "0", { inner: ["pending"] }, [0], { inner: ["junk"] }],
    ["a transform around a record", boxed(api.recordOf(Status, status, { partial: true })), { 0: "1" }, { inner: { pending: "shipped" } }, { 0: 1 }, { inner: { pending: "junk" } }],
  ])("%s", async (_title, field, input, output, sent, bad) => {
    const { post, reply, seen } = await echo(field);
    expect(await post(input)).toEqual({ status: 200, json: { field: sent } });
    expect((await post(bad)).status).toBe(400);
    expect(seen).toEqual([output]);
    expect(await reply(bad)).toMatchObject({
      status: 500,
      json: { message: expect.stringMatching(/^reply\/field.* is not an output of its schema$/) },
    });
  });

    test.each([
      ["enumOf", status],
      ["normalize", api.enumOf(Loose)],
      ["a native enum", api.enumOf({ Low: 0, High: 1 })],
      ["optionalOf", api.optionalOf(Status)],
      ["listOf", api.listOf(Status)],
      ["an array", Type.Array(status)],
      ["a union", Type.Union([Type.Null(), status])],
    ])("no blank becomes member 0 of %s", async (_title, field) => {
      const { post, seen } = await echo(field);
      for (const blank of [null, "", " ", false]) await Promise.all([post(blank), post([blank])]);
      await post(1);
      expect(seen.flat().filter(Status.cast)).toHaveLength(1);
    });

    test("a fallback does not rescue a reply", async () => {
      const { reply } = await echo(Type.Tuple([api.enumOf(Lenient), boxed(api.enumOf(Lenient))]));
      expect((await reply(["junk", { inner: "lost" }])).status).toBe(500);
      expect((await reply(["lost", { inner: "junk" }])).status).toBe(500);
    });

    test("a reply is read as the serializer reads it, loses undeclared keys, and is left as it was", async () => {
      class Row {
        #id = 1;
        get n() {
          return this.#id;
        }
        get status() {
          return "lost";
        }
      }
      const row = Type.Object({ n: Type.Number(), status });
      const { reply } = await echo(Type.Tuple([row, Order, Order, api.unionOf(Event)]));
      const event = { type: "moved", to: "lost", count: { n: 1, secret: 1 } };
      const frozen = Object.freeze({ status: "lost", secret: 1 });
      const { json } = await reply([new Row(), { toJSON: () => frozen }, frozen, event]);
      expect(json.field).toEqual([
        { n: 1, status: 2 },
        { status: 2 },
        { status: 2 },
        { type: "moved", to: 2, count: { n: 1 } },
      ]);
    });

    test("shared schemas are cast and encoded", async () => {
      const Shared = identified(Type.Object({ status, count: Type.Ref("Count") }), "Order");
      const field = api.recordOf(Status, Type.Ref("Order"), { partial: true });
      const { post, seen } = await echo(field, (app) => {
        app.addSchema(identified(Count, "Count"));
        app.addSchema(Shared);
      });
      const { json } = await post({ lost: { status: "0", count: { n: "1" } } });
      expect(json.field).toEqual({ 2: { status: 0, count: { n: 1 } } });
      expect((await post({ lost: { status: null, count: { n: 1 } } })).status).toBe(400);
      expect((await post({ lost: { status: 0, count: {} } })).status).toBe(400);
      expect(seen).toEqual([{ lost: { status: "pending", count: { n: 1 } } }]);
    });

    test("every part of a request is cast before any preHandler, in a child too", async () => {
      const schema = {
        params: Order,
        querystring: Type.Object({
          status: api.listOf(Status),
          page: Type.Integer({ default: 1 }),
        }),
        headers: Type.Object({ "X-Status": status, "X-Count": Type.Integer() }),
        body: { content: { "application/json": { schema: Order } } },
      };
      const { send } = await serve((app) => {
        app.addHook("preHandler", async ({ params, query, headers, body }, reply) =>
          reply.send([params, query, headers["x-status"], headers["x-count"], body]),
        );
        app.register(async (child) => child.post("/:status", { schema }, () => ""));
      });
      const headers = { "X-Status": "2", "X-Count": "3" };
      expect((await send("/1?status=0&status=lost", { status: 0 }, headers)).json).toEqual([
        { status: "shipped" },
        { status: ["pending", "lost"], page: 1 },
        "lost",
        3,
        { status: "pending" },
      ]);
      expect((await send("/1", { status: 0 }, { "X-Count": "3" })).json.message).toBe(
        "headers must have required property 'x-status'",
      );
    });

    test("a reply is encoded by its status code and content type", async () => {
      const byName = Type.Object({ status: api.enumOf(withOptions(Status, { encodeAs: "name" })) });
      const content = { "application/json": { schema: Order }, "text/x+json": { schema: byName } };
      const response = { 200: { content }, "4xx": byName, default: Order };
      const { send } = await serve((app) =>
        app.post("/", { schema: { response } }, ({ body: [code, type] }, reply) =>
          reply.code(code).type(type).send({ status: "lost" }),
        ),
      );
      const sent = async (code, type = "application/json") =>
        (await send("/", [code, type])).json.status;
      const all = [sent(200), sent(200, "text/x+json"), sent(409), sent(201)];
      expect(await Promise.all(all)).toEqual([2, "lost", "lost", 2]);
    });

    test("a refusal is Fastify's own validation error, with our message or the custom one", async () => {
      const message = (issue) => `No ${issue.received}`;
      const body = Type.Partial(
        Type.Object({
          rows: Type.Array(Order),
          one: api.enumOf(Status, { message }),
          many: api.listOf(Status, { message }),
          n: Type.Number(),
        }),
      );
      const { send } = await serve((app) => {
        app.post("/", { schema: { body } }, () => ({}));
        app.post(
          "/attached",
          { schema: { body }, attachValidation: true },
          (request) => request.validationError.validation,
        );
      });
      expect((await send("/", { rows: [{ status: "Shipped" }] })).json).toMatchObject({
        code: "FST_ERR_VALIDATION",
        message: expect.stringMatching(/^body\/rows\/0\/status .*did you mean "shipped"\?/),
      });
      expect((await send("/", { one: "x" })).json.message).toBe("body/one No x");
      expect((await send("/", { many: [0, "y"] })).json.message).toBe("body/many/1 No y");
      expect((await send("/", { n: "x" })).json.message).toBe("body/n must be number");
      expect((await send("/attached", { one: "x" })).json).toMatchObject([
        { keyword: "enum", instancePath: "/one", params: { allowedValues: Status.names } },
      ]);
    });

    test("the server's Ajv options hold", async () => {
      const body = Type.Object({ n: Type.Number(), status });
      const options = { ajv: { customOptions: { coerceTypes: false } } };
      const { send } = await serve(
        (app) => app.post("/", { schema: { body } }, () => ({})),
        options,
      );
      expect((await send("/", { n: 1, status: "1" })).status).toBe(200);
      expect((await send("/", { n: "1", status: "1" })).status).toBe(400);
    });

    test("a route without our schemas is left as it was", async () => {
      const routes = [];
      const options = {
        schema: { body: Count, response: { 200: Count } },
        handler: () => ({ n: 1 }),
      };
      await serve((app) => {
        app.addHook("onRoute", (route) => routes.push(route));
        app.post("/", options);
      });
      expect(routes[0].schema).toBe(options.schema);
      expect(Object.keys(routes[0]).filter((key) => /Compiler|^pre/.test(key))).toEqual(["prefix"]);
    });

    test.each(["3.0.3", "3.1.0"])("the OpenAPI %s document shows flat enums", async (openapi) => {
      const schema = {
        params: Order,
        body: Order,
        response: { 200: Order, 201: Type.Ref("Order") },
      };
      const { app, send } = await serve(async (app) => {
        await app.register(swagger, { openapi: { openapi } });
        app.addSchema(identified(Order, "Order"));
        app.post("/:status", { schema }, ({ body }) => body);
      });
      const document = app.swagger();
      expect(await new Validator().validate(document)).toEqual({ valid: true });
      const { parameters, requestBody, responses } = document.paths["/{status}"].post;
      const objects = [requestBody, responses[200]].map(
        ({ content }) => content["application/json"].schema,
      );
      const shown = [...objects, ...Object.values(document.components.schemas)].map(
        ({ properties }) => properties.status,
      );
      const flat = { type: "integer", enum: Status.values, "x-enum-varnames": Status.names };
      expect([parameters[0].schema, ...shown]).toEqual([flat, flat, flat, flat]);
      expect((await send("/1", { status: null })).status).toBe(400);
    });
  },
);
