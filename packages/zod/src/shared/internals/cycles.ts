import { type $ZodType, globalConfig, util } from "zod/v4/core";
import type { Parse } from "./parse.ts";

/** Where zod keeps what it has met, once a parse has entered a recursive schema. */
const MET = "~memo";

/**
 * Lets a record's parse close a cycle in the data. zod hands an empty object to whatever refers back
 * to the record, and the result then fills that object.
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
