import { collectIssues, type Fault, type Finding, type Rule } from "@polyenum/core/adapter";
import type { Step } from "../shared/nodes.ts";
import { keysOf, pointerOf } from "../shared/pointer.ts";
import { Refused } from "../shared/steps.ts";
import type { Validate } from "./types.ts";

/** An error in Ajv's form, which Fastify's formatter and `error.validation` take. */
export interface AjvError {
  readonly instancePath: string;
  readonly schemaPath: string;
  readonly keyword: string;
  readonly params: object;
  readonly message: string | undefined;
}

export const refusal = (message: string, keyword = "polyenum"): Refused<AjvError> =>
  new Refused([{ instancePath: "", schemaPath: "#", keyword, params: {}, message }]);

/** One of our findings, in the words of core's issue or of the custom message. */
export function errorOf(finding: Finding, input: unknown, custom?: string): AjvError {
  const [issue] = collectIssues([finding], input);
  const isMember = finding.explain !== undefined;
  return {
    instancePath: pointerOf(finding.path.map(String)),
    schemaPath: "#",
    keyword: isMember ? "enum" : "polyenum",
    params: isMember ? { allowedValues: Object(issue).expected, issue } : { issue },
    message: custom ?? issue?.message,
  };
}

/** Decodes by a rule, and refuses with its faults. */
export const ruleStep =
  (rule: Rule): Step =>
  (input) => {
    const faults: Fault[] = [];
    const output = rule.decode(input, faults);
    const [fault] = faults;
    if (!fault) return output;
    const custom = fault.kind === "member" ? fault.refusal.message?.(fault.received) : undefined;
    throw new Refused([errorOf(fault, input, custom)]);
  };

/** Runs a validator on `{ value }`. Only under a key can Ajv hand back a value that it coerced. */
export const validatorStep =
  (validate: Validate): Step =>
  (value) => {
    const holder = { value };
    const result = validate(holder);
    if (result === true) return holder.value;
    if (result instanceof Promise) {
      result.catch(() => {});
      throw new TypeError("polyenum cannot cast with an asynchronous validator");
    }
    const failure = result === false ? (validate.errors ?? []) : Object(result).error;
    if (!failure) return (Object(result).value ?? holder).value;
    if (!Array.isArray(failure)) throw refusal(String(failure.message));
    throw new Refused(
      failure.map((error) => ({
        ...error,
        instancePath: pointerOf(keysOf(error.instancePath ?? "").slice(1)),
      })),
    );
  };

/** A refusal's errors, with their paths from the top. */
export const errorsOf = ({ errors, path }: Refused<AjvError>): AjvError[] =>
  errors.map((error) => ({ ...error, instancePath: pointerOf(path) + error.instancePath }));
