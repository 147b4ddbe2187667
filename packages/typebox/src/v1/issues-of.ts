import type { Issue } from "@polyenum/core";
import { collectIssues, type Finding, markOf, valueAt } from "@polyenum/core/adapter";
import type { TSchema } from "typebox";
import type { TLocalizedValidationError } from "typebox/error";
import { findingsAt } from "../shared/hooks.ts";
import { pathOf } from "../shared/pointer.ts";
import { hooksOf, nodeOf } from "../shared/schema-node.ts";
import { recordBehind } from "./internals/kinds.ts";

type Errors = readonly TLocalizedValidationError[];

/**
 * The errors that `Value.Errors` returned, or the error that `Decode`, `Parse` or `Assert` threw.
 */
export type Failure = Errors | { readonly cause: { readonly errors: readonly object[] } };

/**
 * Walks down `schema` along `path`, runs each polyenum schema that it meets, and returns the
 * problems that they find. `depth` counts the keys of `path` that have been followed, and `input`
 * is the data at that point.
 */
function search(schema: unknown, input: unknown, path: readonly string[], depth = 0): Finding[] {
  const hooks = hooksOf(schema);
  if (hooks) {
    // If the schema is a `recordOf`, its rule checks only the keys. To reach the record's values,
    // also search the TypeBox record that the schema holds in its `$defs`.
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
  // TypeBox reports all of an object's missing keys in one error, and never runs their schemas. So
  // look up each key's schema here, to find out whether an enum was expected.
  return error.params.requiredProperties.map((key) => {
    const missing = [...path, key];
    const own = search(schema, input, missing).find(
      (finding) => finding.explain && `${finding.path}` === `${missing}`,
    );
    return own ?? { path: missing, message, missing: !schema };
  });
}

/**
 * Converts TypeBox's errors into polyenum issues, which have the same form for every validator.
 *
 * `failure` is the result of `Value.Errors`, or the error that `Decode`, `Parse` or `Assert` threw.
 * `input` is the value that was checked. Pass `schema` too if you can, because TypeBox's errors do
 * not say which schema a missing key has. Without `schema`, every missing key is reported as
 * `required`, and its issue lists no `expected` members.
 *
 * @example
 * const Order = Type.Object({ status: enumOf(defineEnum({ pending: 0, shipped: 1 })) });
 * const input = { status: "lost" };
 * const [issue] = issuesOf(Value.Errors(Order, input), input, Order);
 * issue?.path; // => ["status"]
 * issue?.expected; // => ["pending", "shipped"]
 */
export function issuesOf(failure: Failure, input: unknown, schema?: TSchema): Issue[] {
  // TypeBox types the errors inside a thrown error as plain objects, although they are the same
  // validation errors that `Value.Errors` returns.
  const errors = "length" in failure ? failure : (failure.cause.errors as Errors);
  return collectIssues(
    errors.flatMap((error) => findingsOf(error, input, schema)),
    input,
  );
}
