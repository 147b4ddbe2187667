import { type Fault, type Rule, refuseAsync } from "@polyenum/core/adapter";
import * as v from "valibot";
import type { Config } from "./native-issues.ts";

/** Checks whether a field given to `defineUnion` is a valibot schema. */
export const isValibot = (field: object): field is v.GenericSchema => "~run" in field;

/**
 * A fault that came from a valibot schema. As in valibot, `typed` is true if the value has the
 * right type and only failed a check, such as `v.minLength`.
 */
export type NativeFault = Fault & { readonly typed?: boolean };

/**
 * Wraps a valibot schema in a rule, so that core can run it on a record's property or a tagged
 * union's field.
 *
 * Each valibot issue is passed on unchanged inside a fault. The fault's `received` holds the value
 * that the schema produced, which may differ from the input.
 */
export function nativeRule(schema: v.GenericSchema): Rule {
  if (schema.async) refuseAsync("schema given to recordOf");
  return {
    decode(input, faults, config = {}) {
      // Core types this argument as `unknown`, but it is the valibot config that `runRule` passed.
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
