// Wraps zod 3 in the interface that adapters.ts describes. `encode` is missing because zod 3 cannot
// encode. `jsonSchema` is missing because zod 3 needs another package for that, which
// tests/tools/zod-to-json-schema.test.ts covers.
import * as api from "@polyenum/zod/v3";
import * as z from "zod/v3";

export const zod3 = {
  name: "zod/v3",
  family: "zod/v3",
  api,
  plain: (names, message) => z.enum(names, { message }),
  object: z.object,
  array: z.array,
  union: z.union,
  tagged: z.discriminatedUnion,
  optional: z.optional,
  nullable: z.nullable,
  withDefault: (schema, value) => schema.default(value),
  string: z.string(),
  number: z.number(),
  positive: z.number().positive(),
  byte: z.number().int().min(0).max(255),
  matching: (pattern) => z.string().regex(pattern),
  run(schema, input) {
    const result = schema.safeParse(input);
    return result.success ? { value: result.data } : { failure: result.error };
  },
  errors: (failure) => failure.issues,
  localize(during) {
    const previous = z.getErrorMap();
    z.setErrorMap(({ code }) => ({ message: `Fehler ${code}` }));
    try {
      return during();
    } finally {
      z.setErrorMap(previous);
    }
  },
};
