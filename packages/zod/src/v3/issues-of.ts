import type { Issue } from "@polyenum/core";
import { collectIssues, type Finding, markOf } from "@polyenum/core/adapter";
import type { ZodIssue, ZodType } from "zod/v3";
import { type Failure, issuesIn } from "../shared/errors/failure.ts";

function findingsOf(issue: ZodIssue): Finding[] {
  const { path, message } = issue;
  const errors = issue.code === "invalid_union" ? issue.unionErrors : [];
  const branches = errors.flatMap((error) => error.issues).flatMap(findingsOf);
  const enums = branches.filter((branch) => branch.explain && branch.path.length === path.length);
  return [{ path, message, explain: markOf(issue) ?? markOf(path) }, ...enums];
}

/**
 * Turns zod's errors into core issues. `input` is what was parsed. zod has no need of `schema`: it
 * is taken so that every adapter is called alike.
 */
export function issuesOf(failure: Failure<ZodIssue>, input: unknown, schema?: ZodType): Issue[];
export function issuesOf(failure: Failure<ZodIssue>, input: unknown): Issue[] {
  return collectIssues(issuesIn(failure).flatMap(findingsOf), input);
}
