// A native enum of strings casts nothing, so its schema is the one that `Type.Enum` makes.

import type { JsonSchema } from "@polyenum/core";
import { plainRefusalOf } from "@polyenum/core/adapter";
import {
  Hint,
  Literal,
  type SchemaOptions,
  type TEnum,
  type TransformKind,
  type TransformOptions,
  type TUnsafe,
  Union,
} from "@sinclair/typebox";
import { isCoercedTo } from "../shared/coercion.ts";
import { plainHooks } from "../shared/enum-hooks.ts";
import { HOOKS } from "../shared/hooks.ts";
import { enumOptionsOf } from "../shared/native.ts";
import type { Options } from "../shared/types.ts";
import { installMessages, shownWhole } from "./internals/transform-union.ts";

/**
 * The overloads for an enum of strings. They name only TypeBox's types, so that a user's declarations
 * can. The second half lets it pass for a `TTransform` in an annotation. TypeScript 5.4 cannot
 * intersect the two types themselves.
 */
export interface StringEnumOf {
  <const X extends Record<string, string>>(
    E: X,
    options?: Options & SchemaOptions,
  ): TEnum<X> & Record<typeof TransformKind, TransformOptions<TUnsafe<X[keyof X]>, X[keyof X]>>;
  <const Members extends readonly string[]>(
    E: Members,
    options?: Options & SchemaOptions,
  ): TEnum<Record<string, Members[number]>> &
    Record<typeof TransformKind, TransformOptions<TUnsafe<Members[number]>, Members[number]>>;
}

const UNSHOWN: PropertyDescriptor = { value: () => undefined };

/** A copy whose `type` only JSON shows. */
function untyped({ type, ...keywords }: JsonSchema): object {
  return shownWhole(keywords, () => ({ type, ...keywords }));
}

/** `Type.Enum`, with a flat `type` and `enum` that JSON shows in place of its `anyOf`. */
export function plainEnum(strings: readonly string[], options?: Options): never {
  const members = [...new Set(strings)];
  const hooks = plainHooks(members, plainRefusalOf(members, options));
  if (hooks.customMessage) installMessages();
  const literals = members.map((member) => Literal(member));
  // This is what `Type.Enum` does, which takes no list and skips keys that read as numbers.
  const schema = Union(Object.defineProperty(literals, "toJSON", UNSHOWN), {
    type: "string",
    enum: members,
    ...enumOptionsOf(options),
    [Hint]: "Enum",
    [HOOKS]: hooks,
  });
  // The exports state the precise type.
  return (isCoercedTo(members) ? untyped(schema) : schema) as never;
}
