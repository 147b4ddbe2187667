import type { SchemaKinds, Signatures } from "@polyenum/core/adapter";
import type * as v from "valibot";

// Picked out of a tuple to lose its name, so that a user's declarations import only from valibot.
/** The valibot schema of an enum: a picklist that casts first. */
export type EnumSchema<Input, Name> = [
  v.BaseSchema<Input, Name, v.PicklistIssue> & {
    readonly type: "picklist";
    readonly reference: typeof v.picklist;
    /** One spelling a member: the names, or the values where `accept` or `describeAs` asks for them. */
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

/** The type of each schema function. */
export type Api = Signatures<Kinds>;
