import { openapi } from "@elysiajs/openapi";
import { defineUnion, withOptions } from "@polyenum/core";
import * as ours from "@polyenum/typebox";
import { Type } from "@sinclair/typebox";
import { Elysia } from "elysia";
import { describe, expect, test } from "vitest";
import { enums } from "./enums.ts";

const { flagsOf, nullableOf } = ours;
const { enumOf, listOf, openOf, optionalOf, plainOf, recordOf, standard, tagOf, unionOf } = ours;

async function send(app, path, body?) {
  const headers = { "content-type": "application/json" };
  const init = body && { method: "POST", headers, body: JSON.stringify(body) };
  const response = await app.handle(new Request(`http://localhost${path}`, init));
  return { status: response.status, text: await response.text() };
}

const documentOf = async (field) => {
  const body = Type.Object({ field });
  const app = new Elysia().use(openapi()).post("/", () => "", { body });
  const { paths } = JSON.parse((await send(app, "/openapi/json")).text);
  return paths["/"].post.requestBody.content["application/json"].schema.properties.field;
};

describe.each(enums)("Elysia, with a $kind enum", ({ E }) => {
  const plain = plainOf(E);
  const value = E.dump("shipped");
  const variant = (fields) => Type.Object({ type: Type.Literal("a"), ...fields });
  const n = Type.Number();

  // Each row has a title, TypeBox's own schema, polyenum's schema, a valid output, another spelling
  // of that output, and an invalid input.
  describe.each([
    ["enumOf", plain, enumOf(E), "shipped", value, "junk"],
    ["tagOf", Type.Literal("shipped"), tagOf(E, "shipped"), "shipped", value, "pending"],
    ["optionalOf", Type.Optional(plain), optionalOf(E), "shipped", value, "junk"],
    [
      "nullableOf",
      Type.Union([...plain.anyOf, Type.Null()]),
      nullableOf(E),
      "shipped",
      value,
      "junk",
    ],
    [
      "an optional list",
      Type.Optional(Type.Array(plain)),
      listOf(E, { optional: true }),
      ["shipped"],
      [value],
      ["junk"],
    ],
    [
      "a separator",
      Type.Array(plain),
      listOf(E, { separator: "," }),
      ["shipped"],
      `${value},`,
      "shipped,junk",
    ],
    [
      "openOf",
      Type.Union([...plain.anyOf, Type.String()]),
      openOf(E),
      "shipped",
      value,
      { junk: 1 },
    ],
    ["listOf", Type.Array(plain), listOf(E), ["shipped"], [value], ["junk"]],
    [
      "recordOf",
      Type.Record(plain, n),
      recordOf(E, n),
      { pending: 1, shipped: 2 },
      { pending: 1, [value]: 2 },
      { pending: 1, shipped: "x" },
    ],
    [
      "unionOf",
      Type.Union([variant({ e: plain, n }), Type.Null()]),
      unionOf(defineUnion({ a: { e: E, n: standard(n) } })),
      { type: "a", e: "shipped", n: 1 },
      { type: "a", e: value, n: 1 },
      { type: "a", e: "junk", n: 1 },
    ],
  ])("%s", (_name, control, schema, output, spelled, junk) => {
    const echo = (field) =>
      new Elysia().post("/", ({ body }) => body, { body: Type.Object({ field }) });
    const answer = { status: 200, text: JSON.stringify({ field: output }) };

    test.each([
      ["the plain enum", control],
      ["ours", schema],
    ])("%s takes a body, refuses junk and is documented", async (_side, field) => {
      expect(await send(echo(field), "/", { field: output })).toEqual(answer);
      const refusal = await send(echo(field), "/", { field: junk });
      expect(refusal.status).toBe(422);
      expect(refusal.text).not.toContain("'undefined'");
      expect(JSON.stringify(await documentOf(field))).toContain('"shipped"');
    });

    test("ours casts a body, and encodes a reply", async () => {
      const cast = await send(echo(schema), "/", { field: spelled });
      expect(JSON.parse(cast.text)).toEqual({ field: output });
      const response = Type.Object({ field: schema });
      const app = new Elysia().get("/", () => ({ field: output }), { response });
      const { status, text } = await send(app, "/");
      expect(status).toBe(200);
      expect(text).toContain(`${value}`);
    });

    test("ours makes no blank a member", async () => {
      for (const field of [null, "", " ", false]) {
        const { status, text } = await send(echo(schema), "/", { field });
        expect(status === 200 ? text : status).not.toBe(500);
        expect(status === 200 ? text : "").not.toContain("pending");
      }
    });
  });

  test.each([
    ["the plain enum", plain, Type.Array(plain), "shipped"],
    ["ours", enumOf(E), listOf(E), value],
  ])("%s reads a path and a repeated query key", async (_side, one, list, shipped) => {
    const app = new Elysia().get("/:one", ({ params, query }) => ({ ...params, ...query }), {
      params: Type.Object({ one }),
      query: Type.Object({ two: one, list }),
    });
    const get = (list, two = shipped) => send(app, `/${shipped}?two=${two}&${list}`);
    expect(JSON.parse((await get(`list=pending&list=${shipped}`)).text)).toEqual({
      one: "shipped",
      two: "shipped",
      list: ["pending", "shipped"],
    });
    expect(JSON.parse((await get(`list=${shipped}`)).text).list).toEqual(["shipped"]);
    for (const refusal of [await get("list=junk"), await get("list=pending", "junk")]) {
      expect(refusal.status).toBe(422);
      expect(refusal.text).not.toContain("'undefined'");
    }
  });

  test("a record's values are cleaned and filled as the plain record's, where TypeBox normalizes", async () => {
    const User = Type.Object({ age: n, role: Type.String({ default: "guest" }) });
    const run = async (field, user) => {
      const app = new Elysia({ normalize: "typebox" }).post("/", ({ body }) => body, {
        body: Type.Object({ field }),
      });
      const { status, text } = await send(app, "/", { field: { pending: user, shipped: user } });
      return status === 200 ? text : status;
    };
    for (const user of [{ age: 1 }, { age: "1" }, { age: 1, role: "a", password: "x" }])
      expect(await run(recordOf(E, User), user)).toEqual(await run(Type.Record(plain, User), user));
  });

  test.each(["name", "value"])("describeAs %s is documented with a type", async (describeAs) => {
    const items = describeAs === "name" ? E.names : E.values;
    const flat = { type: typeof items[0] === "string" ? "string" : "integer", enum: items };
    const json = await documentOf(enumOf(withOptions(E, { describeAs })));
    expect(json).toEqual(flat.type === "string" ? flat : { enum: items, anyOf: [flat] });
  });
});

