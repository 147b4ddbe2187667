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

// This pattern matches every key. The pattern of `Type.Record` does not match a key that contains a
// line break, but an enum with `normalize` may accept such a key.
const ANY_KEY = "^";
const VALUES = "~values";

const reference = ($ref: string): JsonSchema => ({ "~kind": "Ref", $ref });

/**
 * Checks whether a schema has a `Type.Ref` that can be resolved only with the context argument of a
 * TypeBox call, which polyenum never sees.
 */
function needsContext(schema: unknown): boolean {
  if (!isContainer(schema)) return false;
  if (schema.$defs) return needsContext(recordBehind(schema));
  return IsRef(schema) || Object.values(schema).some(needsContext);
}

/**
 * Returns a reference to the inner TypeBox record of a `recordOf` (`$defs[RECORD]`). Through this
 * reference, TypeBox cleans and decodes the record's values, but does not encode them.
 *
 * If a user puts a codec around `recordOf`, TypeBox would try to encode the values before that
 * codec has produced them. To prevent this, `wrap` puts the data in an array, which TypeBox does
 * not treat as a record, and `unwrap` takes it out again.
 */
function unencodedRecord(): JsonSchema {
  const wrap = { decode: identity, encode: (value: unknown) => [value] };
  const unwrap = { decode: identity, encode: ([value]: unknown[]) => value };
  return { ...alias({ ...reference(RECORD), "~codec": wrap }), "~codec": unwrap };
}

/**
 * Creates the rule for a record's values. If a value is missing, the rule fills in the default of
 * `schema`, if there is one. It passes values that are present through unchanged, because TypeBox
 * checks and decodes those itself.
 */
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
 * Creates the schema for `recordOf`. Core's rule checks and casts the keys. The record's values are
 * left to TypeBox, which checks, cleans and decodes them, and can resolve any `Type.Ref` in
 * `schema`.
 */
function recordSchema(subject: Subject, schema: TSchema, options: RecordOptions = {}): JsonSchema {
  const isEncodedByTypeBox = needsContext(schema);
  const values = missingValues(schema);
  const rule = recordRule(
    subject,
    isEncodedByTypeBox ? { ...values, encode: identity } : values,
    options,
  );
  // TypeBox fills in the defaults inside a record's values only if the schema of the values has a
  // `default` key. A `default` of `undefined` is enough.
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
    // TypeBox cleans and decodes with the first branch, which is the record. The second branch
    // makes the schema count as `Unknown` when TypeBox compares it with other schemas.
    kind: standingFor(either([reference(VALUES), OPAQUE]), sample, definitions),
    isDescribed: !!subject.options.describeAs,
    shape: { record: recordParts(subject, schema, values, options) },
    children: [{ type: "object", patternProperties: { [ANY_KEY]: schema } }],
    // The schema in `children` already reports input that is not an object. Skip the rule for such
    // input, so that the error is not reported twice.
    run: (input) => (isObject(input) ? outcomeOf(rule, input) : { output: input, faults: [] }),
  });
}

/**
 * Checks, by decoding a small record once, that the installed TypeBox works with `recordOf`.
 *
 * `recordOf` depends on how TypeBox traverses a `Cyclic` schema, which has changed between
 * releases. An incompatible release would raise no error, but would leave the values undecoded.
 */
const isSupported = /* @__PURE__ */ once((): boolean => {
  const value = ObjectOf({ count: Decoded(StringOf(), Number) });
  const output = Decode(recordSchema(subjectOf(["a"]), value), { a: { count: "1", extra: 1 } });
  return JSON.stringify(output) === '{"a":{"count":1}}';
});

/**
 * Creates a TypeBox schema for an object with one key per member, whose values match `schema`. A
 * key may be any spelling of a member, and by default decoding turns it into the member's name.
 *
 * The input needs a key for every member, unless you pass `partial: true`. Keys may also be missing
 * if `schema` is optional or has a default.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Counts = recordOf(Status, Type.Number());
 * Value.Decode(Counts, { 0: 5, shipped: 2 }); // => { pending: 5, shipped: 2 }
 * Value.Check(Counts, { pending: 5 }); // => false
 */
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
