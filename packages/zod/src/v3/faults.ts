// Turns core's faults into zod's own issues, worded by zod's own error maps.
import { type Explain, type Fault, mark, type Refusal, type Rule } from "@polyenum/core/adapter";
import {
  addIssueToContext,
  getParsedType,
  INVALID,
  type IssueData,
  OK,
  type ParseContext,
  type ParseInput,
  util,
  type ZodErrorMap,
  type ZodIssue,
  ZodNativeEnum,
  type ZodType,
} from "zod/v3";
import type { Parse } from "./adapted.ts";

/** What zod's error maps are told about a value. */
function contextAt(input: ParseInput, path: Fault["path"], data: unknown): ParseContext {
  const { parent } = input;
  const parsedType = getParsedType(data);
  return { common: parent.common, path: [...input.path, ...path], parent, data, parsedType };
}

function addIssue(context: ParseContext, data: IssueData, explain?: Explain): void {
  addIssueToContext(context, data);
  const issue = context.common.issues.at(-1);
  // The issue may not hold what was refused, so its mark remembers that.
  if (issue && explain) mark(issue, () => explain(context.data));
}

/** The issue of `z.enum`, or of `z.nativeEnum`, to which a number is of the right type. */
function memberIssue({ choices }: Refusal, received: unknown, member?: ZodType): IssueData {
  const takesNumbers =
    member instanceof ZodNativeEnum || choices.some((choice) => typeof choice === "number");
  const type = getParsedType(received);
  const issue =
    type === "string" || (type === "number" && takesNumbers)
      ? { received, code: "invalid_enum_value", options: choices }
      : { expected: util.joinValues(choices), received: type, code: "invalid_type" };
  // zod's own enums put their list in `expected` too, though its type is the name of a type.
  return issue as IssueData;
}

/** Raises an enum's issue. `member` is the enum's schema, whose error map outranks our message. */
export function refuse(
  input: ParseInput,
  { refusal, path, received }: Pick<Fault, "path" | "received"> & { readonly refusal: Refusal },
  member?: ZodType,
): void {
  const schemaErrorMap: ZodErrorMap = (issue, context) => {
    const defaultError = refusal.message?.(received) ?? context.defaultError;
    const worded = member?._def.errorMap?.(issue, { ...context, defaultError });
    return worded ?? { message: defaultError };
  };
  const context = { ...contextAt(input, path, received), schemaErrorMap };
  addIssue(context, memberIssue(refusal, received, member), refusal.explain);
}

/** Moves an issue under a path. It is changed in place, which keeps its mark. */
function moveUnder(path: Fault["path"], issue: ZodIssue): ZodIssue {
  issue.path.unshift(...path);
  const branches = issue.code === "invalid_union" ? issue.unionErrors : [];
  for (const inner of branches.flatMap((error) => error.issues)) moveUnder(path, inner);
  return issue;
}

/** Raises zod's own issue for a fault. */
export function addNativeIssue(input: ParseInput, fault: Fault, member?: ZodType): void {
  const context = contextAt(input, fault.path, fault.received);
  const length = { type: "array", inclusive: true, exact: false } as const;
  switch (fault.kind) {
    case "member":
      refuse(input, fault, member);
      break;
    case "too_big":
      addIssue(context, { code: "too_big", maximum: fault.limit, ...length });
      break;
    case "too_small":
      addIssue(context, { code: "too_small", minimum: fault.limit, ...length });
      break;
    case "not_object":
      addIssue(context, { code: "invalid_type", expected: "object", received: context.parsedType });
      break;
    case "other":
      addIssue(context, { code: "custom", message: fault.message }, fault.explain);
      break;
    case "native":
      // Only `nativeRule` raises this kind.
      context.common.issues.push(moveUnder(context.path, fault.issue as ZodIssue));
  }
}

/** A parse that follows a rule. `member` is the schema of the enum in it, if there is just one. */
export const parseWith =
  (rule: Rule, member?: ZodType): Parse =>
  (input) => {
    const faults: Fault[] = [];
    const output = rule.decode(input.data, faults, input.parent);
    for (const fault of faults) addNativeIssue(input, fault, member);
    return faults.length === 0 ? OK(output) : INVALID;
  };
