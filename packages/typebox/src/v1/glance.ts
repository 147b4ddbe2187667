// To default, clean or encode a `Type.Union`, TypeBox checks a fresh clone against each branch.
// Were that a full check, a recursive `unionOf` would multiply its work at each level. So while
// TypeBox only picks a branch, a union checks its own fields, and trusts the unions below them.
// Each of those gets its full check in its own turn.
import type { Rule } from "@polyenum/core/adapter";
import { type Outcome, runRule } from "../shared/run-rule.ts";
import { outcomeOf } from "./rule-schema.ts";

type Mode = "full" | "glance" | "trust";

let mode: Mode = "full";

function inMode<T>(inner: Mode, work: () => T): T {
  const outer = mode;
  mode = inner;
  try {
    return work();
  } finally {
    mode = outer;
  }
}

/** Whether only a verdict is wanted, and no output. */
export const isGlancing = (): boolean => mode !== "full";

/** Runs work in which TypeBox checks only to pick branches. */
export const glancing = <T>(work: () => T): T => (isGlancing() ? work() : inMode("glance", work));

/** Runs a union's rule, as far down as is needed. */
export function runUnion(rule: Rule, input: unknown): Outcome {
  if (mode === "full") return runRule(rule, input);
  if (mode === "glance") return inMode("trust", () => outcomeOf(rule, input));
  return { output: input, faults: [] };
}
