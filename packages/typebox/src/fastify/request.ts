// Fastify's Ajv checks and coerces all of a request but our schemas, which it would harm: it knows
// no `normalize`, and in a union it turns 0 into `null`. Where it sees a gap, a step takes over.
import type { JsonSchema } from "@polyenum/core";
import { type Hooks, hooksOf } from "../shared/hooks.ts";
import { anything, codecOf, hasUserCodec, isPlain, listed, type Step } from "../shared/nodes.ts";
import { Refused, recordStep, same } from "../shared/steps.ts";
import { errorOf, errorsOf, refusal, ruleStep, validatorStep } from "./errors.ts";
import type { References } from "./references.ts";
import type { Validate } from "./types.ts";
import { containerStep, inTurn, mapContainer, remembered } from "./walk.ts";

/** A copy of what Ajv may change. It stops at the gaps, so a recursion is not copied at each level. */
function copyFor(schema: JsonSchema | undefined, value: unknown): unknown {
  if (schema && Object.keys(schema).length === 0) return value;
  const guide = schema?.allOf || schema?.anyOf ? {} : Object(schema);
  if (Array.isArray(value)) {
    return value.map((item, index) => copyFor(guide.items?.[index] ?? guide.items, item));
  }
  if (!isPlain(value)) return value;
  const [values] = Object.values(Object(guide.patternProperties));
  const entries = Object.entries(value).map(([key, item]) => [
    key,
    copyFor(guide.properties?.[key] ?? values, item),
  ]);
  return Object.fromEntries(entries);
}

function enumStep({ decode, explain, customMessage }: Hooks): Step {
  return (input) => {
    const output = decode(input);
    if (output !== undefined) return output;
    throw new Refused([errorOf({ path: [], explain }, input, customMessage?.(input))]);
  };
}

/** A user's transform. What it throws refuses the request. */
const userStep =
  (decode: Step): Step =>
  (input) => {
    try {
      return decode(input);
    } catch (error) {
      throw refusal(error instanceof Error ? error.message : String(error), "transform");
    }
  };

/** The function that checks and decodes one part of a request. `compile` is Fastify's own. */
export function requestValidator(
  root: JsonSchema,
  { targetOf, isWalked }: References,
  compile: (schema: JsonSchema) => Validate,
): Validate {
  /** What Ajv gets. A gap keeps its default, which Ajv fills. */
  function withGaps(schema: JsonSchema): JsonSchema {
    if (!isWalked(schema)) return schema;
    const target = targetOf(schema);
    const preset = schema.default ?? target?.default;
    const filled = preset === undefined ? {} : { default: preset };
    const gap = Object.assign(anything(), filled);
    if (hooksOf(schema)) return gap;
    const { anyOf: _anyOf, $ref, ...rest } = mapContainer(schema, withGaps);
    // Beside one of ours, a `type` would make Ajv turn `null` into 0 before we see it.
    if (target || listed(schema.allOf).some((part) => hooksOf(targetOf(part) ?? part))) {
      if (rest.type !== "object" && rest.type !== "array") delete rest.type;
    }
    if (Object.keys(rest).length === 0 && (target || !$ref)) return gap;
    return { ...rest, ...filled, ...(!target && $ref ? { $ref } : {}) };
  }

  const checkOf = (schema: JsonSchema): Step =>
    validatorStep(compile({ type: "object", properties: { value: schema } }));

  /** Checks and decodes a value that Ajv has not seen. */
  const wholeStep = remembered((schema) => {
    const seen = withGaps(schema);
    return inTurn(Object.keys(seen).length > 0 ? checkOf(seen) : same, stepOf(schema));
  });

  /** Takes the first branch that fits the value as it is, or else the first that Ajv coerces it to. */
  function unionStep(schema: JsonSchema): Step {
    const branches = listed(schema.anyOf).map((branch) => {
      const seen = withGaps(branch);
      return { seen, check: checkOf(seen), step: stepOf(branch) };
    });
    if (branches.length === 0) return same;
    return (input) => {
      const errors: unknown[] = [];
      function attempt(work: () => unknown): { output: unknown } | undefined {
        try {
          return { output: work() };
        } catch (error) {
          if (!(error instanceof Refused)) throw error;
          errors.push(...errorsOf(error));
          return undefined;
        }
      }
      const coerced: (() => unknown)[] = [];
      for (const { seen, check, step } of branches) {
        const copy = copyFor(seen, input);
        const checked = attempt(() => check(copy));
        if (!checked) continue;
        const decode = (): unknown => step(checked.output);
        if (checked.output !== copy) coerced.push(decode);
        const decoded = checked.output === copy && attempt(decode);
        if (decoded) return decoded.output;
      }
      for (const decode of coerced) {
        const decoded = attempt(decode);
        if (decoded) return decoded.output;
      }
      throw new Refused([...errors, ...refusal("must match a schema in anyOf", "anyOf").errors]);
    };
  }

  /** The step for one of our schemas. A user's transform around it holds ours, and checks nothing. */
  function ownStep(hooks: Hooks, user: Step | undefined): Step {
    const { rule, record } = hooks;
    const isHalved = record && !(user && record.isReadByRule);
    const values = isHalved && wholeStep(record.values);
    const reader = isHalved ? record.keys : rule;
    const read = reader ? ruleStep(reader) : enumStep(hooks);
    function readAround(input: unknown): unknown {
      read(input);
      return user?.(input);
    }
    return inTurn(values ? recordStep(() => values) : same, user ? readAround : read);
  }

  /** Decodes a value that Ajv has checked but for the gaps. */
  function stepOf(schema: JsonSchema): Step {
    if (!isWalked(schema)) return same;
    const hooks = hooksOf(schema);
    const codec = codecOf(schema);
    const user = codec && hasUserCodec(schema) ? userStep(codec.decode) : undefined;
    if (hooks) return ownStep(hooks, user);
    const target = targetOf(schema);
    return inTurn(
      containerStep(schema, stepOf),
      unionStep(schema),
      target && wholeStep(target),
      user,
    );
  }

  const step = wholeStep(root);
  const validate: Validate = (input) => {
    try {
      return { value: step(input) };
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      // As Ajv refuses, since `request.validateInput` hands this result to the user's `if`.
      validate.errors = errorsOf(error);
      return false;
    }
  };
  return validate;
}
