// A fast path for "flat" tagged unions, whose fields are all enums or simple scalars. zod's
// generated parser for an object is twice as fast as core's loop over the fields. If zod accepts
// the input of a flat union, core is certain to give the same data, so zod's parser can be tried
// first.

import type { AnyUnion } from "@polyenum/core";
import { someField } from "@polyenum/core/adapter";
import { $ZodType } from "zod/v4/core";
import type { Parse } from "./parse.ts";

const SCALARS = ["string", "number", "bigint", "boolean", "enum"];
const USERS_CHECKS = ["custom", "overwrite"];

/**
 * Checks whether a field is a required zod string, number, bigint, boolean or enum with no coercion
 * and no custom check. Such a field runs none of the user's code, and is never asynchronous.
 */
function isScalar(field: object): boolean {
  if (!(field instanceof $ZodType)) return false;
  const { def } = field._zod;
  const hasUsersCheck = def.checks?.some((check) => USERS_CHECKS.includes(check._zod.def.check));
  return SCALARS.includes(def.type) && !("coerce" in def && def.coerce) && !hasUsersCheck;
}

/**
 * Checks whether every field of a tagged union is a defined enum or a scalar that `isScalar`
 * accepts.
 */
export const isFlat = (U: AnyUnion): boolean =>
  !someField(U, { union: () => true, lazy: () => true, other: (field) => !isScalar(field) });

/**
 * Creates a parse function that tries zod's parser (`native`) first. If zod rejects the input,
 * polyenum's parser (`ours`) parses it again and decides the result. Encoding always uses `ours`.
 */
export const nativeFirst =
  (native: $ZodType["_zod"]["parse"], ours: Parse): Parse =>
  (payload, context) => {
    if (context.direction === "backward") return ours(payload, context);
    const result = native({ value: payload.value, issues: [] }, context);
    if (result instanceof Promise || result.issues.length > 0) return ours(payload, context);
    payload.value = result.value;
    return payload;
  };
