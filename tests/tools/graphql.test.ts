import { createRequire } from "node:module";
import { makeExecutableSchema } from "@graphql-tools/schema";
import { defineEnum, toGraphQL } from "@polyenum/core";
import SchemaBuilder from "@pothos/core";
import { describe, expect, test } from "vitest";

// graphql is loaded with `require`. With `import`, Vite would pick a different build of graphql
// from the one that Node gives Pothos and graphql-tools.
const require = createRequire(import.meta.url);
const graphql16 = require("graphql-16");
const graphql17 = require("graphql");

const Stage = defineEnum(
  {
    "in-progress": { value: 0, description: 'Being "worked" on' },
    "12h": { value: 1, deprecated: true },
    true: 2,
  },
  { id: "Stage" },
);

// Each of the next functions uses a different library to build a GraphQL schema with one query,
// `echo(stage: Stage): Stage`, which calls the given resolver.
const codeFirst = (g, config, resolve) => {
  const type = new g.GraphQLEnumType(config);
  const fields = { echo: { type, args: { stage: { type } }, resolve } };
  return new g.GraphQLSchema({ query: new g.GraphQLObjectType({ name: "Query", fields }) });
};
const pothos = (_g, { name, values }, resolve) => {
  const builder = new SchemaBuilder({});
  const type = builder.enumType(name, { values });
  builder.queryType({
    fields: (t) => ({ echo: t.field({ type, args: { stage: t.arg({ type }) }, resolve }) }),
  });
  return builder.toSchema();
};
const schemaFirst = (g, config, echo) =>
  makeExecutableSchema({
    typeDefs: [
      g.printType(new g.GraphQLEnumType(config)),
      "type Query { echo(stage: Stage): Stage }",
    ],
    resolvers: {
      Stage: Object.fromEntries(
        Object.entries(config.values).map(([key, { value }]) => [key, value]),
      ),
      Query: { echo },
    },
  });

describe.each([
  ["graphql 16, code-first", graphql16, codeFirst],
  ["graphql 17, code-first", graphql17, codeFirst],
  ["Pothos", graphql17, pothos],
  ["schema-first", graphql17, schemaFirst],
])("%s", (_title, g, build) => {
  const ask = (source, resolve, options?, variableValues?) =>
    g.graphql({ schema: build(g, toGraphQL(Stage, options), resolve), source, variableValues });

  test.each([
    ["name", ["in-progress", "12h", "true"]],
    ["value", [0, 1, 2]],
  ])("resolvers deal in each %s", async (output, expected) => {
    const seen = [];
    const echo = (_root, { stage }) => {
      seen.push(stage);
      return stage;
    };
    const source =
      "query($s: Stage) { a: echo(stage: IN_PROGRESS) b: echo(stage: $s) c: echo(stage: TRUE) }";
    expect(await ask(source, echo, { output }, { s: "_12H" })).toEqual({
      data: { a: "IN_PROGRESS", b: "_12H", c: "TRUE" },
    });
    expect(seen).toEqual(expected);
  });

  test("what is no member is refused, in a request and in a reply", async () => {
    const request = await ask("{ echo(stage: LOST) }", () => "12h");
    expect(request.errors[0].message).toMatch('"LOST" does not exist');
    const reply = await ask("{ echo }", () => "lost");
    expect(reply.errors[0].message).toMatch("cannot represent");
  });

  test("introspection has descriptions and deprecation", async () => {
    const { data } = await ask(
      '{ __type(name: "Stage") { enumValues(includeDeprecated: true) { name description isDeprecated } } }',
      () => null,
    );
    expect(data.__type.enumValues.toSorted((a, b) => (a.name < b.name ? -1 : 1))).toEqual([
      { name: "IN_PROGRESS", description: 'Being "worked" on', isDeprecated: false },
      { name: "TRUE", description: null, isDeprecated: false },
      { name: "_12H", description: null, isDeprecated: true },
    ]);
  });
});

test.each([
  ["inProgress", "IN_PROGRESS"],
  ["NOT_FOUND", "NOT_FOUND"],
  ["image/svg+xml", "IMAGE_SVG_XML"],
  ["crème brûlée", "CREME_BRULEE"],
  ["__typename", "TYPENAME"],
  ["null", "NULL"],
  ["1.5", "_1_5"],
  ["№5", "NO5"],
])("%s becomes the legal key %s", (name, key) => {
  const config = toGraphQL(defineEnum([name]), { name: "E" });
  expect(Object.keys(config.values)).toEqual([key]);
  expect(graphql17.validateSchema(codeFirst(graphql17, config, () => name))).toEqual([]);
});

test("the type is named by the option, the id or the name, in that order", () => {
  expect(toGraphQL(Stage, { name: "Step" }).name).toBe("Step");
  expect(toGraphQL(defineEnum(["a"], { id: "Id", name: "Name" })).name).toBe("Id");
  expect(toGraphQL(defineEnum(["a"], { name: "Name" })).name).toBe("Name");
});

test.each([
  [defineEnum(["in-progress", "inProgress"]), { name: "E" }, "both become IN_PROGRESS"],
  [defineEnum(["日本"]), { name: "E" }, "no Latin letter or digit"],
  [defineEnum(["a"]), {}, "needs a name"],
  [defineEnum(["a"], { name: "order status" }), {}, '"order status"'],
  [Stage, { name: "__Stage" }, "needs a name"],
  [Stage, { output: "label" }, "output"],
  [{ a: 1 }, { name: "E" }, "toGraphQL"],
])("mistake %# has a clear error", (E, options, message) => {
  expect(() => toGraphQL(E, options)).toThrow(message);
});
