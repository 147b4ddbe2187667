// Turns the faults that core's rules find into zod 3 issues. zod's error maps supply the messages.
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

/**
 * Creates the parse context for a value at `path` below the input. zod needs it to add an issue.
 */
function contextAt(input: ParseInput, path: Fault["path"], data: unknown): ParseContext {
  const { parent } = input;
  const parsedType = getParsedType(data);
  return { common: parent.common, path: [...input.path, ...path], parent, data, parsedType };
}

function addIssue(context: ParseContext, data: IssueData, explain?: Explain): void {
  addIssueToContext(context, data);
  const issue = context.common.issues.at(-1);
  // A zod 3 issue does not always include the refused input, so the mark remembers that input.
  if (issue && explain) mark(issue, () => explain(context.data));
}

/**
 * Returns the issue that zod's plain enum raises for input that is not a member. If the input is a
 * number, the code is `invalid_type` for `z.enum`, but `invalid_enum_value` for `z.nativeEnum`.
 */
function memberIssue({ choices }: Refusal, received: unknown, member?: ZodType): IssueData {
  const takesNumbers =
    member instanceof ZodNativeEnum || choices.some((choice) => typeof choice === "number");
  const type = getParsedType(received);
  const issue =
    type === "string" || (type === "number" && takesNumbers)
      ? { received, code: "invalid_enum_value", options: choices }
      : { expected: util.joinValues(choices), received: type, code: "invalid_type" };
  // zod types `expected` as the name of a type, such as "string". The assertion is needed to put
  // the list of members there, which is what zod's plain enums do too.
  return issue as IssueData;
}

/**
 * Adds the issue for input that is not a member. `member` is the zod schema of the whole enum, and
 * its error map, if any, can override polyenum's message.
 */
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

/** Prefixes an issue's path with `path`, in place, because a copy would lose the issue's mark. */
function moveUnder(path: Fault["path"], issue: ZodIssue): ZodIssue {
  issue.path.unshift(...path);
  const branches = issue.code === "invalid_union" ? issue.unionErrors : [];
  for (const inner of branches.flatMap((error) => error.issues)) moveUnder(path, inner);
  return issue;
}

/** Adds the zod issue that corresponds to a fault. */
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
      // Only `nativeRule` creates faults of this kind, and it always stores a zod issue.
      context.common.issues.push(moveUnder(context.path, fault.issue as ZodIssue));
  }
}

/**
 * Creates a zod parse method that decodes with a rule and reports its faults as zod issues. If the
 * rule involves a single enum, pass that enum's schema as `member` so that its error map applies.
 */
export const parseWith =
  (rule: Rule, member?: ZodType): Parse =>
  (input) => {
    const faults: Fault[] = [];
    const output = rule.decode(input.data, faults, input.parent);
    for (const fault of faults) addNativeIssue(input, fault, member);
    return faults.length === 0 ? OK(output) : INVALID;
  };
