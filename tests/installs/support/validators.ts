// How a user's module names each validator: our entry, its own, and its object, number and output.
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

/** A module that exports an object of every schema of a native enum and of a defined one. */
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

/** That module, with checks that its output is typed as the last member, and not as any text. */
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
