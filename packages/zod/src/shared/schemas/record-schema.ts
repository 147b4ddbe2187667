// Builds the schema behind `recordOf`. An "output" is what an enum's schema returns for a member,
// which is its name or its value. A parsed record has the outputs as its keys.

import {
  encoderOf,
  type Fault,
  isObject,
  type JsonContext,
  type Options,
  type RecordOptions,
  type Rule,
  recordRule,
  type Source,
  type Subject,
  subjectOf,
} from "@polyenum/core/adapter";
import { type $ZodRecord, type $ZodType, util } from "zod/v4/core";
import { exported } from "../documents/exported.ts";
import { type Convert, notOutputFault, parseWith } from "../errors/faults.ts";
import { adapted, type Behaviour } from "../internals/adapted.ts";
import { closingCycles } from "../internals/cycles.ts";
import { nativeRule, runNative } from "../internals/native-rule.ts";
import { ASSUMED_TARGET, standIn, standInFor } from "../internals/older-zod.ts";
import type { RecordBuilders } from "./builders.ts";
import { enumSchema } from "./enum-schema.ts";

const label = "schema given to recordOf";

/**
 * Creates the fault for a record that cannot be encoded because of its keys. The fault's path is
 * the first unknown key, or else the first missing key.
 */
function keyFault(subject: Subject, output: unknown): Fault {
  if (!util.isPlainObject(output)) return notOutputFault(output);
  const known = new Set([...subject.outputs.map(String), ...subject.synonyms.keys()]);
  const key =
    Object.keys(output).find((given) => !known.has(given)) ??
    subject.outputs.find((name) => !Object.hasOwn(output, name));
  return notOutputFault(output, key === undefined ? [] : [`${key}`]);
}

/**
 * Creates the function that encodes a record. That function validates and encodes each property in
 * one pass. With two passes, a recursive schema would double its work at every level.
 */
function recordEncoder(subject: Subject, valueType: $ZodType, hasKeys: Rule["is"]): Convert {
  const encodeKey = encoderOf(subject);
  // Object keys are always strings, so this map turns a key such as "1" back into the number 1.
  const byKey = new Map(subject.outputs.map((name) => [`${name}`, name]));
  const encodeValue = runNative(valueType, {
    label,
    direction: "backward",
    aborts: true,
    remembers: true,
  });
  return (output, faults, context) => {
    if (!isObject(output) || !hasKeys(output)) {
      faults.push(keyFault(subject, output));
      return output;
    }
    const entries = Object.entries(output).map(([name, value]) => {
      const found: Fault[] = [];
      const encoded = encodeValue(value, found, context);
      for (const fault of found) faults.push({ ...fault, path: [name, ...fault.path] });
      return [encodeKey(byKey.get(name) ?? name), encoded];
    });
    return Object.fromEntries(entries);
  };
}

/**
 * Wraps `decode` so that a missing key is reported as in `z.record`, with the issue that
 * `valueType` raises for `undefined`.
 */
function withOwnMissingIssues(decode: Convert, valueType: $ZodType): Convert {
  const decodeValue = runNative(valueType, { label, direction: "forward", aborts: true });
  return (input, faults, context) => {
    const found: Fault[] = [];
    const output = decode(input, found, context);
    for (const fault of found) {
      const own: Fault[] = [];
      if (fault.missing) decodeValue(undefined, own, context);
      faults.push(own[0] ? { ...own[0], path: fault.path, explain: fault.explain } : fault);
    }
    return output;
  };
}

/**
 * Creates the schema that zod 4.1 exports as JSON Schema in place of a record. In that version, the
 * rule cannot ask zod to describe the values. So the result is an intersection, in which the rule
 * describes the keys and an ordinary zod record describes the values.
 */
function recordStandIn(rule: Rule, valueType: $ZodType, io: JsonContext["io"]): $ZodType {
  const keys = standInFor(() => rule.jsonSchema?.({ io, target: ASSUMED_TARGET }));
  const values = standIn({ type: "record", keyType: standIn({ type: "string" }), valueType });
  return standIn({ type: "intersection", left: keys, right: values });
}

function recordBehaviour(
  z: RecordBuilders,
  schema: $ZodRecord,
  subject: Subject,
  options?: RecordOptions,
): Behaviour {
  // `valueType` is read from the definition, because a tool may have copied the record and given
  // the copy a different `valueType`.
  const { valueType } = schema._zod.def;
  const values = nativeRule(valueType, { label, direction: "forward", remembers: true });
  const ruleFor = (side: "optin" | "optout", is = values.is): Rule =>
    recordRule(
      subject,
      {
        ...values,
        is,
        jsonSchema: (context) => exported(z, valueType, context),
        // This is a getter because a lazy schema may not be resolvable yet when the record is
        // built.
        get optional() {
          return valueType._zod[side] !== undefined;
        },
      },
      options,
    );
  const rules = { input: ruleFor("optin"), output: ruleFor("optout", () => true) };
  const decode = withOwnMissingIssues(rules.input.decode, valueType);
  return {
    parse: closingCycles(
      schema,
      parseWith(schema, decode, recordEncoder(subject, valueType, rules.output.is)),
    ),
    closesCycles: true,
    jsonSchema: (context) => rules[context.io].jsonSchema?.(context),
    standIn: (io) => recordStandIn(rules[io], valueType, io),
  };
}

/** Implements `recordOf` as a `z.record` that casts its keys. */
export function recordSchema(
  z: RecordBuilders,
  source: Source,
  values: $ZodType,
  options?: Options<RecordOptions>,
): $ZodType {
  const subject = subjectOf(source, options);
  const plain = z.record(enumSchema(z, subject, options), values);
  if (options?.partial) plain._zod.def.partial = true;
  return adapted(plain, (schema) => recordBehaviour(z, schema, subject, options));
}
