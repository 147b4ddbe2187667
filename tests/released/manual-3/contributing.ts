import assert from "node:assert";
import { defineEnum, type Issue } from "@polyenum/core";
import {
  casterOf,
  collectIssues,
  mark,
  markOf,
  type Output,
  type OutputOptions,
  refusalOf,
  type SchemaOptions,
  type SchemaTypes,
  type Source,
  subjectOf,
  typed,
} from "@polyenum/core/adapter";

type NativeError = { path: (string | number)[]; message: string };
type Schema<T = unknown> = (input: unknown) => { value?: T; errors?: NativeError[] };

// `O` is "name" or "value". A native enum always gives its values.
function enumOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: SchemaOptions & OutputOptions<O>,
): Schema<SchemaTypes<X, O>["output"]> {
  // A subject is the enum as this schema sees it. This throws for what is no enum.
  const E = subjectOf(source, options);
  const cast = casterOf(E);
  const refusal = refusalOf(E, options);
  const schema: Schema = (input) => {
    const value = cast(input);
    // An output may be 0 or "", so only `undefined` is a miss.
    if (value !== undefined) return { value };
    // The validator's own wording stands, unless the user gave a message.
    const message = refusal.message?.(input) ?? `must be one of ${refusal.choices.join(", ")}`;
    return { errors: [mark({ path: [], message }, refusal.explain)] };
  };
  // A type assertion, since this code cannot follow the precise type above.
  return typed(schema);
}

function issuesOf(errors: NativeError[], input: unknown): Issue[] {
  const findings = errors.map((error) => ({ ...error, explain: markOf(error) }));
  return collectIssues(findings, input);
}

const Status = defineEnum({ pending: 0, shipped: 1 });
const status: Schema<"pending" | "shipped"> = enumOf(Status);
assert.deepStrictEqual<unknown>(status("1"), { value: "shipped" });
assert.deepStrictEqual<unknown>(issuesOf(status("").errors ?? [], "")[0]?.code, "required");

import { type Fault, type ListOptions, listRule, outcomeOf } from "@polyenum/core/adapter";

function nativeError(fault: Fault): NativeError {
  const { path } = fault;
  switch (fault.kind) {
    case "member": {
      const { message, choices, explain } = fault.refusal;
      const text = message?.(fault.received) ?? `must be one of ${choices.join(", ")}`;
      return mark({ path, message: text }, explain);
    }
    case "too_big":
      return { path, message: `must have at most ${fault.limit} items` };
    case "too_small":
      return { path, message: `must have at least ${fault.limit} items` };
    case "not_object":
    case "other":
      return { path, message: fault.message };
    case "native":
      // Only a rule of your own raises this, for a record's values or a union's field.
      return { ...(fault.issue as NativeError), path };
  }
}

function listOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: ListOptions & OutputOptions<O>,
): Schema<SchemaTypes<X, O>["output"][]> {
  const rule = listRule(subjectOf(source, options), options);
  const schema: Schema = (input) => {
    const { output, faults } = outcomeOf(rule, input);
    return faults.length === 0 ? { value: output } : { errors: faults.map(nativeError) };
  };
  return typed(schema);
}

assert.deepStrictEqual<unknown>(listOf(Status)(["1", ""]), { value: ["shipped"] });
assert.deepStrictEqual<unknown>(listOf(Status)(["lost"]).errors?.[0]?.path, [0]);
