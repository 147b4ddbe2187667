import type { Issue } from "@polyenum/core";
import { collectIssues, type Finding, markOf, valueAt } from "@polyenum/core/adapter";
import type { TSchema } from "typebox";
import type { TLocalizedValidationError } from "typebox/error";
import { findingsAt } from "../shared/hooks.ts";
import { pathOf } from "../shared/pointer.ts";
import { hooksOf, nodeOf } from "../shared/schema-node.ts";
import { recordBehind } from "./internals/kinds.ts";

type Errors = readonly TLocalizedValidationError[];

/** What `Errors` returned, or what `Decode`, `Parse` or `Assert` threw. */
export type Failure = Errors | { readonly cause: { readonly errors: readonly object[] } };

/** What our schemas on the way to a path find wrong, in the input at `path.slice(0, depth)`. */
function search(schema: unknown, input: unknown, path: readonly string[], depth = 0): Finding[] {
  const hooks = hooksOf(schema);
  if (hooks) {
    // A record's values are not its rule's, but those of TypeBox's own record behind it.
    const values = search(recordBehind(schema), input, path, depth);
    return [...findingsAt(hooks, input, path.slice(0, depth)), ...values];
  }
  const { anyOf = [], allOf = [], $defs = {}, $ref, ...node } = nodeOf(schema);
  const alongside: unknown[] = [...anyOf, ...allOf, $ref && $defs[$ref]].filter(Boolean);
  const found = alongside.flatMap((branch) => search(branch, input, path, depth));
  const key = path[depth];
  if (key === undefined) return found;
  const items = Array.isArray(node.items) ? node.items[+key] : node.items;
  const child = node.properties?.[key] ?? items ?? Object.values(node.patternProperties ?? {})[0];
  return child ? [...found, ...search(child, valueAt(input, [key]), path, depth + 1)] : found;
}

export function findingsOf(
  error: TLocalizedValidationError,
  input: unknown,
  schema?: TSchema,
): Finding[] {
  const { message } = error;
  const path = pathOf(error.instancePath);
  if (error.keyword !== "required") {
    return [
      { path, message, explain: markOf(error.keyword === "enum" && error.params.allowedValues) },
    ];
  }
  // The object raises one error for all its missing keys, and never runs their own schemas.
  return error.params.requiredProperties.map((key) => {
    const missing = [...path, key];
    const own = search(schema, input, missing).find(
      (finding) => finding.explain && `${finding.path}` === `${missing}`,
    );
    return own ?? { path: missing, message, missing: !schema };
  });
}

/**
 * Turns TypeBox's errors into core issues. `input` is what was checked. TypeBox does not say whose
 * key is missing, so without `schema` any missing key is `required`, with nothing `expected`.
 */
export function issuesOf(failure: Failure, input: unknown, schema?: TSchema): Issue[] {
  // TypeBox types a thrown error's list as plain objects.
  const errors = "length" in failure ? failure : (failure.cause.errors as Errors);
  return collectIssues(
    errors.flatMap((error) => findingsOf(error, input, schema)),
    input,
  );
}
