// Compares polyenum's schema for a native enum with `Type.Enum`, in both versions of TypeBox.
import * as forTypeBox from "@polyenum/typebox";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import { Type } from "@sinclair/typebox";
import { Value } from "@sinclair/typebox/value";
import * as Type1 from "typebox";
import * as Value1 from "typebox/value";
import { describe, expect, test } from "vitest";

const Level = { Low: 0, High: 1 };
const Stage = { Draft: "draft", Live: "live" };
const jsonOf = (schema) => JSON.parse(JSON.stringify(schema));

describe.each([
  ["0.34", forTypeBox, Type, Value, Value.Parse],
  ["1.x", forTypeBox1, Type1, Value1, Value1.Decode],
])("TypeBox %s", (_version, api, Type, Value, decode) => {
  test.each([
    ["number", Level],
    ["string", Stage],
  ])("enumOf keeps Type.Enum's options, for a %s enum", (type, X) => {
    const members = Object.values(X);
    const options = { $id: "X", description: "Pick one", default: members[1], "x-order": 1 };
    const schema = api.enumOf(X, { ...options, message: "No" });
    expect(jsonOf(schema)).toEqual({ ...options, type, enum: members });
    expect(api.openApiOf(schema)).toEqual(jsonOf(schema));
    for (const field of [Type.Enum(X, options), schema]) {
      expect(decode(Type.Object({ field }), {})).toEqual({ field: members[1] });
      expect(Value.Create(field)).toBe(members[1]);
    }
  });

  test("Create gives input that each schema takes", () => {
    const schemas = [
      api.enumOf(Level),
      api.nullableOf(Level),
      api.flagsOf(Level),
      api.listOf(Level, { optional: true }),
    ];
    for (const schema of schemas) expect(Value.Check(schema, Value.Create(schema))).toBe(true);
  });
});

test("TypeBox 1.x's error lists no decimal strings", () => {
  const paramsOf = (schema) => Value1.Errors(schema, "Low").map(({ params }) => params);
  expect(paramsOf(forTypeBox1.enumOf(Level))).toEqual(paramsOf(Type1.Enum(Level)));
});
