import { type Rule, refuseAsync } from "@polyenum/core/adapter";
import { $ZodAsyncError, $ZodType, encode, processSchema, safeEncode } from "zod/v4/core";
import type { ZodJsonContext } from "./rule-codec.ts";

/** A zod schema as a part of one of core's rules. Its issues stay zod's own. */
export function nativeRule(schema: $ZodType, label = "schema given to recordOf"): Rule {
  // zod can check an output only by encoding it, and our codecs check before they encode. Encoding
  // again would double the work at each level of a recursion, so `is` leaves its result here.
  const encoded = new WeakMap<object, unknown>();
  return {
    decode(value, faults) {
      try {
        const result = schema._zod.run({ value, issues: [] }, { async: false });
        if (result instanceof Promise) refuseAsync(label, result);
        for (const issue of result.issues) faults.push({ kind: "native", path: [], issue });
        return result.value;
      } catch (error) {
        // zod's own error advises `parseAsync`, which would not help.
        throw error instanceof $ZodAsyncError ? refuseAsync(label) : error;
      }
    },
    encode(output) {
      const result = encoded.get(Object(output)) ?? encode(schema, output);
      encoded.delete(Object(output));
      return result;
    },
    is(output) {
      const result = safeEncode(schema, output);
      if (result.success) encoded.set(Object(output), result.data);
      return result.success;
    },
    jsonSchema: ({ zod }: ZodJsonContext) => (zod ? processSchema(schema, ...zod) : {}),
  };
}

/** The rule for a union's field, if it is zod's. */
export const fieldRule = (field: object, label: string): Rule | undefined =>
  field instanceof $ZodType ? nativeRule(field, label) : undefined;
