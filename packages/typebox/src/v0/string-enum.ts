// A native enum of strings needs no casting, so this file gives it a schema that validates just
// like `Type.Enum`.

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

/**
 * Returns a copy of a schema whose `type` keyword appears only when it is serialized to JSON. Ajv
 * does not see the `type`, so it does not coerce `null` or `false` to a string.
 */
function untyped({ type, ...keywords }: JsonSchema): object {
  return shownWhole(keywords, () => ({ type, ...keywords }));
}

/**
 * Creates the equivalent of `Type.Enum` for a list of strings. The schema serializes to a flat
 * `type` and `enum`, instead of the `anyOf` of literals that `Type.Enum` produces.
 */
export function stringEnum(strings: readonly string[], options?: Options): object {
  requireSupportedTypeBox();
  const members = [...new Set(strings)];
  const hooks = stringEnumHooks(members, plainRefusalOf(members, options));
  if (hooks.customMessage) installMessages();
  const literals = members.map((member) => Type.Literal(member));
  // Build the same union that `Type.Enum` builds. We cannot call `Type.Enum`, because it does not
  // take an array, and it skips keys that look like numbers.
  const schema = Type.Union(Object.defineProperty(literals, "toJSON", UNSHOWN), {
    type: "string",
    enum: members,
    ...enumOptionsOf(options),
    [Type.Hint]: "Enum",
    [HOOKS]: hooks,
  });
  return isCoercedTo(members) ? untyped(schema) : schema;
}
