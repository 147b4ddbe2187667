// Checks that the OpenAPI document of an app with the Fastify plugin matches what the app accepts
// and sends.
import swagger from "@fastify/swagger";
import { defineEnum, defineUnion } from "@polyenum/core";
import polyenum from "@polyenum/typebox/fastify";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv } from "ajv";
import Fastify from "fastify";
import { describe, expect, onTestFinished, test } from "vitest";
import { setups } from "../support/fastify.ts";

const members = { read: { value: 1, description: "May look" }, write: { value: 2 } };
const scalars = ["read", "write", 1, 2, "1", 0, 3, 4, "junk", "", null];
const inputs = [
  ...scalars,
  [],
  ...scalars.map((item) => [item]),
  ...scalars.map((right) => ({ type: "grant", right })),
  { read: 1, write: 2 },
  { 1: 1, 2: 2 },
];

async function serve(add) {
  const app = Fastify();
  onTestFinished(() => app.close());
  await app.register(polyenum);
  await app.register(swagger, {
    openapi: { openapi: "3.0.3" },
    refResolver: { buildLocalReference: (json) => json.$id },
  });
  add(app);
  await app.ready();
  const document = app.swagger();
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  return { app, document };
}

const echo = (app, url, schema) =>
  app.post(url, { schema: { body: schema, response: { 200: schema } } }, ({ body }) => body);

/**
 * Checks that the OpenAPI document is true for one route. The route must accept each sample input
 * that the document allows, and each reply must match the document.
 */
async function expectTrue({ app, document }, url) {
  const { requestBody, responses } = document.paths[url].post;
  const ajv = new Ajv({ strict: false, validateSchema: false });
  const [lists, fits] = [requestBody, responses[200]].map(({ content }) =>
    ajv.compile({ ...content["application/json"].schema, components: document.components }),
  );
  const listed = inputs.map((field) => ({ field })).filter((body) => lists(body));
  expect(listed, url).not.toEqual([]);
  for (const body of listed) {
    const reply = await app.inject({ method: "POST", url, body });
    const about = `${url}: ${JSON.stringify(body)} gave ${reply.body}`;
    expect([reply.statusCode, fits(reply.json())], about).toEqual([200, true]);
  }
}

describe.each(setups.filter((setup) => setup.Fastify === Fastify))(
  "TypeBox $typeBox",
  ({ api, Type }) => {
    const identified = (schema, $id) =>
      Type.With ? Type.With(schema, { $id }) : { ...schema, $id };

    test.each([
      { annotate: true },
      { id: "Right" },
      { id: "Right", encodeAs: "name" },
      { id: "Right", blank: [0] },
      { annotate: true, describeAs: "value", encodeAs: "name" },
      { annotate: true, accept: "name", encodeAs: "value" },
      { annotate: true, accept: "value" },
    ])("requests and replies are documented truly under %o", async (options) => {
      const E = defineEnum(members, options);
      const fields = Object.entries({
        enumOf: api.enumOf(E),
        optionalOf: api.optionalOf(E, { default: "write" }),
        nullableOf: api.nullableOf(E),
        listOf: api.listOf(E, { unique: true }),
        flagsOf: api.flagsOf(E),
        openOf: api.openOf(E),
        tagOf: api.tagOf(E, "read"),
        recordOf: api.recordOf(E, Type.Number()),
        unionOf: api.unionOf(defineUnion({ grant: { right: E } })),
      });
      const server = await serve((app) => {
        for (const [name, field] of fields) echo(app, `/${name}`, Type.Object({ field }));
      });
      // `unionOf` is skipped under `accept: "name"`. A union validates a reply after encoding it to
      // values, so it cannot send values when it accepts only names.
      const served = fields.filter(([name]) => name !== "unionOf" || options.accept !== "name");
      for (const [name] of served) await expectTrue(server, `/${name}`);
    });

    test("a shared schema lists what is encoded only if a reply refers to it", async () => {
      const field = api.enumOf(defineEnum(members, { annotate: true }));
      const server = await serve((app) => {
        app.addSchema(identified(Type.Object({ field }), "Both"));
        app.addSchema(identified(Type.Object({ field }), "Asked"));
        echo(app, "/both", Type.Ref("Both"));
        app.post("/asked", { schema: { body: Type.Ref("Asked") } }, () => ({}));
      });
      await expectTrue(server, "/both");
      const { Both, Asked } = server.document.components.schemas;
      expect(Both.properties.field.enum).toEqual([1, 2]);
      expect(Asked.properties.field.enum).toEqual(["read", "write"]);
    });

    test("a shared enum is one component", async () => {
      const E = defineEnum(members, { id: "Right", encodeAs: "name" });
      const server = await serve((app) => {
        app.addSchema(identified(api.enumOf(E), "Right"));
        echo(app, "/one", Type.Object({ field: Type.Ref("Right") }));
        echo(app, "/many", Type.Object({ field: Type.Array(Type.Ref("Right")) }));
      });
      await expectTrue(server, "/one");
      await expectTrue(server, "/many");
      expect(JSON.stringify(server.document.paths)).not.toContain('"enum"');
      expect(server.document.components.schemas.Right).toMatchObject({
        enum: ["read", "write"],
        "x-enum-varnames": ["read", "write"],
        "x-enum-descriptions": ["May look", ""],
      });
      const reply = await server.app.inject({ method: "POST", url: "/many", body: { field: [2] } });
      expect(reply.json()).toEqual({ field: ["write"] });
    });
  },
);
