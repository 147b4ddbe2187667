import type { JsonSchema } from "@polyenum/core";
import {
  isObject,
  type Options,
  once,
  outcomeOf,
  type RecordOptions,
  type Rule,
  recordRule,
  type Source,
  type Subject,
  subjectOf,
  typed,
} from "@polyenum/core/adapter";
import {
  Decode as Decoded,
  IsOptional,
  IsRef,
  Object as ObjectOf,
  String as StringOf,
  type TSchema,
} from "typebox";
import { Memory } from "typebox/system";
import { Create, Decode } from "typebox/value";
import { subjectFor } from "../shared/native.ts";
import { identity } from "../shared/own-codec.ts";
import { recordParts } from "../shared/record-parts.ts";
import { isContainer } from "../shared/values.ts";
import { alias, either, OPAQUE, RECORD, recordBehind, standingFor } from "./internals/kinds.ts";
import { nativeRule } from "./native-rule.ts";
import { ruleSchema } from "./rule-schema.ts";
import type { Api } from "./types.ts";
import { requireSupportedTypeBox } from "./version.ts";

// `Type.Record`'s own pattern misses a key with a line break, which `normalize` may take.
const ANY_KEY = "^";
const VALUES = "~values";

const reference = ($ref: string): JsonSchema => ({ "~kind": "Ref", $ref });

/** Whether a schema refers to one that only TypeBox's context holds. */
function needsContext(schema: unknown): boolean {
  if (!isContainer(schema)) return false;
  if (schema.$defs) return needsContext(recordBehind(schema));
  return IsRef(schema) || Object.values(schema).some(needsContext);
}

/**
 * The record, as TypeBox walks it in all but encoding. It would encode the values before a codec
 * around `recordOf` has made them, so they pass in an array, which a record does not enter.
 */
function unencodedRecord(): JsonSchema {
  const wrap = { decode: identity, encode: (value: unknown) => [value] };
  const unwrap = { decode: identity, encode: ([value]: unknown[]) => value };
  return { ...alias({ ...reference(RECORD), "~codec": wrap }), "~codec": unwrap };
}

/** A rule that leaves the reading of values to TypeBox, but for those that are missing. */
function missingValues(schema: TSchema): Rule {
  const native = nativeRule(schema);
  const optional = IsOptional(schema) || Reflect.get(schema, "default") !== undefined;
  return {
    ...native,
    optional,
    decode: (input, faults) =>
      input === undefined && optional ? native.decode(input, faults) : input,
  };
}

/**
 * The schema of `recordOf`. Core's rule reads the keys. TypeBox checks, cleans and decodes the
 * values as those of its own record, with the references that it was given.
 */
function recordSchema(subject: Subject, schema: TSchema, options: RecordOptions = {}): JsonSchema {
  const isEncodedByTypeBox = needsContext(schema);
  const values = missingValues(schema);
  const rule = recordRule(
    subject,
    isEncodedByTypeBox ? { ...values, encode: identity } : values,
    options,
  );
  // TypeBox fills the defaults inside a record's value only if the value has this key.
  const defaulted = Memory.Assign({ default: undefined }, schema);
  const definitions = {
    [RECORD]: { "~kind": "Record", patternProperties: { [ANY_KEY]: defaulted } },
    [VALUES]: isEncodedByTypeBox ? alias(reference(RECORD)) : unencodedRecord(),
  };
  const sample = (): unknown =>
    Object.fromEntries(
      options.partial ? [] : subject.described.map((key) => [key, Create(schema)]),
    );
  return ruleSchema(rule, {
    // TypeBox walks the first branch, and compares as the second.
    kind: standingFor(either([reference(VALUES), OPAQUE]), sample, definitions),
    isDescribed: !!subject.options.describeAs,
    shape: { record: recordParts(subject, schema, values, options) },
    children: [{ type: "object", patternProperties: { [ANY_KEY]: schema } }],
    // The child refuses what is no object.
    run: (input) => (isObject(input) ? outcomeOf(rule, input) : { output: input, faults: [] }),
  });
}

/**
 * This file leans on how TypeBox walks a `Cyclic`, which has changed between releases. A TypeBox
 * that walks it differently raises no error, but leaves a record's values as they were sent.
 */
const isSupported = /* @__PURE__ */ once((): boolean => {
  const value = ObjectOf({ count: Decoded(StringOf(), Number) });
  const output = Decode(recordSchema(subjectOf(["a"]), value), { a: { count: "1", extra: 1 } });
  return JSON.stringify(output) === '{"a":{"count":1}}';
});

/** An object keyed by spellings to one keyed by names. Every member is required unless `partial`. */
export const recordOf: Api["recordOf"] = (
  source: Source,
  schema: TSchema,
  options?: Options<RecordOptions>,
) => {
  requireSupportedTypeBox();
  if (!isSupported()) {
    throw new TypeError(
      "recordOf does not work with this release of typebox, which would neither clean nor decode " +
        "its values: install typebox 1.4 (1.4.3 or later), or use Type.Record(plainOf(E), value)",
    );
  }
  return typed(recordSchema(subjectFor(source, options), schema, options));
};
