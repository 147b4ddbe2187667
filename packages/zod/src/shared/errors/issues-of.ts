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
 * Converts zod's errors into polyenum issues, which have the same shape for every validator.
 *
 * `failure` is a failed `safeParse` result, a `ZodError` or its array of issues. `input` is the
 * data that was parsed. `schema` is ignored for zod, and exists so that every adapter can be called
 * in the same way.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const [issue] = issuesOf(enumOf(Status).safeParse("lost"), "lost");
 * issue?.code; // => "invalid_member"
 * issue?.expected; // => ["pending", "shipped"]
 */
export function issuesOf(failure: Failure<$ZodIssue>, input: unknown, schema?: $ZodType): Issue[];
export function issuesOf(failure: Failure<$ZodIssue>, input: unknown): Issue[] {
  return collectIssues(issuesIn(failure).flatMap(findingsOf), input);
}
