import type { Issue } from "@polyenum/core";
import { collectIssues, type Finding, markOf } from "@polyenum/core/adapter";
import * as v from "valibot";

type NativeIssue = v.BaseIssue<unknown>;
type Issues = readonly NativeIssue[];
type Schema = v.GenericSchema | v.GenericSchemaAsync;

/** A failed `safeParse` result, a `ValiError` or its issues. */
export type Failure = Issues | { readonly issues?: Issues | undefined };

/** The properties in which the various kinds of valibot schema keep their nested schemas. */
interface Parent {
  readonly type: string;
  readonly entries?: Readonly<Record<PropertyKey, Schema>>;
  readonly items?: readonly Schema[];
  readonly item?: Schema;
  readonly value?: Schema;
  readonly rest?: Schema;
  readonly wrapped?: Schema;
  readonly getter?: (input: unknown) => Schema;
  readonly options?: unknown;
  readonly pipe?: readonly (Parent & { readonly kind: string })[];
}

/**
 * Returns the schemas nested in `schema` that could apply at an issue's path. There can be several,
 * because each option of a `v.union` may have the same key.
 */
function schemasAt(schema: Parent, path: readonly v.IssuePathItem[]): Schema[] {
  const [step, ...rest] = path;
  if (!step) return [];
  const same = [
    schema.wrapped,
    schema.getter?.(step.input),
    ...(Array.isArray(schema.options) ? schema.options : []),
    ...(schema.pipe?.filter((item) => item.kind === "schema") ?? []),
  ];
  const key = String(step.key);
  const child =
    schema.entries?.[key] ?? schema.items?.[+key] ?? schema.item ?? schema.value ?? schema.rest;
  const below = !child ? [] : rest.length > 0 ? schemasAt(child, rest) : [child];
  return [...below, ...same.flatMap((inner) => (inner?.kind ? schemasAt(inner, path) : []))];
}

function findingsOf(issue: NativeIssue, schema?: Schema): Finding[] {
  const steps = issue.path ?? [];
  const path = steps.map(({ key }) => (typeof key === "number" ? key : String(key)));
  const finding = { path, message: issue.message, explain: markOf(issue) };

  // For a missing key, `v.object` raises the issue without running the key's schema, so the issue
  // has no mark. Running that schema on `undefined` reveals which enum, if any, was expected.
  if (!finding.explain && steps.at(-1)?.origin === "key" && issue.input === undefined) {
    if (!schema) return [{ ...finding, missing: true }];
    const [explain] = schemasAt(schema, steps)
      .flatMap((entry) => (entry.async ? [] : (v.safeParse(entry, undefined).issues ?? [])))
      .flatMap((own) => findingsOf(own).flatMap((found) => found.explain ?? []));
    return [{ ...finding, explain }];
  }
  const branches = issue.issues?.flatMap((inner) => findingsOf(inner)) ?? [];
  const enums = branches.filter((branch) => branch.explain && branch.path.length === 0);
  const received = finding.explain && issue.input;
  return [{ ...finding, received }, ...enums.map((branch) => ({ ...branch, path }))];
}

/**
 * Converts valibot's errors into polyenum issues, which have the same shape for every validator.
 *
 * `failure` is a failed `safeParse` result, a `ValiError` or its array of issues. `input` is the
 * data that was parsed. Pass the `schema` too if you can, because valibot's issue for a missing key
 * does not say which enum was expected. Without `schema`, every missing key gets the code
 * `required` and an empty `expected`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Order = v.object({ status: enumOf(Status) });
 * const [issue] = issuesOf(v.safeParse(Order, {}), {}, Order);
 * issue?.code; // => "required"
 * issue?.expected; // => ["pending", "shipped"]
 */
export function issuesOf(failure: Failure, input: unknown, schema?: Schema): Issue[] {
  const issues = "length" in failure ? failure : (failure.issues ?? []);
  return collectIssues(
    issues.flatMap((issue) => findingsOf(issue, schema)),
    input,
  );
}
