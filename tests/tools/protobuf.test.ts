// Tests polyenum with a native enum that protobuf-es generated.
import { create, fromBinary, toBinary, toJson } from "@bufbuild/protobuf";
import { Field_Cardinality, Field_CardinalitySchema, FieldSchema } from "@bufbuild/protobuf/wkt";
import { fromNative, labelOf, omit, withDetails, withOptions } from "@polyenum/core";
import { enumOf, listOf, nullableOf, optionalOf } from "@polyenum/zod";
import { expect, test } from "vitest";

const Native = fromNative(Field_Cardinality);
const Known = withDetails(omit(Native, ["UNKNOWN"]), (name) => ({
  aliases: [`CARDINALITY_${name}`],
}));
const Cardinality = withOptions(withDetails(Known, { REPEATED: { label: "Many" } }), {
  blank: [0, "CARDINALITY_UNKNOWN"],
  describeAs: "name",
});

test.each(Field_CardinalitySchema.values.slice(1))(
  "$name is read from JSON and from bytes",
  (value) => {
    const message = create(FieldSchema, { cardinality: Cardinality.dump(value.localName) });
    const json = toJson(FieldSchema, message).cardinality;
    expect(json).toBe(value.name);
    expect(Native.cast(json)).toBeUndefined();
    expect(enumOf(Cardinality).parse(json)).toBe(value.localName);
    const { cardinality } = fromBinary(FieldSchema, toBinary(FieldSchema, message));
    expect(enumOf(Cardinality).parse(cardinality)).toBe(value.localName);
  },
);

test("labels are added, and the others are made from the names", () => {
  const labels = Cardinality.names.map((name) => labelOf(Cardinality, name));
  expect(labels).toEqual(["Optional", "Required", "Many"]);
});

const unset = create(FieldSchema);
test.each([
  unset.cardinality,
  String(unset.cardinality),
  toJson(FieldSchema, unset, { alwaysEmitImplicit: true }).cardinality,
])("the zero member, as %j, is no value", (zero) => {
  expect(optionalOf(Cardinality).parse(zero)).toBeUndefined();
  expect(nullableOf(Cardinality).parse(zero)).toBeNull();
  expect(listOf(Cardinality).parse([zero, 3])).toEqual(["REPEATED"]);
  expect(enumOf(Cardinality).safeParse(zero).success).toBe(false);
});

test("the zero member must be omitted first, and other numbers stay refused", () => {
  expect(() => withOptions(Native, { blank: [0] })).toThrow("blank");
  expect(optionalOf(Cardinality).safeParse(9).success).toBe(false);
});
