import type { SchemaKinds, Signatures } from "@polyenum/core/adapter";
import type * as v from "valibot";

// Writing the type as `[T][0]` makes TypeScript forget the alias name. A user's declaration files
// then spell the type out, and need to import only from valibot.
/**
 * The type of a valibot picklist that casts its input. `enumOf` returns it for every enum except a
 * native enum of strings.
 */
export type EnumSchema<Input, Name> = [
  v.BaseSchema<Input, Name, v.PicklistIssue> & {
    readonly type: "picklist";
    readonly reference: typeof v.picklist;
    /**
     * One accepted spelling per member. By default, these are the names, or the values for a native
     * enum or with `output: "value"`. A defined enum's `accept`, `describeAs`, `annotate` and `id`
     * options can change which spelling is listed.
     */
    readonly options: readonly Input[];
  },
][0];

interface Kinds extends SchemaKinds {
  readonly values: v.GenericSchema;
  readonly valuesInput: v.InferInput<this["values"]>;
  readonly valuesOutput: v.InferOutput<this["values"]>;
  readonly enum: EnumSchema<this["input"], this["output"]>;
  readonly required: v.GenericSchema<this["input"], this["output"]>;
  readonly optional: v.OptionalSchema<this["required"], undefined>;
  readonly defaultable: undefined extends this["default"]
    ? v.OptionalSchema<v.GenericSchema<this["input"], this["output"] | undefined>, undefined>
    : v.OptionalSchema<this["required"], () => "">;
  readonly list: v.OptionalSchema<
    this["required"],
    undefined extends this["default"] ? undefined : () => []
  >;
}

/** The signatures of the schema functions, such as `Api["listOf"]`, with valibot's types. */
export type Api = Signatures<Kinds>;
