import assert from "node:assert";
import { defineEnum, toGraphQL } from "@polyenum/core";
import { GraphQLEnumType } from "graphql";

const Stage = defineEnum({ "in-progress": 1, "12h": 2 }, { id: "Stage" });
const StageType = new GraphQLEnumType(toGraphQL(Stage));

assert.deepStrictEqual<unknown>(StageType.getValues().map(({ name }) => name), ["IN_PROGRESS", "_12H"]);
assert.deepStrictEqual<unknown>(StageType.parseValue("IN_PROGRESS"), "in-progress");

import SchemaBuilder from "@pothos/core";

const { name, values } = toGraphQL(Stage);
const builder = new SchemaBuilder({});
const StageRef = builder.enumType(name, { values });
builder.queryType({
  fields: (t) => ({ stage: t.field({ type: StageRef, resolve: () => "12h" as const }) }),
});

import { makeExecutableSchema } from "@graphql-tools/schema";
import { graphql, printType } from "graphql";

const schema = makeExecutableSchema({
  typeDefs: [printType(StageType), "type Query { stage: Stage }"],
  resolvers: {
    Stage: Object.fromEntries(Object.entries(values).map(([key, { value }]) => [key, value])),
    Query: { stage: () => "in-progress" },
  },
});
const { data } = await graphql({ schema, source: "{ stage }" });
assert.deepStrictEqual<unknown>(data?.stage, "IN_PROGRESS");
