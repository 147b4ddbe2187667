import { type Fault, type Rule, refuseAsync } from "@polyenum/core/adapter";
import type { ParseContext, ZodType } from "zod/v3";

// Detects the error that zod 3 throws when a synchronous parse meets an asynchronous schema. The
// error has no class, so its text is matched. The caller replaces it, because its advice to use
// `parseAsync` would not help.
const isAsyncError = (error: unknown): boolean =>
  error instanceof Error && /encountered (during synchronous parse|promise)/.test(error.message);

/**
 * Wraps a zod schema in a rule, so that core can run it on a tagged union's field. Each zod issue
 * is passed on inside a fault.
 */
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
