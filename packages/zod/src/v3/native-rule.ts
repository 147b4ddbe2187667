import { type Fault, type Rule, refuseAsync } from "@polyenum/core/adapter";
import type { ParseContext, ZodType } from "zod/v3";

// zod has no class for this error. Its text advises `parseAsync`, which would not help.
const isAsyncError = (error: unknown): boolean =>
  error instanceof Error && /encountered (during synchronous parse|promise)/.test(error.message);

/** A zod schema as a field in core's rule for a union. Its issues stay zod's own. */
export function nativeRule(schema: ZodType, label: string): Rule {
  function decode(input: unknown, faults: Fault[], outer?: ParseContext): unknown {
    const errorMap = outer?.common.contextualErrorMap;
    try {
      const result = schema.safeParse(input, errorMap && { errorMap });
      for (const issue of result.error?.issues ?? [])
        faults.push({ kind: "native", path: [], issue });
      return result.data;
    } catch (error) {
      throw isAsyncError(error) ? refuseAsync(label) : error;
    }
  }
  return { decode, encode: (output) => output, is: (output) => schema.safeParse(output).success };
}
