// Runs a zod schema from inside one of core's rules, as for a record's values or a tagged union's
// fields.

import { type Fault, outcomeOf, type Rule, refuseAsync } from "@polyenum/core/adapter";
import {
  $ZodAsyncError,
  type $ZodType,
  type ParseContextInternal,
  type ParsePayload,
} from "zod/v4/core";
import type { Convert } from "../errors/faults.ts";

/** The options for running a zod schema that is nested in a polyenum schema. */
export interface NativeOptions {
  /** Names the schema in the error that is thrown if the schema turns out to be asynchronous. */
  readonly label: string;
  readonly direction: "forward" | "backward";
  /** Whether every issue aborts the parse, so that checks on the outer schema do not run. */
  readonly aborts?: boolean;
  /**
   * Whether the schema shares the outer parse context, where zod remembers the objects that it has
   * visited. zod needs those objects to parse data that refers back to itself.
   */
  readonly remembers?: boolean;
}

/**
 * Creates a parse context that keeps the `error` and `reportInput` options of the outer parse, but
 * forgets which objects zod has already visited.
 */
function contextLike(
  outer: ParseContextInternal | undefined,
  direction: NativeOptions["direction"],
): ParseContextInternal {
  const context = { async: false, direction, reportInput: outer?.reportInput ?? false };
  return outer?.error ? { ...context, error: outer.error } : context;
}

/**
 * Returns a function that decodes or encodes a value with a zod schema, depending on
 * `options.direction`. Each zod issue is passed on inside a fault.
 */
export function runNative(schema: $ZodType, options: NativeOptions): Convert {
  const { label, direction, aborts, remembers } = options;
  function report({ issues, aborted }: ParsePayload, faults: Fault[]): void {
    for (const found of issues) {
      const issue =
        (aborts || aborted) && found.continue ? { ...found, continue: undefined } : found;
      faults.push({ kind: "native", path: [], issue });
    }
  }
  return (value, faults, outer) => {
    try {
      const context = remembers && outer ? outer : contextLike(outer, direction);
      const result = schema._zod.run({ value, issues: [] }, context);
      if (result instanceof Promise) refuseAsync(label, result);
      if (result.issues.length > 0) report(result, faults);
      return result.value;
    } catch (error) {
      // zod's error tells the user to call `parseAsync`. That would not help, because polyenum's
      // rules are always synchronous, so a clearer error is thrown instead.
      throw error instanceof $ZodAsyncError ? refuseAsync(label) : error;
    }
  };
}

/**
 * Wraps a zod schema in a rule, so that core can run it. The rule's `decode` runs the schema in
 * `options.direction`, which may be backward. The rule's `encode` and `is` always run the schema
 * backward, as `z.encode` does.
 */
export function nativeRule(schema: $ZodType, options: NativeOptions): Rule {
  const encode = runNative(schema, { ...options, direction: "backward" });
  return {
    decode: runNative(schema, options),
    encode: (output) => encode(output, []),
    is: (output) => outcomeOf({ decode: encode }, output).faults.length === 0,
  };
}
