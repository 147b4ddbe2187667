// Turns the faults that core's rules find into zod issues.

import { type Fault, mark } from "@polyenum/core/adapter";
import type { $ZodRawIssue, $ZodType, ParseContextInternal } from "zod/v4/core";
import type { Parse } from "../internals/parse.ts";
import { memberIssue } from "../schemas/enum-schema.ts";

/** A function that decodes or encodes a value. It reports a failure by adding to `faults`. */
export type Convert = (value: unknown, faults: Fault[], context?: ParseContextInternal) => unknown;

/**
 * Returns the `params` that carry a fault's mark for `issuesOf`. A mark on the issue itself would
 * be lost, because zod copies issues. A mark on `params` survives, because the copies share that
 * object.
 */
const paramsOf = ({ explain }: Fault): object => (explain ? { params: mark({}, explain) } : {});

function nativeIssue(fault: Fault, inst: $ZodType): $ZodRawIssue {
  const input = fault.received;
  const bound = { inclusive: true, input, inst };
  switch (fault.kind) {
    case "member":
      return memberIssue(fault.refusal, input, inst);
    case "too_big":
      return { origin: "array", code: "too_big", maximum: fault.limit, ...bound };
    case "too_small":
      return { origin: "array", code: "too_small", minimum: fault.limit, ...bound };
    case "not_object": {
      const expected = inst._zod.def.type === "record" ? "record" : "object";
      return { expected, code: "invalid_type", input, inst };
    }
    case "other":
      return { code: "custom", path: [], ...paramsOf(fault), message: fault.message, input, inst };
    case "native":
      // Only this adapter creates faults of this kind, and it always stores a zod issue.
      return { ...(fault.issue as $ZodRawIssue), ...paramsOf(fault) };
  }
}

/** Creates a generic fault for data that `z.encode` must refuse, when no better reason is known. */
export const notOutputFault = (received: unknown, path: Fault["path"] = []): Fault => ({
  kind: "native",
  path,
  issue: { code: "custom", input: received },
});

/** Creates a zod parse function from `decode` and `encode`. Their faults become zod issues. */
export function parseWith(schema: $ZodType, decode: Convert, encode: Convert): Parse {
  return (payload, context) => {
    const faults: Fault[] = [];
    const result =
      context.direction === "backward"
        ? encode(payload.value, faults, context)
        : decode(payload.value, faults, context);
    for (const fault of faults) {
      const issue = nativeIssue(fault, schema);
      const path = [...fault.path, ...(issue.path ?? [])];
      payload.issues.push({ inst: schema, ...issue, path });
      // zod sets `continue` on the issue of a failed check, such as `.min()`, and still runs later
      // checks. Any other issue means that there is no usable result, so the parse is aborted.
      if (!issue.continue) payload.aborted = true;
    }
    if (!payload.aborted) payload.value = result;
    return payload;
  };
}
