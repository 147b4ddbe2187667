// A reply is encoded and then written by Fastify's own serializer, which checks no enum. So each
// step refuses what is not its schema's output.
import type { JsonSchema } from "@polyenum/core";
import type { Fault } from "@polyenum/core/adapter";
import { type Hooks, hooksOf } from "../shared/hooks.ts";
import {
  anything,
  codecOf,
  hasUserCodec,
  isFields,
  listed,
  named,
  type Step,
} from "../shared/nodes.ts";
import { ajvKeywords } from "../shared/run-rule.ts";
import { once, Refused, recordStep, same } from "../shared/steps.ts";
import { errorsOf, refusal } from "./errors.ts";
import type { References } from "./references.ts";
import type { Serialize } from "./types.ts";
import { containerStep, inTurn, mapContainer, remembered } from "./walk.ts";

const NO_OUTPUT = "is not an output of its schema";

/** The serializer reads an object through its `toJSON`, so the steps must. */
const asJson: Step = (value) =>
  isFields(value) && typeof value.toJSON === "function" ? value.toJSON() : value;

/** Whether a value might fit a branch, by its type and its literal tags. */
function mayFit(schema: JsonSchema, value: unknown): boolean {
  if (codecOf(schema)) return true;
  if ("const" in schema) return schema.const === value;
  if (schema.type === "null") return value === null;
  if (schema.type === "array") return Array.isArray(value);
  if (schema.type !== "object") return value !== null || schema.type === undefined;
  const object = asJson(value);
  if (!isFields(object)) return false;
  return named(schema.properties).every(
    ([key, field]) =>
      !("const" in field) || object[key] === undefined || mayFit(field, object[key]),
  );
}

/** Encodes an output of one of our schemas, and refuses all else. */
function outputStep({ rule, record, decode, encode }: Hooks): Step {
  const reader = record?.keys ?? rule;
  return (output) => {
    if (reader?.is(output)) return reader.encode(output);
    const encoded = reader ? undefined : encode(output);
    if (encoded !== undefined && decode(encoded) === output) return encoded;
    throw refusal(NO_OUTPUT);
  };
}

/** The same under a user's transform, which hides the output. What it gave must encode to itself. */
function wrappedStep(hooks: Hooks, encode: Step): Step {
  const { record, rule } = hooks;
  const reader = record && !record.isReadByRule ? record.keys : rule;
  return (value) => {
    const encoded = encode(value);
    const faults: Fault[] = [];
    const output = reader ? reader.decode(encoded, faults) : hooks.decode(encoded);
    const isValid = reader ? faults.length === 0 : output !== undefined;
    if (isValid && JSON.stringify((reader ?? hooks).encode(output)) === JSON.stringify(encoded)) {
      return encoded;
    }
    throw refusal(NO_OUTPUT);
  };
}

/** A step that only checks. */
const checking =
  (check: (value: unknown) => boolean): Step =>
  (value) => {
    if (check(value)) return value;
    throw refusal(NO_OUTPUT);
  };

