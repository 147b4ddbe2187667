import { type Fault, type JsonContext, mark, type Rule } from "@polyenum/core/adapter";
import type { $ZodRawIssue, $ZodType, ProcessParams, ToJSONSchemaContext } from "zod/v4/core";
import type { MakeCodec } from "./codec.ts";
import { memberIssue } from "./enum-codec.ts";

/** A `JsonContext` that also lets a rule hand a schema back to zod's exporter. */
export interface ZodJsonContext extends JsonContext {
  readonly zod?: readonly [ToJSONSchemaContext, ProcessParams];
}

function nativeIssue(fault: Fault, inst: $ZodType): $ZodRawIssue {
  const input = fault.received;
  switch (fault.kind) {
    case "member":
      return memberIssue(fault.refusal, input, inst);
    case "too_big":
      return {
        origin: "array",
        code: "too_big",
        maximum: fault.limit,
        inclusive: true,
        input,
        inst,
      };
    case "too_small":
      return {
        origin: "array",
        code: "too_small",
        minimum: fault.limit,
        inclusive: true,
        input,
        inst,
      };
    case "not_object":
      return { expected: "object", code: "invalid_type", input, inst };
    case "other": {
      const params = fault.explain && { params: mark({}, fault.explain) };
      return { code: "custom", message: fault.message, ...params, input, inst };
    }
    case "native":
      // Only `nativeRule` raises this kind.
      return fault.issue as $ZodRawIssue;
  }
}

/** Translates one of core's rules. */
export function ruleCodec(makeCodec: MakeCodec, output: $ZodType, rule: Rule): never {
  const codec = makeCodec(
    output,
    (input, payload) => {
      const faults: Fault[] = [];
      const decoded = rule.decode(input, faults);
      if (faults.length === 0) return decoded;
      for (const fault of faults) {
        const issue = nativeIssue(fault, codec);
        payload.issues.push({ ...issue, path: [...fault.path, ...(issue.path ?? [])] });
      }
      return input;
    },
    (input, payload) => {
      if (rule.is(input)) return rule.encode(input);
      payload.issues.push({ code: "custom", input, inst: codec });
      return input;
    },
    (context, params) => {
      const asked: ZodJsonContext = {
        io: context.io,
        target: context.target,
        zod: [context, params],
      };
      return rule.jsonSchema?.(asked);
    },
  );
  if (rule.optional) codec._zod.def.in._zod.optin = rule.default ? "defaulted" : "optional";
  if (rule.optional && !rule.default) output._zod.optout = "optional";
  // Each flavour's exports state the precise type.
  return codec as never;
}
