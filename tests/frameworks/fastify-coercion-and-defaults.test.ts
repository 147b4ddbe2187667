// Tests the Fastify plugin in cases where Ajv or the serializer would otherwise coerce a value,
// fill in a default or choose a union's branch by itself.
import { defineEnum } from "@polyenum/core";
import polyenum from "@polyenum/typebox/fastify";
import { describe, expect, onTestFinished, test } from "vitest";
import { setups } from "../support/fastify.ts";

const Status = defineEnum({ pending: 0, shipped: 1 });

describe.each(setups)("TypeBox $typeBox on $fastify", ({ Fastify, Type, api: { enumOf } }) => {
  /**
   * Starts an app with one route, and posts a body to it. Returns the reply's JSON, or the status
   * code if the request fails.
   */
  async function reply(schema, handler, body = {}, shared = undefined) {
    const app = Fastify();
    onTestFinished(() => app.close());
    await app.register(polyenum);
    if (shared) app.addSchema(shared);
    app.post("/", { schema }, handler);
    const response = await app.inject({ method: "POST", url: "/", body });
    return response.statusCode === 200 ? response.json() : response.statusCode;
  }

  const s = enumOf(Status);
  const sent = (schema, data) => reply({ response: { 200: schema } }, () => data);

  test("a union's reply holds no key of a branch whose values are the same", async () => {
    const guest = Type.Object({ s: enumOf(defineEnum({ guest: 0 })) });
    const union = Type.Union([Type.Object({ s, secret: Type.String() }), guest]);
    expect(await sent(union, { s: "guest", secret: "x" })).toEqual({ s: 0 });
    expect(await sent(union, { s: "pending", secret: "x" })).toEqual({ s: 0, secret: "x" });
  });

  test("a container's default is encoded", async () => {
    const schema = Type.Object({ a: Type.Array(s, { default: ["shipped"] }) });
    expect(await sent(schema, {})).toEqual({ a: [1] });
  });

  test("validateInput is false for junk", async () => {
    const verdicts = (request) => [1, "junk"].map((s) => !!request.validateInput({ s }, "body"));
    expect(await reply({ body: Type.Object({ s }) }, verdicts, { s: 0 })).toEqual([true, false]);
  });

  test.each([null, false, 0])("a type beside the enum does not turn %j into 0", async (input) => {
    const body = { type: "object", properties: { s: { type: "integer", allOf: [s] } } };
    const expected = input === 0 ? { s: "pending" } : 400;
    expect(await reply({ body }, (request) => request.body, { s: input })).toEqual(expected);
  });

  test("a reference to an anchor is followed", async () => {
    const shared = Type.Object({ o: Type.Object({ s }, { $id: "#o" }) }, { $id: "Shared" });
    const schema = { body: { $ref: "Shared#o" }, response: { 200: { $ref: "Shared#o" } } };
    const next = ({ body }) => ({ s: body.s === "pending" ? "shipped" : "junk" });
    expect(await reply(schema, next, { s: 0 }, shared)).toEqual({ s: 1 });
    expect(await reply(schema, next, { s: 1 }, shared)).toBe(500);
  });
});
