// Describes how a user's module uses each validator. A row has polyenum's entry, the validator's
// import path, and the validator's syntax for an object schema, a number schema and a schema's
// output type.
export const VALIDATORS = [
  ["zod", "zod", "V.object", "V.number()", "V.output"],
  ["zod/mini", "zod/mini", "V.object", "V.number()", "V.output"],
  ["zod/v3", "zod/v3", "V.object", "V.number()", "V.output"],
  ["valibot", "valibot", "V.object", "V.number()", "V.InferOutput"],
  ["io-ts", "io-ts", "V.type", "V.number", "V.TypeOf"],
  ["typebox", "@sinclair/typebox", "V.Object", "V.Number()", "V.StaticDecode"],
  ["typebox/v1", "typebox", "V.Object", "V.Number()", "V.StaticDecode"],
].map(([entry, validator, object, number, output]) => ({
  entry,
  validator,
  object,
  number,
  output,
}));

/**
 * Returns the source of a module that exports an object schema. Its fields use polyenum's schema
 * functions on a native enum and on a defined enum.
 */
export const schemasModule = ({ entry, validator, object, number }, members = ["A", "B"]) => `
import * as V from "${validator}";
import { defineEnum } from "@polyenum/core";
import * as A from "@polyenum/${entry}";

export enum Native { ${members.map((name) => `${name} = "${name.toLowerCase()}"`)} }
const Defined = defineEnum({ ${members.map((name, index) => `${name}: ${index}`)} });
const Flags = defineEnum({ read: 1, write: 2 });

export const Schema = ${object}({
  native: A.enumOf(Native),
  nativeList: A.listOf(Native, { separator: ",", optional: true }),
  nativeNullable: A.nullableOf(Native),
  name: A.enumOf(Defined),
  value: A.enumOf(Defined, { output: "value" }),
  plain: A.plainOf(Defined),
  optional: A.optionalOf(Defined),
  nullable: A.nullableOf(Defined),
  list: A.listOf(Defined),
  open: A.openOf(Defined),
  record: A.recordOf(Defined, ${number}),
  tag: A.tagOf(Defined, "${members[0]}"),
  flags: A.flagsOf(Flags),
});`;

/**
 * Returns the source from `schemasModule`, followed by type checks. They check that the output type
 * allows the enum's last member, and does not allow an arbitrary string.
 */
export const typedModule = (
  validator,
  members = ["A", "B"],
) => `${schemasModule(validator, members)}
type Output = ${validator.output}<typeof Schema>;
export const native = (output: Output): Native => output.native;
export const last: Pick<Output, "native" | "name"> = { native: Native.${members.at(-1)}, name: "${members.at(-1)}" };
// @ts-expect-error
export const notNative: Output["native"] = "other";
// @ts-expect-error
export const notName: Output["name"] = "other";`;
