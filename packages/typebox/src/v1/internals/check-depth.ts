// To default, clean or encode a `Type.Union`, TypeBox first picks a branch, by checking a fresh
// clone of the value against each. Were that a full check, a recursive `unionOf` would multiply its
// work at each level. So while TypeBox only picks a branch, a `unionOf` checks its own fields
// ("shallow"), and the unions below it pass unread ("none"). Each of those gets its full check in
// its own turn.

import { type Outcome, outcomeOf, type Rule } from "@polyenum/core/adapter";
import { runRule } from "../../shared/run-rule.ts";

type Depth = "full" | "shallow" | "none";

let depth: Depth = "full";

function atDepth<T>(inner: Depth, work: () => T): T {
  const outer = depth;
  depth = inner;
  try {
    return work();
  } finally {
    depth = outer;
  }
}

/** Whether only a verdict is wanted, and no output. */
export const isPickingBranch = (): boolean => depth !== "full";

/** Runs work in which TypeBox checks only to pick branches. */
export const whilePickingBranch = <T>(work: () => T): T =>
  isPickingBranch() ? work() : atDepth("shallow", work);

/** Runs a union's rule, as far down as is needed. */
export function runUnion(rule: Rule, input: unknown): Outcome {
  if (depth === "full") return runRule(rule, input);
  if (depth === "shallow") return atDepth("none", () => outcomeOf(rule, input));
  return { output: input, faults: [] };
}
