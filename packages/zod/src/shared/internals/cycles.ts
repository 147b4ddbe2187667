import { type $ZodType, globalConfig, util } from "zod/v4/core";
import type { Parse } from "./parse.ts";

/**
 * The key of the parse context under which zod remembers the objects that it has visited. The key
 * exists only after the parse has entered a recursive schema.
 */
const MET = "~memo";

/**
 * Wraps a record's parse function so that it can handle data that refers back to itself.
 *
 * An empty object is registered with zod before the parse, and zod returns that object wherever the
 * data refers back to the record. Afterwards, the parsed fields are copied into that object.
 */
export const closingCycles =
  (schema: $ZodType, parse: Parse): Parse =>
  (payload, context) => {
    const shared = MET in context && globalConfig.memoizer?.alloc(schema, payload, {}, context);
    parse(payload, context);
    if (shared && !payload.aborted && util.isPlainObject(payload.value)) {
      const fields = Object.getOwnPropertyDescriptors(payload.value);
      payload.value = Object.defineProperties(shared, fields);
    }
    return payload;
  };
