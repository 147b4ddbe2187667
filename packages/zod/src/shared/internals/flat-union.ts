// zod generates code for each object, which is twice as fast as core's walk over the fields. It can
// stand in for that walk wherever both must give the same data.

import type { AnyUnion } from "@polyenum/core";
import { someField } from "@polyenum/core/adapter";
import { $ZodType } from "zod/v4/core";
import type { Parse } from "./parse.ts";

const SCALARS = ["string", "number", "bigint", "boolean", "enum"];
const USERS_CHECKS = ["custom", "overwrite"];

/** Whether a field is a required scalar that zod only checks, and does so at once. */
function isScalar(field: object): boolean {
  if (!(field instanceof $ZodType)) return false;
  const { def } = field._zod;
  const hasUsersCheck = def.checks?.some((check) => USERS_CHECKS.includes(check._zod.def.check));
  return SCALARS.includes(def.type) && !("coerce" in def && def.coerce) && !hasUsersCheck;
}

/** Whether every field is an enum or such a scalar. */
export const isFlat = (U: AnyUnion): boolean =>
  !someField(U, { union: () => true, lazy: () => true, other: (field) => !isScalar(field) });

/** Decodes with zod's own parse. Ours has the last word on all that it refuses. */
export const nativeFirst =
  (native: $ZodType["_zod"]["parse"], ours: Parse): Parse =>
  (payload, context) => {
    if (context.direction === "backward") return ours(payload, context);
    const result = native({ value: payload.value, issues: [] }, context);
    if (result instanceof Promise || result.issues.length > 0) return ours(payload, context);
    payload.value = result.value;
    return payload;
  };
