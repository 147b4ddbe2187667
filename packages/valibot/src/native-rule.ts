import { type Fault, type Rule, refuseAsync } from "@polyenum/core/adapter";
import * as v from "valibot";
import type { Config } from "./native-issues.ts";

/** Whether a union's field is a valibot schema. */
export const isValibot = (field: object): field is v.GenericSchema => "~run" in field;

/** `typed` is valibot's word for a value of the right type, which has only failed a check. */
export type NativeFault = Fault & { readonly typed?: boolean };

/**
 * A valibot schema as a part of one of core's rules. Its issues stay valibot's own, and their
 * faults keep what valibot made of the value as `received`.
 */
export function nativeRule(schema: v.GenericSchema): Rule {
  if (schema.async) refuseAsync("schema given to recordOf");
  return {
    decode(input, faults, config = {}) {
      // The context is the config that `runRule` passed in.
      const { value, issues = [], typed } = schema["~run"]({ value: input }, config as Config);
      for (const issue of issues) {
        const fault: NativeFault = { kind: "native", path: [], issue, received: value, typed };
        faults.push(fault);
      }
      return value;
    },
    encode: (output) => output,
    is: (output) => v.is(schema, output),
  };
}
