import type { Issue } from "@polyenum/core";
import { collectIssues, type Finding, markOf } from "@polyenum/core/adapter";
import type { $ZodIssue, $ZodType } from "zod/v4/core";
import { type Failure, issuesIn } from "./failure.ts";

function findingsOf(issue: $ZodIssue): Finding[] {
  const { path, message } = issue;
  const explain =
    markOf("params" in issue && issue.params) ?? markOf("values" in issue && issue.values);
  const branches = issue.code === "invalid_union" ? issue.errors.flat().flatMap(findingsOf) : [];
  const enums = branches.filter((branch) => branch.explain && branch.path.length === 0);
  return [{ path, message, explain, received: issue.input }, ...enums.map((e) => ({ ...e, path }))];
}

/**
 * Turns zod's errors into core issues. `input` is what was parsed. zod has no need of `schema`: it
 * is taken so that every adapter is called alike.
 */
export function issuesOf(failure: Failure<$ZodIssue>, input: unknown, schema?: $ZodType): Issue[];
export function issuesOf(failure: Failure<$ZodIssue>, input: unknown): Issue[] {
  return collectIssues(issuesIn(failure).flatMap(findingsOf), input);
}
