// A native enum of strings casts nothing, so its schema is the one that `Type.Enum` makes.

import type { JsonSchema } from "@polyenum/core";
import { type Options, plainRefusalOf } from "@polyenum/core/adapter";
import * as Type from "@sinclair/typebox";
import { isCoercedTo } from "../shared/coercion.ts";
import { stringEnumHooks } from "../shared/enum-hooks.ts";
import { HOOKS } from "../shared/hooks.ts";
import { enumOptionsOf } from "../shared/native.ts";
import { installMessages, shownWhole } from "./internals/transform-union.ts";
import { requireSupportedTypeBox } from "./version.ts";

const UNSHOWN: PropertyDescriptor = { value: () => undefined };

/** A copy whose `type` only JSON shows. */
function untyped({ type, ...keywords }: JsonSchema): object {
  return shownWhole(keywords, () => ({ type, ...keywords }));
}

/** `Type.Enum`, with a flat `type` and `enum` that JSON shows in place of its `anyOf`. */
export function stringEnum(strings: readonly string[], options?: Options): object {
  requireSupportedTypeBox();
  const members = [...new Set(strings)];
  const hooks = stringEnumHooks(members, plainRefusalOf(members, options));
  if (hooks.customMessage) installMessages();
  const literals = members.map((member) => Type.Literal(member));
  // This is what `Type.Enum` does, which takes no list and skips keys that read as numbers.
  const schema = Type.Union(Object.defineProperty(literals, "toJSON", UNSHOWN), {
    type: "string",
    enum: members,
    ...enumOptionsOf(options),
    [Type.Hint]: "Enum",
    [HOOKS]: hooks,
  });
  return isCoercedTo(members) ? untyped(schema) : schema;
}
