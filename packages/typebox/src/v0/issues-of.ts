import type { Issue } from "@polyenum/core";
import { collectIssues, type Finding } from "@polyenum/core/adapter";
import type { TSchema } from "@sinclair/typebox";
import { Errors, type ValueError, ValueErrorType } from "@sinclair/typebox/errors";
import { HOOKS, type Hooked } from "../shared/hooks.ts";
import { keysOf } from "../shared/pointer.ts";

/** What `Errors` returned, or what `Decode`, `Parse` or `Assert` threw. */
export type Failure = Iterable<ValueError> | { readonly error: ValueError | undefined };

const isMissing = (error: ValueError): boolean =>
  error.type === ValueErrorType.ObjectRequiredProperty;

export function findingsOf(error: ValueError): Finding[] {
  const { message } = error;
  const path = keysOf(error.path);
  const schema: Hooked = error.schema;
  const explain = schema[HOOKS]?.explain;
  if (explain) return [{ path, message, explain }];
  // A missing key's error has no branches to look in, so ask its schema about `undefined`.
  const inner = isMissing(error)
    ? [...Errors(error.schema, undefined)].map((own) => ({ ...own, path: error.path }))
    : error.errors.flatMap((branch) => [...branch]);
  const branches = inner.flatMap(findingsOf);
  const enums = branches.filter((branch) => branch.explain && branch.path.length === path.length);
  return [{ path, message }, ...enums];
}

/**
 * Turns TypeBox's errors into core issues. `input` is what was checked. A thrown error holds only
 * the first of them. TypeBox has no need of `schema`: it is taken so that every adapter is called
 * alike.
 */
export function issuesOf(failure: Failure, input: unknown, schema?: TSchema): Issue[];
export function issuesOf(failure: Failure, input: unknown): Issue[] {
  const errors = Symbol.iterator in failure ? [...failure] : failure.error ? [failure.error] : [];
  // TypeBox reports a missing key twice: as missing, and as `undefined` of the wrong type.
  const missing = new Set(errors.filter(isMissing).map((error) => error.path));
  const distinct = errors.filter((error) => isMissing(error) || !missing.has(error.path));
  return collectIssues(distinct.flatMap(findingsOf), input);
}
