import { defineEnum, toGraphQL } from "@polyenum/core";
import SchemaBuilder from "@pothos/core";
import type { GraphQLEnumTypeConfig } from "graphql";
import type { GraphQLEnumTypeConfig as Config16 } from "graphql-16";
import { expectTypeOf, test } from "vitest";

const Stage = defineEnum({ "in-progress": 0, "12h": 1 }, { id: "Stage" });

test("both versions of graphql take the result", () => {
  expectTypeOf(toGraphQL(Stage)).toExtend<GraphQLEnumTypeConfig>();
  expectTypeOf(toGraphQL(Stage)).toExtend<Config16>();
});

test("Pothos infers names, or values", () => {
  const builder = new SchemaBuilder({});
  const names = builder.enumType("Names", { values: toGraphQL(Stage).values });
  const values = builder.enumType("Values", {
    values: toGraphQL(Stage, { output: "value" }).values,
  });
  expectTypeOf(names.$inferType).toEqualTypeOf<"in-progress" | "12h">();
  expectTypeOf(values.$inferInput).toEqualTypeOf<0 | 1>();
});
