import { type Fault, mark } from "@polyenum/core/adapter";
import type { $ZodRawIssue, $ZodType, ParseContextInternal } from "zod/v4/core";
import type { Parse } from "../internals/parse.ts";
import { memberIssue } from "../schemas/enum-schema.ts";

/** One direction of a schema: it gives a result, or adds to `faults`. */
export type Convert = (value: unknown, faults: Fault[], context?: ParseContextInternal) => unknown;

/** zod copies an issue on its way up, but not its `params`, so those carry the mark for `issuesOf`. */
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
      // Only `runNative` raises this kind.
      return { ...(fault.issue as $ZodRawIssue), ...paramsOf(fault) };
  }
}

/** The fault for what cannot be encoded, where no other says more. */
export const notOutputFault = (received: unknown, path: Fault["path"] = []): Fault => ({
  kind: "native",
  path,
  issue: { code: "custom", input: received },
});

/** A parse that reports faults as zod's own issues. */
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
      // zod runs later checks after a mere failed check. After any other issue, there is no result.
      if (!issue.continue) payload.aborted = true;
    }
    if (!payload.aborted) payload.value = result;
    return payload;
  };
}
