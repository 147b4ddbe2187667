import type { Issue } from "@polyenum/core";
import { collectIssues, type Finding, markOf } from "@polyenum/core/adapter";
import type * as t from "io-ts";
import { hasBranches } from "./context.ts";

/** What `decode` returned, or its errors. */
export type Failure = t.Errors | t.Validation<unknown>;

export function findingOf(error: t.ValidationError): Finding {
  const { context } = error;
  const path = context.flatMap(({ key }, depth) =>
    depth === 0 || hasBranches(context[depth - 1]?.type) ? [] : [key],
  );
  const explain = markOf(error) ?? markOf(context.at(-1)?.type);
  // Not PathReporter's text: it serializes the value, which throws for a bigint or a cycle.
  const message = error.message ?? `Expected ${context.at(-1)?.type.name}`;
  return { path, message, explain, received: explain && error.value };
}

/**
 * Turns io-ts errors into core issues. `input` is what was decoded. io-ts has no need of `schema`:
 * it is taken so that every adapter is called alike.
 */
export function issuesOf(
  failure: Failure,
  input: unknown,
  schema?: t.Decoder<never, unknown>,
): Issue[];
export function issuesOf(failure: Failure, input: unknown): Issue[] {
  const errors = Array.isArray(failure) ? failure : failure._tag === "Left" ? failure.left : [];
  return collectIssues(errors.map(findingOf), input);
}
