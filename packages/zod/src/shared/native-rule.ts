import type { Rule } from "@polyenum/core/adapter";
import { $ZodAsyncError, type $ZodType, encode, processSchema, safeEncode } from "zod/v4/core";
import type { ZodJsonContext } from "./rule-codec.ts";

/** A zod schema as a part of one of core's rules. Its issues stay zod's own. */
export const nativeRule = (schema: $ZodType): Rule => ({
  decode(value, faults) {
    const result = schema._zod.run({ value, issues: [] }, { async: false });
    if (result instanceof Promise) throw new $ZodAsyncError();
    for (const issue of result.issues) faults.push({ kind: "native", path: [], issue });
    return result.value;
  },
  encode: (output) => encode(schema, output),
  is: (output) => safeEncode(schema, output).success,
  jsonSchema: ({ zod }: ZodJsonContext) => (zod ? processSchema(schema, ...zod) : {}),
});
