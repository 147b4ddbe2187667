// A native enum of strings casts nothing, so its schema is `Type.Enum`.

import type { JsonSchema } from "@polyenum/core";
import { type Options, plainRefusalOf } from "@polyenum/core/adapter";
import { Enum } from "typebox";
import { Memory } from "typebox/system";
import { stringEnumHooks } from "../shared/enum-hooks.ts";
import { HIDDEN_HOOKS } from "../shared/hooks.ts";
import { enumOptionsOf } from "../shared/native.ts";
import { withRefusal } from "./internals/enum-keyword.ts";
import { requireSupportedTypeBox } from "./version.ts";

// Only JSON has the `type`. TypeBox would add an error for it, and Ajv would turn `null` into "".
const TYPED_JSON: PropertyDescriptor = {
  value(this: JsonSchema): object {
    return { type: "string", ...this };
  },
};

/** `Type.Enum`, whose error `issuesOf` can explain. Any `message` must be text. */
export function stringEnum(strings: readonly string[], options?: Options): object {
  requireSupportedTypeBox();
  const members = [...new Set(strings)];
  const refusal = plainRefusalOf(members, options);
  const plain = Enum(withRefusal(refusal, members), enumOptionsOf(options));
  // TypeBox freezes its schemas under the setting `immutableTypes`.
  const schema = Object.isFrozen(plain) ? Memory.Clone(plain) : plain;
  Object.defineProperty(schema, "toJSON", TYPED_JSON);
  Object.defineProperty(schema, HIDDEN_HOOKS, { value: stringEnumHooks(members, refusal) });
  return schema;
}
