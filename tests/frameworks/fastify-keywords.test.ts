// Tests the Fastify plugin with enums under JSON Schema's rarer keywords, and together with a
// user's own transforms and compilers.
import { defineEnum, withOptions } from "@polyenum/core";
import polyenum from "@polyenum/typebox/fastify";
import { describe, expect, onTestFinished, test } from "vitest";
import { S, setups, twins } from "../support/fastify.ts";

describe.each(setups)("TypeBox $typeBox on $fastify", (setup) => {
  const { Fastify, Type, api } = setup;

  /**
   * Creates an app with one route that echoes its body. Returns a function that posts a body, and
   * returns either the echo or the error message.
   */
  async function echo(route, plugins = [polyenum]) {
    const app = Fastify();
    onTestFinished(() => app.close());
    for (const plugin of plugins) await app.register(plugin);
    app.post("/", route, (request) => JSON.stringify(request.body));
    return async (body) => {
      const response = await app.inject({ method: "POST", url: "/", body });
      return response.statusCode === 200 ? response.json() : response.json().message;
    };
  }

  const object = (keywords) => ({ type: "object", ...keywords });

  test.each([
    [
      "patternProperties",
      (s) => object({ properties: { other: {} }, patternProperties: { "^s": s } }),
      (value) => ({ s1: value, s2: value, other: 1 }),
    ],
    [
      "dependencies",
      (s) => object({ dependencies: { on: object({ properties: { s } }) }, properties: { s } }),
      (value) => ({ on: true, s: value }),
    ],
    [
      "contains",
      (s) => object({ properties: { all: { type: "array", items: s, contains: s } } }),
      (value) => ({ all: [value] }),
    ],
    [
      "not",
      (s, first) => object({ properties: { s: { allOf: [s], not: first } } }),
      (value) => ({ s: value }),
    ],
  ])(
    "under %s a value is treated as the plain enum treats its name",
    async (_, schemaOf, bodyOf) => {
      const { plain, ours } = await twins(setup, (app, { enumOf, note }) => {
        const body = schemaOf(enumOf(S), { const: "pending" });
        app.post("/", { schema: { body } }, note("body"));
      });
      const statuses = [];
      for (const [value, name] of [
        [0, "pending"],
        [1, "shipped"],
        [7, "junk"],
      ]) {
        const { status, got } = await plain({ body: bodyOf(name) });
        expect(await ours({ body: bodyOf(value) })).toMatchObject({ status, got });
        statuses.push(status);
      }
      expect(new Set(statuses)).toEqual(new Set([200, 400]));
    },
  );

  test("a whole body that Ajv puts into an array reaches the handler as it does without us", async () => {
    const { plain, ours } = await twins(setup, (app, { enumOf, note }) => {
      app.post(
        "/",
        { schema: { body: Type.Array(enumOf(S)) } },
        note("body", (body) => body),
      );
    });
    const request = { headers: { "content-type": "application/json" }, body: '"shipped"' };
    expect(await ours(request)).toEqual(await plain(request));
  });

  test("a name is refused where only values are accepted", async () => {
    const s = api.enumOf(withOptions(S, { accept: "value" }));
    const send = await echo({ schema: { body: Type.Object({ s }) } });
    expect(await send({ s: 1 })).toEqual({ s: "shipped" });
    expect(await send({ s: "shipped" })).toMatch(/^body\/s .*"shipped"/);
  });

  test("a transform that throws refuses the request, with its path and message", async () => {
    function even(count) {
      if (count % 2) throw new Error("must be even");
      return count / 2;
    }
    const pairs = (Type.Codec ?? Type.Transform)(Type.Integer()).Decode(even).Encode(Number);
    const send = await echo({ schema: { body: Type.Object({ s: api.enumOf(S), pairs }) } });
    expect(await send({ s: 1, pairs: 4 })).toEqual({ s: "shipped", pairs: 2 });
    expect(await send({ s: 1, pairs: 3 })).toBe("body/pairs must be even");
  });

  test("a list that is too long says so", async () => {
    const body = Type.Object({ all: api.listOf(S, { max: 1 }) });
    const send = await echo({ schema: { body } });
    expect(await send({ all: [0, 1] })).toBe("body/all Expected at most 1 item");
  });

  test("a compiler's own error reaches the client", async () => {
    const validatorCompiler = () => (body) =>
      body.s === "shipped" ? { value: body } : { error: new Error("Not shipped") };
    const send = await echo({
      schema: { body: Type.Object({ s: api.enumOf(S) }) },
      validatorCompiler,
    });
    expect(await send({ s: 1 })).toEqual({ s: "shipped" });
    expect(await send({ s: 0 })).toBe("Not shipped");
  });

  test("a plugin that is registered twice casts once", async () => {
    const Swapped = defineEnum({ a: "x", b: "y" }, { accept: "value" });
    const route = { schema: { body: Type.Object({ s: api.enumOf(Swapped) }) } };
    const send = await echo(route, [polyenum, polyenum]);
    expect(await send({ s: "y" })).toEqual({ s: "b" });
  });
});