/** The function that encodes and writes one reply. `compile` is Fastify's own. */
export function replySerializer(
  root: JsonSchema,
  { targetOf, isWalked }: References,
  compile: (schema: JsonSchema) => Serialize,
): Serialize {
  /** The serializer writes a default as it stands. One that is no output is taken as encoded already. */
  function encodedDefault(schema: JsonSchema): unknown {
    try {
      return stepOf(schema)(schema.default);
    } catch (error) {
      if (error instanceof Refused) return schema.default;
      throw error;
    }
  }

  /** Compiles a schema in plain keywords, with the targets of its references as definitions. */
  function writerOf(top: JsonSchema): Serialize {
    const names = new Map<JsonSchema, string>();

    /** No `type` for a member, which the serializer would turn it into. */
    function ownKeywords(hooks: Hooks, isCompared: boolean): JsonSchema {
      const { rule, record, isUnion } = hooks;
      if (record)
        return { type: "object", additionalProperties: written(record.values, isCompared) };
      if (!isUnion && !isCompared) return anything();
      return rule ? ajvKeywords(rule) : { enum: hooks.spellings };
    }

    /** `isCompared` is true where the serializer picks a union's branch by these keywords. */
    function written(schema: JsonSchema, isCompared: boolean): JsonSchema {
      if (!isWalked(schema)) return schema;
      const hooks = hooksOf(schema);
      if (hooks) {
        const { default: preset } = schema;
        const filled = preset === undefined ? {} : { default: hooks.encode(hooks.decode(preset)) };
        return { ...ownKeywords(hooks, isCompared), ...filled };
      }
      const target = targetOf(schema);
      if (target) {
        names.set(target, names.get(target) ?? `part${names.size}`);
        return { $ref: `#/definitions/${names.get(target)}` };
      }
      const copy = mapContainer(schema, (part) => written(part, isCompared));
      if (copy.default !== undefined) copy.default = encodedDefault(schema);
      if (copy.anyOf) copy.anyOf = listed(copy.anyOf).map((branch) => written(branch, true));
      return copy;
    }

    const json = written(top, false);
    const definitions: JsonSchema = {};
    // The loop also reaches the targets that it adds.
    for (const [target, name] of names) definitions[name] = written(target, true);
    return compile(names.size > 0 ? { ...json, definitions } : json);
  }

  /**
   * Keeps of an encoded value what its branch declares, and throws if it does not fit. The serializer
   * picks a branch again, by values that two enums may share, and could send another branch's keys.
   */
  function trimmerOf(branch: JsonSchema): Step {
    const write = once(() => writerOf({ anyOf: [branch] }));
    return (encoded) => {
      const text = write()(encoded);
      return typeof encoded === "object" ? JSON.parse(text) : encoded;
    };
  }

  function unionStep(schema: JsonSchema): Step {
    const branches = listed(schema.anyOf).map((branch) => ({
      branch,
      step: stepOf(branch),
      trim: trimmerOf(branch),
    }));
    if (branches.length === 0) return same;
    return (value) => {
      const candidates = branches.filter(({ branch }) => mayFit(branch, value));
      const [only] = candidates;
      if (only && candidates.length === 1) return only.step(value);
      for (const { step, trim } of candidates) {
        try {
          return trim(step(value));
        } catch {
          // A user's transform, too, may throw on the output of another branch.
        }
      }
      throw refusal(NO_OUTPUT);
    };
  }

  function ownStep(hooks: Hooks, user: Step | undefined): Step {
    const { record } = hooks;
    const own = user ? wrappedStep(hooks, user) : outputStep(hooks);
    if (!record || (user && record.isReadByRule)) return own;
    const values =
      user && record.checkEncoded ? checking(record.checkEncoded) : stepOf(record.values);
    const present: Step = (value) => (value === undefined ? value : values(value));
    return inTurn(
      own,
      recordStep(() => present),
    );
  }

  const targetStep = remembered(stepOf);

  function stepOf(schema: JsonSchema): Step {
    if (!isWalked(schema)) return same;
    const hooks = hooksOf(schema);
    const user = hasUserCodec(schema) ? codecOf(schema)?.encode : undefined;
    if (hooks) return ownStep(hooks, user);
    const target = targetOf(schema);
    const container = containerStep(schema, stepOf);
    const contents: Step = container === same ? same : (value) => container(asJson(value));
    return inTurn(user, target && targetStep(target), unionStep(schema), contents);
  }

  const encode = stepOf(root);
  const write = writerOf(root);
  return (output) => {
    try {
      return write(encode(output));
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      // The value stays out of the message, which Fastify sends to the client.
      throw new TypeError(`reply${errorsOf(error)[0]?.instancePath} ${NO_OUTPUT}`);
    }
  };
}
