// Tests how polyenum's TypeBox schemas behave in a Fastify app that does not register the plugin.
import swagger from "@fastify/swagger";
import { defineEnum, defineUnion, loose, withOptions } from "@polyenum/core";
import * as forTypeBox from "@polyenum/typebox";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Type } from "@sinclair/typebox";
import { Value } from "@sinclair/typebox/value";
import Fastify from "fastify";
import * as Type1 from "typebox";
import * as Value1 from "typebox/value";
import { describe, expect, onTestFinished, test } from "vitest";

const Status = defineEnum({ pending: 0, shipped: 1, delivered: 2, returned: 3, lost: 4, held: 5 });

describe.each([
  ["0.34", forTypeBox, Type, Value.Parse, Value.Encode],
  ["1.x", forTypeBox1, Type1, Value1.Decode, Value1.Encode],
])("Fastify with TypeBox %s", (_version, api, Type, decode, encode) => {
  /**
   * Starts a server with one route that has the enum in its path, query and body. The route replies
   * with the body.
   */
  async function start(E, configure = () => {}, options = {}) {
    const app = Fastify(options);
    onTestFinished(() => app.close());
    await configure(app);
    const body = Type.Object({
      status: api.enumOf(E),
      next: api.optionalOf(E),
      past: api.listOf(E),
    });
    const schema = {
      params: Type.Object({ status: api.enumOf(E) }),
      querystring: Type.Object({ status: api.listOf(E) }),
      body,
      response: { 200: body },
    };
    const seen = [];
    app.post("/orders/:status", { schema }, async ({ params, query, body }) => {
      seen.push({ params: { ...params }, query: { ...query }, body: structuredClone(body) });
      return body;
    });
    const url = await app.listen({ host: "127.0.0.1", port: 0 });
    async function post(path, body) {
      const headers = { "content-type": "application/json" };
      const response = await fetch(`${url}/orders/${path}`, {
        method: "POST",
        headers,
        body: JSON.stringify(body),
      });
      return { status: response.status, json: await response.json() };
    }
    return { app, post, seen };
  }

  function decoding(app) {
    app.setValidatorCompiler(({ schema }) => (input) => {
      try {
        return { value: decode(schema, input) };
      } catch (error) {
        return { error: new Error(api.issuesOf(error, input, schema)[0].message) };
      }
    });
    app.setSerializerCompiler(
      ({ schema }) =>
        (reply) =>
          JSON.stringify(encode(schema, reply)),
    );
  }

  describe.each([
    ["any spelling", Status],
    ["values alone", withOptions(Status, { accept: "value" })],
    ["loose text", withOptions(Status, { normalize: loose })],
  ])("with the default Ajv, accepting %s", (_title, E) => {
    test("spellings arrive as they were sent", async () => {
      const { post, seen } = await start(E);
      const body = { status: 0, next: "", past: [1, "2"] };
      expect(await post("1?status=1&status=2", body)).toEqual({ status: 200, json: body });
      expect(seen).toEqual([{ params: { status: "1" }, query: { status: ["1", "2"] }, body }]);
    });

    test("null, a space and false never become member 0", async () => {
      const { post, seen } = await start(E);
      for (const bad of [null, " ", false, "", [], "00"]) {
        expect((await post("1", { status: bad })).status).toBe(400);
        await post("1", { status: 1, next: bad });
        await post("1", { status: 1, past: bad });
        await post("1", { status: 1, past: [bad] });
      }
      expect((await post("%20", { status: 1 })).status).toBe(400);
      await post("1?status=%20", { status: 1 });
      const arrived = seen.flatMap(({ query, body }) =>
        [query.status, body.next, body.past].flat(),
      );
      expect(arrived.filter(E.cast)).toEqual([]);
    });
  });

  /**
   * Returns two functions that send a field through Fastify's default Ajv, in a body or in a query.
   * Each returns what the handler received, or `undefined` if the request was refused.
   */
  function arriving(field) {
    const app = Fastify();
    onTestFinished(() => app.close());
    const schema = Type.Object({ field });
    app.post("/", { schema: { body: schema, response: { 200: schema } } }, ({ body }) => body);
    app.get("/", { schema: { querystring: schema } }, ({ query }) => query);
    const fieldOf = (response) => {
      expect([200, 400]).toContain(response.statusCode);
      return response.json().field;
    };
    return {
      body: (field) => app.inject({ method: "POST", url: "/", body: { field } }).then(fieldOf),
      query: (text) => app.inject(`/?${text}`).then(fieldOf),
    };
  }

  const bits = (count) => Array.from({ length: count }, (_, bit) => 2 ** bit);

  test.each([
    ["a native enum", api.enumOf({ Low: 0, High: 1 }), 0],
    ["a defined enum of text", api.enumOf(defineEnum(["false", "true"])), "false"],
    ["output: value", api.enumOf(Status, { output: "value" }), 0],
    ["a few flags", api.flagsOf(bits(2)), 0],
    ["many flags", api.flagsOf(bits(12)), 0],
  ])("neither Ajv nor Convert gets a blank into %s", async (_title, field, zero) => {
    const { body, query } = arriving(field);
    expect(await body(zero)).toBe(zero);
    expect(`${await query(`field=${zero}`)}`).toBe(`${zero}`);
    for (const blank of [null, "", " ", false]) {
      expect(await body(blank)).toBeUndefined();
      expect(await body([blank])).toBeUndefined();
      expect(() => decode(Type.Object({ field }), { field: blank })).toThrow();
    }
    for (const text of ["field=", "field=%20"]) expect(await query(text)).toBeUndefined();
  });

  test("Ajv does not make false a native enum's member", async () => {
    const { body } = arriving(api.enumOf(["false", "true"]));
    expect(await body("false")).toBe("false");
    for (const blank of [null, "", " ", false, [false]]) expect(await body(blank)).toBeUndefined();
  });

  test("Ajv does not make null a native enum's empty member", async () => {
    const { body } = arriving(api.enumOf(["", "a"]));
    expect([await body(""), await body(null)]).toEqual(["", undefined]);
  });

  test("Ajv lets nullableOf be cleared, and leaves a missing key missing", async () => {
    const { body } = arriving(api.nullableOf({ Low: 0, High: 1 }));
    const sent = [0, null, "", false, undefined];
    expect(await Promise.all(sent.map(body))).toEqual([0, null, "", undefined, undefined]);
    expect(await arriving(api.listOf(Status, { optional: true })).query("")).toBeUndefined();
  });

  test.each([{}, { min: 2 }])("Ajv passes a separated list, with %j", async (bounds) => {
    const field = api.listOf(Status, { separator: ",", ...bounds });
    const { body, query } = arriving(field);
    for (const text of ["field=pending,1,2", "field=0,shipped&field=2"])
      expect(decode(field, await query(text))).toEqual(["pending", "shipped", "delivered"]);
    expect(await query("field=pending,junk")).toBeUndefined();
    for (const blank of [null, "", " ", false])
      expect([await body(blank), await body([blank])].flat().filter(Status.cast)).toEqual([]);
  });

  test("one bad value of six members is one Ajv error", async () => {
    const onError = (app) =>
      app.setErrorHandler((error, _request, reply) => reply.code(400).send(error.validation));
    const { post } = await start(Status, onError, { ajv: { customOptions: { allErrors: true } } });
    expect((await post("1", { status: "x" })).json).toMatchObject([
      { keyword: "enum", instancePath: "/status" },
    ]);
  });

  test("with the documented compilers, handlers get names and replies hold values", async () => {
    const { post, seen } = await start(Status, decoding);
    const { json } = await post("1?status=2", { status: "shipped", next: "", past: "0" });
    expect(seen).toEqual([
      {
        params: { status: "shipped" },
        query: { status: ["delivered"] },
        body: { status: "shipped", past: ["pending"] },
      },
    ]);
    expect(json).toEqual({ status: 1, past: [0] });
    for (const status of [null, " ", false]) expect((await post("1", { status })).status).toBe(400);
    expect((await post("Shipped", { status: 1 })).json.message).toMatch('did you mean "shipped"?');
  });

  test.each(["3.0.3", "3.1.0"])(
    "the OpenAPI %s document is valid, and shows flat enums",
    async (openapi) => {
      const transform = ({ schema, url }) => ({ schema: api.openApiOf(schema), url });
      const { app } = await start(Status, (app) =>
        app.register(swagger, { openapi: { openapi }, transform }),
      );
      const document = app.swagger();
      expect(await new Validator().validate(document)).toEqual({ valid: true });

      const flat = { type: "integer", enum: Status.values, "x-enum-varnames": Status.names };
      const list = { type: "array", items: flat, maxItems: 10_000, default: [] };
      const { parameters, requestBody } = document.paths["/orders/{status}"].post;
      expect(parameters.map(({ schema }) => schema)).toEqual([list, flat]);
      expect(requestBody.content["application/json"].schema).toEqual({
        type: "object",
        required: ["status"],
        properties: { status: flat, next: flat, past: list },
      });
    },
  );

  test("Ajv checks a union's payload, and refuses one whose field it cannot check", async () => {
    const Event = defineUnion({
      moved: { to: Status, note: api.standard(Type.String({ minLength: 1 })) },
      guarded: { n: (x) => x === 1 },
    });
    const app = Fastify();
    app.post("/", { schema: { body: Type.Object({ event: api.unionOf(Event) }) } }, () => "");
    const post = async (event) =>
      (await app.inject({ method: "POST", url: "/", body: { event } })).statusCode;
    const good = { type: "moved", to: 1, note: "a" };
    const events = [good, { ...good, to: null }, { ...good, note: "" }, { type: "guarded", n: 2 }];
    expect(await Promise.all(events.map(post))).toEqual([200, 400, 400, 400]);
  });

  test("without the transform, the document is still valid and its enum flat", async () => {
    const app = Fastify();
    await app.register(swagger, { openapi: {} });
    app.post("/", { schema: { body: Type.Object({ status: api.enumOf(Status) }) } }, () => "");
    await app.ready();
    const document = app.swagger();
    expect(await new Validator().validate(document)).toEqual({ valid: true });
    const { schema } = document.paths["/"].post.requestBody.content["application/json"];
    expect(schema.properties.status.enum).toEqual(Status.spellings);
  });
});
