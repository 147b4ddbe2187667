import type { Issue } from "@polyenum/core";
import { collectIssues, type Finding } from "@polyenum/core/adapter";
import type { TSchema } from "@sinclair/typebox";
import type { ValueError } from "@sinclair/typebox/errors";
import * as Errors from "@sinclair/typebox/errors";
import * as Values from "@sinclair/typebox/value";
import { findingsAt, type Hooks } from "../shared/hooks.ts";
import { pathOf } from "../shared/pointer.ts";
import { hooksOf, nodeOf } from "../shared/schema-node.ts";

/**
 * The errors that `Value.Errors` returned, or the error that `Decode`, `Parse` or `Assert` threw.
 */
export type Failure = Iterable<ValueError> | { readonly error: ValueError | undefined };

const isMissing = (error: ValueError): boolean =>
  error.type === Errors.ValueErrorType.ObjectRequiredProperty;

/**
 * Removes duplicate errors. TypeBox reports a missing key twice: once as missing, and once because
 * `undefined` has the wrong type. Only the first of those errors is kept.
 */
export function distinct(errors: Iterable<ValueError>): ValueError[] {
  const all = [...errors];
  const missing = new Set(all.filter(isMissing).map((error) => error.path));
  return all.filter((error) => isMissing(error) || !missing.has(error.path));
}

/**
 * Takes the error of a failed TypeBox union, and returns the errors that its first branch reported
 * for the input's properties. If that branch is a union too, the search continues in its first
 * branch, and so on.
 */
const errorsBelow = (error: ValueError): ValueError[] =>
  [...(error.errors[0] ?? [])].flatMap((inner) =>
    inner.path === error.path ? errorsBelow(inner) : [inner],
  );

/**
 * Returns `found`, the problems that a polyenum schema found. If `found` is empty, it converts
 * TypeBox's `error` instead. That happens when a record's values use `Type.Ref`, which only TypeBox
 * can resolve.
 */
function orBranchFindings(found: Finding[], error: ValueError): Finding[] {
  if (found.length > 0) return found;
  const inner = distinct(errorsBelow(error));
  if (inner.length > 0) return inner.flatMap(findingsOf);
  return [{ path: pathOf(error.path), message: error.message }];
}

/**
 * Returns a polyenum schema's `Hooks`, the hidden functions that cast input and explain errors. For
 * a `Type.Union`, it returns the `Hooks` of all polyenum schemas among the branches.
 */
function branchHooks(schema: unknown): Hooks[] {
  const hooks = hooksOf(schema);
  return hooks ? [hooks] : (nodeOf(schema).anyOf ?? []).flatMap(branchHooks);
}

export function findingsOf(error: ValueError): Finding[] {
  const path = pathOf(error.path);
  const hooks = hooksOf(error.schema);
  if (hooks) return orBranchFindings(findingsAt(hooks, error.value, path), error);
  // If a `Type.Union` failed, run the polyenum schemas among its branches on the value again. We
  // cannot use `error.errors`, because it can be read only once and is empty for a missing key.
  const enums = branchHooks(error.schema)
    .flatMap((branch) => findingsAt(branch, error.value, path))
    .filter((finding) => finding.explain && finding.path.length === path.length);
  return [{ path, message: error.message }, ...enums];
}

/**
 * Converts TypeBox's errors into polyenum issues, which have the same form for every validator.
 *
 * `failure` is the result of `Value.Errors`, or the error that `Decode`, `Parse` or `Assert` threw.
 * A thrown error holds only the first problem. `input` is the value that was checked. `schema` is
 * ignored, and is accepted only so that you can call every adapter's `issuesOf` the same way.
 *
 * @example
 * const Order = Type.Object({ status: enumOf(defineEnum({ pending: 0, shipped: 1 })) });
 * const input = { status: "lost" };
 * const [issue] = issuesOf(Value.Errors(Order, input), input);
 * issue?.path; // => ["status"]
 * issue?.expected; // => ["pending", "shipped"]
 */
export function issuesOf(failure: Failure, input: unknown, schema?: TSchema): Issue[];
export function issuesOf(failure: Failure, input: unknown): Issue[] {
  // When a transform throws, `Decode` throws a `TransformDecodeError`, which has a path and a
  // message but no validation error inside.
  if (failure instanceof Values.TransformDecodeError) {
    return collectIssues([{ path: pathOf(failure.path), message: failure.message }], input);
  }
  const errors = Symbol.iterator in failure ? failure : failure.error ? [failure.error] : [];
  return collectIssues(distinct(errors).flatMap(findingsOf), input);
}
