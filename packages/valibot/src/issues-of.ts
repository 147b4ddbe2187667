import type { Issue } from "@polyenum/core";
import { collectIssues, type Finding, markOf } from "@polyenum/core/adapter";
import * as v from "valibot";

type NativeIssue = v.BaseIssue<unknown>;
type Issues = readonly NativeIssue[];
type Schema = v.GenericSchema | v.GenericSchemaAsync;

/** A failed `safeParse` result, a `ValiError` or its issues. */
export type Failure = Issues | { readonly issues?: Issues | undefined };

/** The properties through which valibot's schemas hold others. */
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

/** The schemas that may stand at a path. */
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

  // The object raises the issue for a missing key, and never runs the key's own schema.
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
 * Turns valibot's issues into core issues. `input` is what was parsed. valibot does not say whose
 * key is missing, so without `schema` any missing key is `required`, with nothing `expected`.
 */
export function issuesOf(failure: Failure, input: unknown, schema?: Schema): Issue[] {
  const issues = "length" in failure ? failure : (failure.issues ?? []);
  return collectIssues(
    issues.flatMap((issue) => findingsOf(issue, schema)),
    input,
  );
}
