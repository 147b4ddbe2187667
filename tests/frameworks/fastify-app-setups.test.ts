// Tests the Fastify plugin in apps with unusual hooks, scopes and validators. In each app, the
// plugin must either work correctly or stop the server from starting.
import polyenum from "@polyenum/typebox/fastify";
import Ajv from "ajv";
import { describe, expect, onTestFinished, test } from "vitest";
import { S, setups, twins } from "../support/fastify.ts";

describe.each(setups)("TypeBox $typeBox on $fastify", (setup) => {
  const { Fastify, Type, api } = setup;
  const isNewest = setup.fastify.includes("newest");
  const beside = (schema, keywords) => Type.With?.(schema, keywords) ?? { ...schema, ...keywords };
  const order = (enumOf, options) => Type.Object({ s: enumOf(S) }, options);
  const statuses = (send, requests) =>
    Promise.all(requests.map(async (request) => (await send(request)).status));
  const bodies = (...values) => values.map((s) => ({ body: { s } }));
  function newApp() {
    const app = Fastify();
    onTestFinished(() => app.close());
    return app;
  }

  describe("headers in capitals", () => {
    const requests = [
      {},
      { "x-api-version": "x" },
      { "x-api-version": "2" },
      { "x-api-version": "2", "x-debug": "1" },
    ].map((headers) => ({ headers: { "x-status": "shipped", ...headers } }));
    const headersOf = (enumOf, options) =>
      Type.Object({ "X-Api-Version": Type.Integer(), "x-status": enumOf(S) }, options);

    test.runIf(isNewest).each([
      ["a shared $id", { $id: "Headers" }, [400, 400, 200, 200]],
      [
        "a list of forbidden names",
        { propertyNames: { not: { enum: ["X-Debug"] } } },
        [400, 400, 200, 400],
      ],
    ])("keep their rules with %s", async (_title, options, expected) => {
      const { plain, ours } = await twins(setup, (app, { enumOf, note }) => {
        const headers = headersOf(enumOf, options);
        if (options.$id) app.addSchema(headers);
        app.post("/", { schema: { headers } }, note("headers"));
      });
      expect(await statuses(plain, requests)).toEqual(expected);
      expect(await statuses(ours, requests)).toEqual(expected);
    });

    test("are left as they are for the user's own compiler, as in the plain app", async () => {
      const { plain, ours } = await twins(setup, (app, { enumOf, note }) => {
        const ajv = new Ajv({ coerceTypes: true });
        app.setValidatorCompiler(({ schema }) => ajv.compile(schema));
        app.post("/", { schema: { headers: headersOf(enumOf) } }, note("headers"));
      });
      expect(await statuses(ours, requests)).toEqual(await statuses(plain, requests));
    });
  });

  test.each([
    ["listOf", { not: { type: "array", maxItems: 0 } }, [["1"]], [[], ["junk"], "junk"]],
    ["listOf", { items: { enum: ["shipped"] }, type: "array" }, [["1"]], [["pending"], ["junk"]]],
    ["listOf", { oneOf: [{ type: "array", minItems: 2 }] }, [[0, 1]], [[0], ["junk", 0]]],
    ["enumOf", { not: { const: "pending" } }, [1, "shipped"], ["pending", 0, "junk"]],
    ["enumOf", { enum: ["shipped", "junk"] }, [1, "shipped"], ["pending", 0, "junk"]],
    // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
    ["enumOf", { if: { const: "pending" }, then: false }, [1], [0, "junk"]],
    ["nullableOf", { enum: ["shipped", null] }, [1, null, ""], [0, "junk"]],
    ["openOf", { not: { const: "pending" } }, [1, "new"], [0, true]],
  ])("%s and the user's %j both hold", async (name, keywords, good, bad) => {
    const app = newApp();
    await app.register(polyenum);
    const body = Type.Object({ s: beside(api[name](S), keywords) });
    app.post("/", { schema: { body } }, () => ({}));
    const send = async (request) => ({
      status: (await app.inject({ method: "POST", url: "/", ...request })).statusCode,
    });
    expect(await statuses(send, bodies(...good))).toEqual(good.map(() => 200));
    expect(await statuses(send, bodies(...bad))).toEqual(bad.map(() => 400));
  });

  test.each([
    ["a promise", (verdict) => Promise.resolve(verdict)],
    [
      "another thenable",
      // biome-ignore lint/suspicious/noThenProperty: the thenable under test
      (verdict) => ({ then: (...then) => Promise.resolve(verdict).then(...then) }),
    ],
  ])("a validator that answers with %s can refuse", async (_title, later) => {
    function validatorCompiler({ schema }) {
      const check = new Ajv().compile(schema);
      return function validate(input) {
        const verdict = check(input);
        validate.errors = check.errors;
        return later(verdict);
      };
    }
    const { plain, ours } = await twins(setup, (app, { enumOf, note }) => {
      const body = Type.Object({ s: enumOf(S), n: Type.Integer() });
      app.post("/", { schema: { body }, validatorCompiler }, note("body"));
      app.post("/bare", { schema: { body: enumOf(S) }, validatorCompiler }, note("body", String));
    });
    const requests = [
      { s: "shipped", n: 1 },
      { s: "shipped", n: "x" },
      { s: "junk", n: 1 },
    ].map((body) => ({ body }));
    expect(await statuses(plain, requests)).toEqual([200, 400, 400]);
    expect(await statuses(ours, requests)).toEqual([200, 400, 400]);
    const json = { "content-type": "application/json" };
    expect((await ours({ url: "/bare", body: "1", headers: json })).got).toBe("shipped");
  });

  test.each([undefined, { body: Type.Object({ other: Type.String() }) }])(
    "a later hook can give a schema in place of %j",
    async (schema) => {
      const { ours } = await twins(setup, (app, { enumOf }) => {
        app.addHook("onRoute", (route) => {
          route.schema = { body: order(enumOf), response: { 200: order(enumOf) } };
        });
        app.post("/", { schema }, ({ body }) => (body.s === "shipped" ? body : {}));
      });
      expect(await ours({ body: { s: "1" } })).toMatchObject({ status: 200, json: { s: 1 } });
    },
  );

  describe("a route that comes before the plugin has loaded", () => {
    const Order = order(api.enumOf);
    const routeWith = (schema) => (app) => app.post("/early", { schema }, () => ({}));

    test.each([
      ["a request", routeWith({ body: Order })],
      ["a reply", routeWith({ response: { 200: Order } })],
      [
        "a shared schema",
        (app) =>
          routeWith({ body: { $ref: "Order" } })(
            app.addSchema(order(api.enumOf, { $id: "Order" })),
          ),
      ],
    ])("stops the start if it has an enum in %s", async (_title, add) => {
      const app = newApp();
      app.register(polyenum);
      add(app);
      await expect(app.ready()).rejects.toThrow(/POST: \/early.*await app.register\(polyenum\)/);
    });

    test("stops the start from an earlier scope too", async () => {
      const app = newApp();
      app.register(async (scope) => routeWith({ body: Order })(scope));
      await app.register(polyenum);
      await expect(app.ready()).rejects.toThrow(/POST: \/early.*before the plugin had loaded/);
    });

    test("is left alone if it has nothing to cast", async () => {
      const app = newApp();
      app.register(polyenum);
      routeWith({ body: Type.Object({ s: api.enumOf(["a"]) }) })(app);
      app.register(async (scope) =>
        scope.post("/", { schema: { body: Order } }, ({ body }) => body),
      );
      expect((await app.inject({ method: "POST", url: "/", body: { s: 1 } })).json()).toEqual({
        s: "shipped",
      });
    });
  });

  // Only the newest Fastify runs this test. Early releases of Fastify 5 do not give a validator
  // access to the request.
  test.runIf(isNewest)("headers that a hook has assigned are cast", async () => {
    const { ours } = await twins(setup, (app, { enumOf, note }) => {
      app.addHook("onRequest", async (request) => {
        request.headers = { ...request.headers, x: "1" };
      });
      app.post("/", { schema: { headers: Type.Object({ s: enumOf(S) }) } }, note("headers"));
    });
    expect((await ours({ headers: { s: "1" } })).got).toMatchObject({ s: "shipped", x: "1" });
  });

  test("a hook can still add a header in place", async () => {
    const { ours } = await twins(setup, (app, { enumOf, note }) => {
      app.addHook("preHandler", async (request) => {
        request.headers.x = "1";
      });
      app.post("/", { schema: { headers: order(enumOf) } }, note("headers"));
    });
    expect((await ours({ headers: { s: "1" } })).got).toMatchObject({ s: "shipped", x: "1" });
  });

  test.each(["", "models/", "/models/", "https://example.com/models/"])(
    "a reply refers to %sStatus",
    async (folder) => {
      const { ours } = await twins(setup, (app, { enumOf }) => {
        app.addSchema(beside(enumOf(S), { $id: `${folder}Status` }));
        const reply = Type.Object({ s: Type.Ref(`${folder}Status`) }, { $id: `${folder}Order` });
        app.post("/", { schema: { response: { 200: reply } } }, ({ body }) => body);
      });
      expect((await ours({ body: { s: "shipped" } })).json).toEqual({ s: 1 });
      expect((await ours({ body: { s: "junk" } })).status).toBe(500);
    },
  );

  test("the user's own Ajv takes one schema with an $id on two routes", async () => {
    const { ours } = await twins(setup, (app, { enumOf, note }) => {
      const ajv = new Ajv();
      app.setValidatorCompiler(({ schema }) => ajv.compile(schema));
      const body = order(enumOf, { $id: "Order" });
      for (const url of ["/", "/other"]) app.post(url, { schema: { body } }, note("body"));
    });
    expect((await ours({ url: "/other", body: { s: 1 } })).got).toEqual({ s: "shipped" });
  });

  test("a handler that decodes again runs a transform twice, as the manual warns", async () => {
    const hundredfold = (n) => n * 100;
    const cents = (Type.Codec ?? Type.Transform)(Type.Number()).Decode(hundredfold).Encode(Number);
    const body = Type.Object({ cents });
    const decode = api.decoderOf(body);
    const { plain, ours } = await twins(setup, (app, { note }) => {
      app.post("/", { schema: { body } }, note("body", decode));
    });
    const request = { body: { cents: 5 } };
    expect([(await plain(request)).got, (await ours(request)).got]).toEqual([
      { cents: 500 },
      { cents: 50_000 },
    ]);
  });
});
