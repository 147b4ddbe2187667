import assert from "node:assert";
import { Field_Cardinality } from "@bufbuild/protobuf/wkt";
import { fromNative, omit, withDetails, withOptions } from "@polyenum/core";
import { optionalOf } from "@polyenum/zod";

const Known = omit(fromNative(Field_Cardinality), ["UNKNOWN"]);
const Cardinality = withOptions(
  withDetails(Known, (name) => ({ aliases: [`CARDINALITY_${name}`] })),
  { blank: [0, "CARDINALITY_UNKNOWN"], describeAs: "name" },
);

assert.deepStrictEqual<unknown>(Cardinality.parse("CARDINALITY_REPEATED"), "REPEATED");
assert.deepStrictEqual<unknown>(Cardinality.dump("REPEATED"), Field_Cardinality.REPEATED);
assert.deepStrictEqual<unknown>(optionalOf(Cardinality).parse(Field_Cardinality.UNKNOWN), undefined);
