// Limits how deeply a `unionOf` is checked while TypeBox is only choosing a branch.
//
// To fill in defaults, clean or encode with a `Type.Union`, TypeBox first picks a branch by
// checking a fresh clone of the value against each branch. If those were full checks, a recursive
// `unionOf` would multiply the work at each level. So during that step, the outermost `unionOf`
// checks only its own fields (depth "shallow"), and any `unionOf` nested in it accepts anything
// (depth "none"). Each nested `unionOf` is checked in full later, when the value is really
// validated.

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

/**
 * Checks whether the caller is running inside `whilePickingBranch`. There, TypeBox checks values
 * only to choose a branch of a `Type.Union`, so no decoded value is needed.
 */
export const isPickingBranch = (): boolean => depth !== "full";

/**
 * Runs `work` in a mode where a `unionOf` checks its own fields, but any `unionOf` nested in those
 * fields accepts anything. Use it to save work in TypeBox calls such as `Default` and `Clean`,
 * which check a value only in order to choose a branch of a `Type.Union`.
 */
export const whilePickingBranch = <T>(work: () => T): T =>
  isPickingBranch() ? work() : atDepth("shallow", work);

/**
 * Runs the rule of a `unionOf` on an input. Inside `whilePickingBranch`, only the outermost
 * `unionOf` runs its rule, and a nested `unionOf` accepts its input unchanged.
 */
export function runUnion(rule: Rule, input: unknown): Outcome {
  if (depth === "full") return runRule(rule, input);
  if (depth === "shallow") return atDepth("none", () => outcomeOf(rule, input));
  return { output: input, faults: [] };
}
