// Tests the Fastify plugin with form parsers and with TypeBox's validator compiler, and compares
// each app with the same app without the plugin.
import formbody from "@fastify/formbody";
import multipart from "@fastify/multipart";
import { TypeBoxValidatorCompiler as compiler1 } from "@fastify/type-provider-typebox";
import { TypeBoxValidatorCompiler as compiler0 } from "type-provider-typebox-5";
import { describe, expect, test } from "vitest";
import { S, setups, twins } from "../support/fastify.ts";

/**
 * Returns the headers and body that a browser would send for these fields. `form` is an empty
 * `FormData` or `URLSearchParams`, which decides the encoding.
 */
async function submitted(form, fields) {
  for (const [key, value] of Object.entries(fields)) form.append(key, value);
  const encoded = new Response(form);
  return {
    headers: Object.fromEntries(encoded.headers),
    body: Buffer.from(await encoded.arrayBuffer()),
  };
}

describe.each(setups)("TypeBox $typeBox on $fastify", (setup) => {
  const { Type, typeBox } = setup;
  const unionOf = (tagOf, field = (schema) => schema) =>
    Type.Union([
      Type.Object({ k: field(tagOf(S, "pending")), id: field(Type.Integer()) }),
      Type.Object({ k: field(tagOf(S, "shipped")), id: field(Type.String()) }),
    ]);

  const wrapped = (value) => Type.Object({ value });
  const unwrapped = ({ k, id }) => ({ k: k.value, id: id.value });

  // With `attachFieldsToBody: true`, @fastify/multipart wraps each field in an object that has a
  // circular reference to the body.
  describe.each([
    ["@fastify/formbody", formbody, {}, URLSearchParams, undefined, undefined],
    [
      "multipart's values",
      multipart,
      { attachFieldsToBody: "keyValues" },
      FormData,
      undefined,
      undefined,
    ],
    ["multipart's fields", multipart, { attachFieldsToBody: true }, FormData, wrapped, unwrapped],
  ])("a union of %s", (_title, parser, options, Form, field, read) => {
    const start = () =>
      twins(setup, async (app, { tagOf, note }) => {
        await app.register(parser, options);
        app.post("/", { schema: { body: unionOf(tagOf, field) } }, note("body", read));
      });

    test.each([
      ["shipped", "1", "007", "007"],
      ["shipped", "1", "9400111899223197428490", "9400111899223197428490"],
      ["pending", "0", "007", 7],
    ])("is coerced by the branch of %s or %s alone, given %s", async (name, value, text, id) => {
      const { ours, plain } = await start();
      const request = (k) => submitted(new Form(), { k, id: text });
      const control = await plain(await request(name));
      expect(control.got).toEqual({ k: name, id });
      expect(await ours(await request(name))).toEqual(control);
      expect(await ours(await request(value))).toEqual(control);
    });

    test("refuses junk", async () => {
      const { ours, plain } = await start();
      const request = await submitted(new Form(), { k: "junk", id: "7" });
      for (const send of [plain, ours]) expect((await send(request)).status).toBe(400);
    });
  });

  test("a union of multipart's fields keeps an undeclared file", async () => {
    const { ours, plain } = await twins(setup, async (app, { tagOf }) => {
      await app.register(multipart, { attachFieldsToBody: true });
      app.post("/", { schema: { body: unionOf(tagOf, wrapped) } }, async ({ body }) => [
        body.k.value,
        body.file.fields.k.value,
        String(await body.file.toBuffer()),
      ]);
    });
    const request = (k) =>
      submitted(new FormData(), { k, id: "7", file: new File(["x"], "a.txt") });
    const control = await plain(await request("shipped"));
    expect(control.json).toEqual(["shipped", "shipped", "x"]);
    expect(await ours(await request("shipped"))).toEqual(control);
    expect(await ours(await request("1"))).toEqual(control);
  });

  describe.each(["server", "route"])("TypeBoxValidatorCompiler on the %s", (owner) => {
    const validatorCompiler = typeBox === "0.34" ? compiler0 : compiler1;
    const start = (key, part) =>
      twins(setup, (app, { enumOf, note }) => {
        if (owner === "server") app.setValidatorCompiler(validatorCompiler);
        const schema = { [key]: Type.Object({ n: Type.Integer(), s: enumOf(S) }) };
        app.post("/", { schema, ...(owner === "route" && { validatorCompiler }) }, note(part));
      });

    test("converts a number in a query", async () => {
      const { ours, plain } = await start("querystring", "query");
      const control = await plain({ url: "/?n=1&s=shipped" });
      expect(control.got).toEqual({ n: 1, s: "shipped" });
      expect(await ours({ url: "/?n=1&s=shipped" })).toEqual(control);
      expect(await ours({ url: "/?n=1&s=1" })).toEqual(control);
    });

    test("refuses a query as it does without the plugin", async () => {
      const { ours, plain } = await start("querystring", "query");
      const control = await plain({ url: "/?n=x&s=shipped" });
      expect(control.status).toBe(400);
      expect(await ours({ url: "/?n=x&s=1" })).toEqual(control);
      for (const s of ["junk", ""]) expect((await ours({ url: `/?n=1&s=${s}` })).status).toBe(400);
    });

    test("converts no number in a body", async () => {
      const { ours, plain } = await start("body", "body");
      const control = await plain({ body: { n: "1", s: "shipped" } });
      expect(control.status).toBe(400);
      expect(await ours({ body: { n: "1", s: 1 } })).toEqual(control);
      expect((await ours({ body: { n: 1, s: 1 } })).got).toEqual({ n: 1, s: "shipped" });
    });
  });
});