describe("Elysia, with a native enum", () => {
  const Level = { Low: 0, High: 1 };
  const Access = { Read: 1, Write: 2 };

  test.each([
    ["the plain enum", Type.Enum(Level)],
    ["ours", enumOf(Level)],
  ])("%s takes a member and refuses a key", async (_side, field) => {
    const app = new Elysia().post("/", ({ body }) => body, { body: Type.Object({ field }) });
    expect((await send(app, "/", { field: 0 })).text).toBe('{"field":0}');
    expect((await send(app, "/", { field: "Low" })).status).toBe(422);
  });

  test("a query gives numbers, split lists and flags", async () => {
    const query = Type.Object({
      one: enumOf(Level),
      list: listOf(Level, { separator: "," }),
      flags: flagsOf(Access),
    });
    const app = new Elysia().get("/", ({ query }) => query, { query });
    for (const flags of ["flags=3", "flags=2&flags=1"]) {
      const { text } = await send(app, `/?one=1&list=1,0&${flags}`);
      expect(JSON.parse(text)).toEqual({ one: 1, list: [1, 0], flags: [1, 2] });
    }
    for (const flags of ["4", "%20", "false"])
      expect((await send(app, `/?one=1&list=1&flags=${flags}`)).status).toBe(422);
  });

  test("a blank is not the mask 0", async () => {
    const app = new Elysia().post("/", ({ body }) => body, {
      body: Type.Object({ field: flagsOf(Access) }),
    });
    for (const field of [null, "", " ", false])
      expect((await send(app, "/", { field })).status).toBe(422);
  });
});
