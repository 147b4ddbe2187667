import polyenum from "@polyenum/typebox/fastify";
import { describe, expect, onTestFinished, test } from "vitest";
import { setups } from "../support/fastify.ts";

describe.each(setups)("an empty enum in TypeBox $typeBox on $fastify", ({ Fastify, api, Type }) => {
  test.each([[[polyenum]], [[]]])("starts, and refuses every member (%#)", async (plugins) => {
    const app = Fastify();
    onTestFinished(() => app.close());
    for (const plugin of plugins) await app.register(plugin);
    const body = Type.Object({
      one: Type.Optional(api.enumOf([])),
      optional: api.optionalOf([]),
      nullable: api.nullableOf([]),
      list: api.listOf([]),
      flags: Type.Optional(api.flagsOf([])),
      record: Type.Optional(api.recordOf([], Type.Number())),
    });
    app.post("/", { schema: { body, response: { 200: body } } }, async (request) => request.body);
    const post = (payload) => app.inject({ method: "POST", url: "/", payload });

    expect((await post({ nullable: null })).json()).toEqual({ nullable: null, list: [] });
    for (const key of Object.keys(body.properties)) {
      for (const input of ["a", ["a"], { a: 1 }]) {
        expect((await post({ [key]: input })).statusCode).toBe(400);
      }
    }
  });
});
