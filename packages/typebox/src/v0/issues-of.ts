import type { Issue } from "@polyenum/core";
import { collectIssues, type Finding } from "@polyenum/core/adapter";
import type { TSchema } from "@sinclair/typebox";
import type { ValueError } from "@sinclair/typebox/errors";
import * as Errors from "@sinclair/typebox/errors";
import * as Values from "@sinclair/typebox/value";
import { findingsAt, type Hooks } from "../shared/hooks.ts";
import { pathOf } from "../shared/pointer.ts";
import { hooksOf, nodeOf } from "../shared/schema-node.ts";

/** What `Errors` returned, or what `Decode`, `Parse` or `Assert` threw. */
export type Failure = Iterable<ValueError> | { readonly error: ValueError | undefined };

const isMissing = (error: ValueError): boolean =>
  error.type === Errors.ValueErrorType.ObjectRequiredProperty;

/** TypeBox reports a missing key twice: as missing, and as `undefined` of the wrong type. */
export function distinct(errors: Iterable<ValueError>): ValueError[] {
  const all = [...errors];
  const missing = new Set(all.filter(isMissing).map((error) => error.path));
  return all.filter((error) => isMissing(error) || !missing.has(error.path));
}

/** The errors under the keys of a value, from the first branch of its union. */
const errorsBelow = (error: ValueError): ValueError[] =>
  [...(error.errors[0] ?? [])].flatMap((inner) =>
    inner.path === error.path ? errorsBelow(inner) : [inner],
  );

/** Only TypeBox knows what is wrong with a value that it reaches through a reference. */
function orBranchFindings(found: Finding[], error: ValueError): Finding[] {
  if (found.length > 0) return found;
  const inner = distinct(errorsBelow(error));
  if (inner.length > 0) return inner.flatMap(findingsOf);
  return [{ path: pathOf(error.path), message: error.message }];
}

/** The hooks of a schema, or else those of the branches of a union. */
function branchHooks(schema: unknown): Hooks[] {
  const hooks = hooksOf(schema);
  return hooks ? [hooks] : (nodeOf(schema).anyOf ?? []).flatMap(branchHooks);
}

export function findingsOf(error: ValueError): Finding[] {
  const path = pathOf(error.path);
  const hooks = hooksOf(error.schema);
  if (hooks) return orBranchFindings(findingsAt(hooks, error.value, path), error);
  // Asked anew, as `error.errors` can be read only once, and is empty for a missing key.
  const enums = branchHooks(error.schema)
    .flatMap((branch) => findingsAt(branch, error.value, path))
    .filter((finding) => finding.explain && finding.path.length === path.length);
  return [{ path, message: error.message }, ...enums];
}

/**
 * Turns TypeBox's errors into core issues. `input` is what was checked. A thrown error holds only
 * the first of them. TypeBox has no need of `schema`: it is taken so that every adapter is called
 * alike.
 */
export function issuesOf(failure: Failure, input: unknown, schema?: TSchema): Issue[];
export function issuesOf(failure: Failure, input: unknown): Issue[] {
  // A transform has thrown, so what `Decode` threw holds no error of TypeBox's.
  if (failure instanceof Values.TransformDecodeError) {
    return collectIssues([{ path: pathOf(failure.path), message: failure.message }], input);
  }
  const errors = Symbol.iterator in failure ? failure : failure.error ? [failure.error] : [];
  return collectIssues(distinct(errors).flatMap(findingsOf), input);
}
