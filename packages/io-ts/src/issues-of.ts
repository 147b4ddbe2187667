import type { Issue } from "@polyenum/core";
import { collectIssues, type Finding, markOf } from "@polyenum/core/adapter";
import type * as t from "io-ts";
import { hasBranches } from "./context.ts";

/** The result of a codec's `decode`, or just the errors from that result. */
export type Failure = t.Errors | t.Validation<unknown>;

/** Reads an io-ts error's path and message, and its mark if an enum refused the input. */
export function findingOf(error: t.ValidationError): Finding {
  const { context } = error;
  const path = context.flatMap(({ key }, depth) =>
    depth === 0 || hasBranches(context[depth - 1]?.type) ? [] : [key],
  );
  const explain = markOf(error) ?? markOf(context.at(-1)?.type);
  // PathReporter's message is not used, because it serializes the value, and that throws for a
  // bigint or a circular object.
  const message = error.message ?? `Expected ${context.at(-1)?.type.name}`;
  return { path, message, explain, received: explain && error.value };
}

/**
 * Converts the result of `decode`, or its errors, into a list of polyenum issues. The list is empty
 * if decoding succeeded.
 *
 * `input` is the data that you passed to `decode`. `schema` is ignored, and is accepted only so
 * that the call looks the same with every validator.
 *
 * @example
 * const Order = t.type({ status: enumOf(defineEnum({ pending: 0, shipped: 1 })) });
 * const input = { status: "lost" };
 * issuesOf(Order.decode(input), input).map(({ path }) => path); // => [["status"]]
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
