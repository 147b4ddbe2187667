import { type Rule, refuseAsync } from "@polyenum/core/adapter";
import * as v from "valibot";
import type { Config } from "./native-issues.ts";

/** Whether a union's field is a valibot schema. */
export const isValibot = (field: object): field is v.GenericSchema => "~run" in field;

/**
 * A valibot schema as a part of one of core's rules. Its issues stay valibot's own, and their
 * faults keep what valibot made of the value as `received`.
 */
export function nativeRule(schema: v.GenericSchema): Rule {
  if (schema.async) refuseAsync("schema given to recordOf");
  return {
    decode(input, faults, config = {}) {
      // The context is the config that `runRule` passed in.
      const { value, issues } = schema["~run"]({ value: input }, config as Config);
      if (issues)
        for (const issue of issues)
          faults.push({ kind: "native", path: [], issue, received: value });
      return value;
    },
    encode: (output) => output,
    is: (output) => v.is(schema, output),
  };
}
