import { type Fault, outcomeOf, type Rule, refuseAsync } from "@polyenum/core/adapter";
import {
  $ZodAsyncError,
  type $ZodType,
  type ParseContextInternal,
  type ParsePayload,
} from "zod/v4/core";
import type { Convert } from "../errors/faults.ts";

/** How one of the user's schemas is run as a part of ours. */
export interface NativeOptions {
  /** Says where it stands, if it turns out to be asynchronous. */
  readonly label: string;
  readonly direction: "forward" | "backward";
  /** Whether any issue leaves no result, so that no later check may run. */
  readonly aborts?: boolean;
  /** Whether zod may recognise a value that this parse has met before, as it must to close a cycle. */
  readonly remembers?: boolean;
}

/** A new context, with the caller's options but without what zod has met so far. */
function contextLike(
  outer: ParseContextInternal | undefined,
  direction: NativeOptions["direction"],
): ParseContextInternal {
  const context = { async: false, direction, reportInput: outer?.reportInput ?? false };
  return outer?.error ? { ...context, error: outer.error } : context;
}

/** Runs a zod schema in one direction. Its issues stay zod's own. */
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
      // zod's own error advises `parseAsync`, which would not help.
      throw error instanceof $ZodAsyncError ? refuseAsync(label) : error;
    }
  };
}

/** A zod schema as a part of one of core's rules, for one direction, which `decode` runs. */
export function nativeRule(schema: $ZodType, options: NativeOptions): Rule {
  const encode = runNative(schema, { ...options, direction: "backward" });
  return {
    decode: runNative(schema, options),
    encode: (output) => encode(output, []),
    is: (output) => outcomeOf({ decode: encode }, output).faults.length === 0,
  };
}
