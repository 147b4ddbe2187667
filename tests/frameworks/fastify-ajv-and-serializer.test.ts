// Checks that the Fastify plugin changes only the spellings of members, even where Ajv or the
// serializer does extra work, such as choosing a union's branch. Each test compares the app with
// the "plain app", which uses plain enums and no plugin.
import { defineEnum } from "@polyenum/core";
import polyenum from "@polyenum/typebox/fastify";
import ajvErrors from "ajv-errors";
import { describe, expect, onTestFinished, test } from "vitest";
import { S, setups, twins } from "../support/fastify.ts";

const Role = defineEnum({ guest: 0, owner: 1 });
const VALUES = new Map([S, Role].flatMap((E) => E.names.map((name, at) => [name, E.values[at]])));

/** Returns a copy of a reply in which each member's name is replaced by its stored value. */
const encoded = (json) => JSON.parse(JSON.stringify(json), (_key, one) => VALUES.get(one) ?? one);

const ajv =
  (customOptions, plugins = []) =>
  () => ({ ajv: { customOptions, plugins } });

describe.each(setups)("TypeBox $typeBox on $fastify", (setup) => {
  const { Fastify, Type, api } = setup;
  const having = Type.With ?? ((schema, keywords) => ({ ...schema, ...keywords }));

  /**
   * Starts an app with the plugin and an app without it. Each app has one route, whose body schema
   * comes from `make`.
   */
  const taking = (make, options) =>
    twins(
      setup,
      (app, kit) => app.post("/", { schema: { body: make(kit, app) } }, kit.note("body")),
      options,
    );

  /**
   * Returns the JSON that the app with the plugin sends when its handler returns `data`. Also
   * checks that the app without the plugin sends the same JSON, but with names in place of values.
   */
  async function sent(make, data) {
    const { ours, plain } = await twins(setup, (app, kit) =>
      app.post("/", { schema: { response: { 200: make(kit, app) } } }, async () => data),
    );
    const control = await plain();
    expect(control.status).toBe(200);
    const answer = await ours();
    expect(answer).toEqual({ status: 200, json: encoded(control.json) });
    return answer.json;
  }

  /**
   * Sends the body `names` to the app without the plugin, and returns the answer. Also checks that
   * the app with the plugin gives the same answer for `names` and for each respelling of that body.
   */
  async function answered({ ours, plain }, names, ...respellings) {
    const control = await plain({ body: names });
    for (const body of [names, ...respellings]) expect(await ours({ body })).toEqual(control);
    return control;
  }

  describe.each([
    ["querystring", "query", "/", (k, id) => `/?k=${k}&id=${id}`],
    ["params", "params", "/:k/:id", (k, id) => `/${k}/${id}`],
  ])("a union in the %s", (key, part, path, urlOf) => {
    test.each([
      ["shipped", "007", "007"],
      ["shipped", "9400111899223197428490", "9400111899223197428490"],
      ["pending", "007", 7],
    ])("is coerced by the branch of %s alone, given %s", async (k, text, id) => {
      const { ours, plain } = await twins(setup, (app, { tagOf, note }) => {
        const union = Type.Union([
          Type.Object({ k: tagOf(S, "pending"), id: Type.Integer() }),
          Type.Object({ k: tagOf(S, "shipped"), id: Type.String() }),
        ]);
        app.post(path, { schema: { [key]: union } }, note(part));
      });
      const control = await plain({ url: urlOf(k, text) });
      expect(control.got).toEqual({ k, id });
      expect(await ours({ url: urlOf(k, text) })).toEqual(control);
      expect(await ours({ url: urlOf(VALUES.get(k), text) })).toEqual(control);
    });
  });

  describe("a reply", () => {
    test.each([
      ["a required", Type.Integer()],
      ["an optional", Type.Optional(Type.Integer())],
    ])("that intersects %s id with a tagged union is sent whole", async (_title, id) => {
      const make = ({ tagOf }) =>
        Type.Intersect([
          Type.Object({ id }),
          Type.Union([
            Type.Object({ k: tagOf(S, "pending"), eta: Type.Integer() }),
            Type.Object({ k: tagOf(S, "shipped"), by: Type.String() }),
          ]),
        ]);
      expect(await sent(make, { id: 7, k: "pending", eta: 3 })).toEqual({ id: 7, k: 0, eta: 3 });
      expect(await sent(make, { id: 7, k: "shipped", by: "x" })).toEqual({ id: 7, k: 1, by: "x" });
    });

    test("holds no key of a branch whose literal is the name's value", async () => {
      const make = ({ enumOf }) =>
        Type.Union([
          Type.Object({ k: Type.Literal(1), secret: Type.String() }),
          Type.Object({ k: enumOf(S) }),
        ]);
      expect(await sent(make, { k: "shipped", secret: "x" })).toEqual({ k: 1 });
      expect(await sent(make, { k: 1, secret: "x" })).toEqual({ k: 1, secret: "x" });
    });

    test.each([
      ["required", (schema) => schema],
      ["optional", (schema) => Type.Optional(schema)],
    ])("keeps the %s fields of its own branch, of two enums that share a value", async (_, as) => {
      const make = ({ enumOf }) =>
        Type.Union([
          Type.Object({ k: enumOf(S), a: as(Type.String()) }),
          Type.Object({ k: enumOf(Role), b: as(Type.String()) }),
        ]);
      expect(await sent(make, { k: "guest", a: "x", b: "y" })).toEqual({ k: 0, b: "y" });
      expect(await sent(make, { k: "pending", a: "x", b: "y" })).toEqual({ k: 0, a: "x" });
    });

    test.each([
      ["a required", (schema) => schema],
      ["an optional", (schema) => Type.Optional(schema)],
    ])("takes null at a nullable reference to %s enum as the plain app does", async (_, as) => {
      const appsFor = (o) =>
        twins(setup, (app, { enumOf }) => {
          app.addSchema(Type.Object({ s: as(enumOf(S)) }, { $id: "O" }));
          const schema = Type.Object({ o: Type.Ref("O", { nullable: true }) });
          app.post("/", { schema: { response: { 200: schema } } }, async () => ({ o }));
        });
      const empty = await appsFor(null);
      expect(await empty.ours()).toEqual(await empty.plain());
      const full = await appsFor({ s: "shipped" });
      expect((await full.ours()).json).toEqual({ o: { s: 1 } });
    });

    test("keeps a class's getters under an intersection", async () => {
      class Row {
        #id = 7;
        get id() {
          return this.#id;
        }
        get s() {
          return "shipped";
        }
        get note() {
          return "x";
        }
      }
      const make = ({ enumOf }) =>
        Type.Intersect([
          Type.Object({ id: Type.Integer(), note: Type.Optional(Type.String()) }),
          Type.Object({ s: enumOf(S) }),
        ]);
      expect(await sent(make, new Row())).toEqual({ id: 7, note: "x", s: 1 });
    });

    test("of a recursive union takes work that grows as the plain app's does", async () => {
      // `work` is counted in two ways. The getter counts each read of the handler's own objects.
      // The string format counts each validation, even of a copy of those objects.
      let work = 0;
      const counted = () => ++work > 0;
      const chain = (depth) => {
        const next = depth > 1 ? chain(depth - 1) : null;
        return {
          s: "shipped",
          text: "x",
          get next() {
            work++;
            return next;
          },
        };
      };
      const formats = { counted };
      const { ours, plain } = await twins(
        setup,
        (app, { enumOf }) => {
          const text = Type.String({ format: "counted" });
          const next = Type.Union([Type.Null(), Type.Ref("Node")]);
          app.addSchema(Type.Object({ s: enumOf(S), text, next }, { $id: "Node" }));
          const schema = { response: { 200: Type.Ref("Node") } };
          app.post("/:depth", { schema }, async ({ params }) => chain(Number(params.depth)));
        },
        () => ({ ajv: { customOptions: { formats } }, serializerOpts: { ajv: { formats } } }),
      );
      async function workOf(send, depth, s) {
        work = 0;
        const { json } = await send({ url: `/${depth}` });
        const link = `{"s":${s},"text":"x","next":`;
        expect(JSON.stringify(json)).toBe(`${link.repeat(depth)}null${"}".repeat(depth)}`);
        return work;
      }
      for (const depth of [100, 800]) {
        const control = await workOf(plain, depth, '"shipped"');
        expect(await workOf(ours, depth, "1")).toBeLessThanOrEqual(control * 1.5);
      }
    });
  });

  describe.each([
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    ["if", { if: { required: ["x-a"] }, then: { required: ["x-b"] } }],
    ["dependencies", { dependencies: { "x-a": ["x-b"] } }],
  ])("a header schema with %s", (_keyword, rule) => {
    const properties = { "X-A": Type.String(), "X-B": Type.String() };

    test.each([
      ["the body", { body: Type.Ref("Count") }, {}],
      ["the reply", { response: { 200: Type.Ref("Count") } }, {}],
      ["the headers", {}, { "x-c": Type.Ref("Text") }],
    ])("holds on a route with none of our schemas and a reference in %s", async (_, rest, more) => {
      const { ours, plain } = await twins(setup, (app, { enumOf }) => {
        app.addSchema(Type.Object({ n: Type.Optional(Type.Integer()) }, { $id: "Count" }));
        app.addSchema(Type.String({ $id: "Text" }));
        app.addSchema(Type.Object({ s: enumOf(S) }, { $id: "Unused" }));
        const headers = { type: "object", properties: { ...properties, ...more }, ...rule };
        app.post("/", { schema: { headers, ...rest } }, async () => ({}));
      });
      for (const [headers, status] of [
        [{ "x-a": "1" }, 400],
        [{ "x-a": "1", "x-b": "2" }, 200],
      ]) {
        const control = await plain({ headers, body: {} });
        expect(control.status).toBe(status);
        expect(await ours({ headers, body: {} })).toEqual(control);
      }
    });
  });

  describe("a constraint holds in every spelling:", () => {
    test("uniqueItems", async () => {
      const apps = await taking(({ enumOf }) =>
        Type.Object({ list: Type.Array(enumOf(S), { uniqueItems: true }) }),
      );
      const lists = (...all) => all.map((list) => ({ list }));
      const twice = lists(["pending", "pending"], ["pending", 0], [0, "0"]);
      expect((await answered(apps, ...twice)).status).toBe(400);
      const once = lists(["pending", "shipped"], ["pending", 1]);
      expect((await answered(apps, ...once)).status).toBe(200);
    });

    test("if", async () => {
      const apps = await taking(({ enumOf }) =>
        Type.Object(
          { s: enumOf(S), by: Type.Optional(Type.String()) },
          // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
          { if: { properties: { s: { const: "shipped" } } }, then: { required: ["by"] } },
        ),
      );
      expect((await answered(apps, { s: "shipped" }, { s: 1 }, { s: "1" })).status).toBe(400);
      expect((await answered(apps, { s: "shipped", by: "x" }, { s: 1, by: "x" })).status).toBe(200);
      expect((await answered(apps, { s: "pending" }, { s: 0 })).status).toBe(200);
    });

    const same = { const: { $data: "1/a" } };

    test.each([
      ["on the enum", (enumOf) => having(enumOf(S), same)],
      ["beside the enum", (enumOf) => ({ allOf: [enumOf(S), same] })],
    ])("const with $data, %s", async (_title, make) => {
      const apps = await taking(
        ({ enumOf }) => Type.Object({ a: enumOf(S), b: make(enumOf) }),
        ajv({ $data: true }),
      );
      const equal = [
        { a: "shipped", b: "shipped" },
        { a: "shipped", b: 1 },
        { a: 1, b: "1" },
      ];
      expect((await answered(apps, ...equal)).status).toBe(200);
      const unequal = [
        { a: "shipped", b: "pending" },
        { a: 1, b: 0 },
      ];
      expect((await answered(apps, ...unequal)).status).toBe(400);
    });

    test("const with $data, under not", async () => {
      const apps = await taking(
        ({ enumOf }) => Type.Object({ a: enumOf(S), b: { allOf: [enumOf(S), { not: same }] } }),
        ajv({ $data: true }),
      );
      const equal = [
        { a: "shipped", b: "shipped" },
        { a: "shipped", b: 1 },
        { a: 1, b: "shipped" },
      ];
      expect((await answered(apps, ...equal)).status).toBe(400);
      const unequal = [
        { a: "shipped", b: "pending" },
        { a: 1, b: 0 },
      ];
      expect((await answered(apps, ...unequal)).status).toBe(200);
    });
  });

  test.each(["pending", "shipped"])(
    "an intersection with a union of closed objects removes an undeclared key beside %s",
    async (k) => {
      const id = Type.Integer();
      const apps = await taking(({ tagOf }) => {
        const closed = (name) =>
          Type.Object({ id, k: tagOf(S, name) }, { additionalProperties: false });
        return Type.Intersect([Type.Object({ id }), Type.Union(S.names.map(closed))]);
      });
      const bodies = [k, VALUES.get(k)].map((k) => ({ id: 7, k, admin: true }));
      expect((await answered(apps, ...bodies)).got).toEqual({ id: 7, k });
    },
  );

  test.each([
    ["arrays", "[", "]"],
    ["objects", '{"k":', "}"],
  ])("a union takes an undeclared key of deeply nested %s", async (_title, open, close) => {
    const { ours, plain } = await twins(setup, (app, { tagOf, note }) => {
      const body = Type.Union(S.names.map((name) => Type.Object({ k: tagOf(S, name) })));
      const read = (given) => [given.k, Object.keys(given)];
      app.post("/", { schema: { body } }, note("body", read));
    });
    const request = (k) => ({
      headers: { "content-type": "application/json" },
      body: `{"k":${k},"deep":${open.repeat(50_000)}1${close.repeat(50_000)}}`,
    });
    const control = await plain(request('"shipped"'));
    expect(control.got).toEqual(["shipped", ["k", "deep"]]);
    expect(await ours(request('"shipped"'))).toEqual(control);
    expect(await ours(request("1"))).toEqual(control);
  });

  describe("a shared schema", () => {
    const Order = Type.Object({ s: api.enumOf(S) }, { $id: "Order" });

    describe.each([
      ["a reference", () => Type.Ref("Order")],
      ["getSchema", (app) => app.getSchema("Order")],
    ])("that a route takes by %s", (_title, take) => {
      test.each([
        ["request", (body) => ({ body })],
        ["reply", (reply) => ({ response: { 200: reply } })],
      ])("stops the start if it was added before the plugin, in a %s", async (_side, schemaOf) => {
        const app = Fastify();
        onTestFinished(() => app.close());
        app.addSchema(Order);
        await app.register(polyenum);
        app.post("/orders", { schema: schemaOf(take(app)) }, async () => ({}));
        await expect(app.ready()).rejects.toThrow(/POST.*\/orders.*register the plugin first/);
      });

      test("casts requests, and encodes and checks replies", async () => {
        const { ours } = await twins(setup, (app, { enumOf, note }) => {
          app.addSchema(Type.Object({ s: enumOf(S) }, { $id: "Order" }));
          app.post("/", { schema: { body: take(app) } }, note("body"));
          app.post("/echo", { schema: { response: { 200: take(app) } } }, async ({ body }) => body);
        });
        expect((await ours({ body: { s: 1 } })).got).toEqual({ s: "shipped" });
        expect((await ours({ body: { s: null } })).status).toBe(400);
        expect((await ours({ url: "/echo", body: { s: "shipped" } })).json).toEqual({ s: 1 });
        expect((await ours({ url: "/echo", body: { s: "junk" } })).status).toBe(500);
      });
    });

    describe.each([
      ["a sibling", "status.json"],
      ["a dot", "./status.json"],
      ["a parent", "../api/status.json"],
      ["the root", "/api/status.json"],
      ["a pointer", "parts.json#/properties/s"],
    ])("with a relative reference by %s", (_title, $ref) => {
      const base = "https://example.com/api/";
      function make({ enumOf }, app) {
        app.addSchema(having(enumOf(S), { $id: `${base}status.json` }));
        app.addSchema(Type.Object({ s: enumOf(S) }, { $id: `${base}parts.json` }));
        app.addSchema(Type.Object({ s: { $ref } }, { $id: `${base}order.json` }));
        return Type.Ref(`${base}order.json`);
      }

      test("casts requests", async () => {
        const apps = await taking(make);
        expect((await answered(apps, { s: "shipped" }, { s: 1 })).got).toEqual({ s: "shipped" });
        expect((await apps.ours({ body: { s: "junk" } })).status).toBe(400);
      });

      test.each([
        ["without the plugin", [], api.plainOf],
        ["with it", [polyenum], api.enumOf],
      ])("the serializer cannot follow it, %s", async (_title, plugins, enumOf) => {
        const app = Fastify();
        onTestFinished(() => app.close());
        for (const plugin of plugins) await app.register(plugin);
        app.post("/", { schema: { response: { 200: make({ enumOf }, app) } } }, () => ({}));
        await expect(app.ready()).rejects.toThrow("Cannot resolve ref");
      });
    });
  });

  describe("allErrors", () => {
    const reporting = () =>
      twins(
        setup,
        (app, { enumOf }) => {
          const s = enumOf(S);
          const body = Type.Object({
            a: s,
            n: Type.Integer(),
            list: Type.Array(s),
            id: Type.String(),
          });
          app.post("/", { schema: { body }, attachValidation: true }, async (request) =>
            request.validationError.validation.map((one) => `${one.instancePath} ${one.keyword}`),
          );
        },
        ajv({ allErrors: true }),
      );

    test("lists the errors of other fields", async () => {
      const bodies = ["shipped", 1].map((a) => ({ a, n: "x", list: [a] }));
      const { json } = await answered(await reporting(), ...bodies);
      expect(json).toEqual([" required", "/n type"]);
    });

    test("lists the errors of enums among them", async () => {
      const bodies = ["shipped", 1].map((s) => ({ a: "x", n: "x", list: ["y", s, "z"] }));
      const { plain, ours } = await reporting();
      // The plain enum of TypeBox 0.34 reports one error for each member, so only the distinct
      // paths of the errors are compared.
      const places = ({ json }) => [...new Set(json.map((error) => error.split(" ")[0]))];
      for (const body of bodies) {
        const answer = await ours({ body });
        expect(answer.json).toEqual([
          " required",
          "/a enum",
          "/n type",
          "/list/0 enum",
          "/list/2 enum",
        ]);
        expect(places(answer)).toEqual(places(await plain({ body: bodies[0] })));
      }
    });
  });

  // biome-ignore format: a table
  test.each([
    ["the enum", (enumOf) => Type.Object({ s: having(enumOf(S), { errorMessage: "is wrong" }) }), { s: "junk" }],
    ["the enum's keyword", (enumOf) => Type.Object({ s: having(enumOf(S), { errorMessage: { enum: "is wrong", _: "is wrong" } }) }), { s: "junk" }],
    ["the object's property", (enumOf) => Type.Object({ s: enumOf(S) }, { errorMessage: { properties: { s: "is wrong" } } }), { s: "junk" }],
    ["the whole object", (enumOf) => Type.Object({ s: enumOf(S) }, { errorMessage: "is wrong" }), { s: "junk" }],
    ["a missing enum", (enumOf) => Type.Object({ s: enumOf(S) }, { errorMessage: { required: { s: "is wrong" } } }), {}],
    ["another field", (enumOf) => Type.Object({ s: enumOf(S), n: Type.Integer({ errorMessage: "is wrong" }) }), { s: "shipped", n: "x" }],
  ])("ajv-errors gives its message for %s", async (_title, make, body) => {
    const apps = await taking(({ enumOf }) => make(enumOf), ajv({ allErrors: true }, [ajvErrors]));
    expect((await answered(apps, body)).json.message).toMatch(/^body(\/\w)? is wrong$/);
  });
});
