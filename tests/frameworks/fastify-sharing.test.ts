// Tests the Fastify plugin with shared schemas, with copies of schemas, and with values that Ajv
// coerces while it tries a union's branches.
import { defineEnum } from "@polyenum/core";
import * as forTypeBox from "@polyenum/typebox";
import polyenum from "@polyenum/typebox/fastify";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import { Type as Type0 } from "@sinclair/typebox";
import Fastify from "fastify";
import * as Type1 from "typebox";
import { describe, expect, onTestFinished, test } from "vitest";

const Status = defineEnum({ pending: 0, shipped: 1 });

/**
 * Posts a body to a route that echoes it. Returns what the handler received, with the reply's body
 * or the error's status. `add` receives the app and a function that adds the route, so a test can
 * choose the route's scope.
 */
async function echo(schema, body, add = (app, route) => route(app)) {
  const app = Fastify();
  onTestFinished(() => app.close());
  await app.register(polyenum);
  let seen: unknown;
  await add(app, (instance) => {
    instance.post("/", { schema: { body: schema, response: { 200: schema } } }, (request) => {
      seen = request.body;
      return seen;
    });
  });
  const response = await app.inject({ method: "POST", url: "/", body });
  return [seen, response.statusCode === 200 ? response.body : response.statusCode];
}

describe.each([
  ["0.34", forTypeBox, Type0, Type0.Transform.bind(Type0)],
  ["1.x", forTypeBox1, Type1, Type1.Codec],
])("TypeBox %s", (_version, { enumOf }, Type, transform) => {
  const Order = Type.Object({ s: enumOf(Status) }, { $id: "Order" });
  const cast = [{ s: "shipped" }, '{"s":1}'];

  test("a child's getSchema gives a schema that is still cast", async () => {
    const add = (app) =>
      app.addSchema(Order).register(async (child) => {
        expect(child.getSchema("Order")).toBe(Order);
        const body = child.getSchema("Order");
        child.post("/", { schema: { body } }, (request) => request.body);
      });
    expect((await echo(Order, { s: 1 }, add))[1]).toBe('{"s":"shipped"}');
  });

  test("a child's own shared schema is cast", async () => {
    const add = (app, route) => app.register(async (child) => route(child.addSchema(Order)));
    expect(await echo(Type.Ref("Order"), { s: 1 }, add)).toEqual(cast);
  });

  test("so is one that its parent adds later", async () => {
    async function add(app, route) {
      await app.register(async (child) => route(child));
      app.addSchema(Order);
    }
    expect(await echo(Type.Ref("Order"), { s: 1 }, add)).toEqual(cast);
  });

  test("so is a spread of an enum", async () => {
    const add = (app, route) => route(app.addSchema({ ...enumOf(Status), $id: "Status" }));
    expect(await echo(Type.Object({ s: Type.Ref("Status") }), { s: 1 }, add)).toEqual(cast);
  });

  test("null stays null beside a transform", async () => {
    const big = transform(Type.String()).Decode(BigInt).Encode(String);
    const schema = Type.Object({ n: Type.Union([big, Type.Null()]) });
    expect(await echo(schema, { n: null })).toEqual([{ n: null }, '{"n":null}']);
    expect(await echo(schema, { n: "7" })).toEqual([{ n: 7n }, '{"n":"7"}']);
  });

  test("null stays null beside a numeric enum", async () => {
    const schema = Type.Object({ n: Type.Union([enumOf([0, 1]), Type.Null()]) });
    expect(await echo(schema, { n: null })).toEqual([{ n: null }, '{"n":null}']);
  });

  test("a reply that is read again keeps a long integer", async () => {
    const big = transform(Type.String()).Decode(BigInt).Encode(String);
    const app = Fastify();
    onTestFinished(() => app.close());
    await app.register(polyenum);
    const s = Type.Union([Type.Null(), enumOf(Status)]);
    const schema = { response: { 200: Type.Object({ s, id: Type.Integer(), text: big }) } };
    const id = 2n ** 63n - 1n;
    app.get("/", { schema }, () => ({ s: "shipped", id, text: id }));
    expect((await app.inject("/")).body).toBe(`{"s":1,"id":${id},"text":"${id}"}`);
  });
});
