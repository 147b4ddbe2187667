// A native enum of strings casts nothing, so its schema is `Type.Enum`.
import type { JsonSchema } from "@polyenum/core";
import { plainRefusalOf } from "@polyenum/core/adapter";
import {
  Enum,
  type TCodec,
  type TEnum,
  type TSchemaOptions,
  type TUnionToTuple,
  type TUnsafe,
} from "typebox";
import { Memory } from "typebox/system";
import { plainHooks } from "../shared/enum-hooks.ts";
import { HIDDEN_HOOKS } from "../shared/hooks.ts";
import { enumOptionsOf } from "../shared/native.ts";
import type { Options } from "../shared/types.ts";
import { withRefusal } from "./internals/enum-keyword.ts";

type TextOptions = Options<{ readonly message?: string | undefined }> & TSchemaOptions;

/**
 * The overloads for an enum of strings. They name only TypeBox's types, so that a user's declarations
 * can. `TCodec` is there for annotations that name it: it has the same input and output.
 */
export interface StringEnumOf {
  <const X extends Record<string, string>>(
    E: X,
    options?: TextOptions,
  ): TEnum<
    // A tuple of many members would stall the compiler. It matches one object against a union of
    // objects only up to 25 of them, so this condition holds for small enums alone.
    { member: X[keyof X] } extends { [Key in keyof X]: { member: X[Key] } }[keyof X]
      ? Extract<TUnionToTuple<X[keyof X]>, string[]>
      : X[keyof X][]
  > &
    TCodec<TUnsafe<X[keyof X]>, X[keyof X]>;
  <const Members extends readonly string[]>(
    E: Members,
    options?: TextOptions,
  ): TEnum<[...Members]> & TCodec<TUnsafe<Members[number]>, Members[number]>;
}

// Only JSON has the `type`. TypeBox would add an error for it, and Ajv would turn `null` into "".
const TYPED_JSON: PropertyDescriptor = {
  value(this: JsonSchema): JsonSchema {
    return { type: "string", ...this };
  },
};

/** `Type.Enum`, whose error `issuesOf` can explain. Any `message` must be text. */
export function plainEnum(strings: readonly string[], options?: Options): never {
  const members = [...new Set(strings)];
  const refusal = plainRefusalOf(members, options);
  const plain = Enum(withRefusal(refusal, members), enumOptionsOf(options));
  // TypeBox freezes its schemas under the setting `immutableTypes`.
  const schema = Object.isFrozen(plain) ? Memory.Clone(plain) : plain;
  Object.defineProperty(schema, "toJSON", TYPED_JSON);
  Object.defineProperty(schema, HIDDEN_HOOKS, { value: plainHooks(members, refusal) });
  // The exports state the precise type.
  return schema as never;
}
