import {
  type Options,
  type RecordOptions,
  type Rule,
  recordRule,
  type Source,
  type Subject,
  typed,
} from "@polyenum/core/adapter";
import type { TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";
import { describeNative } from "../shared/document.ts";
import { subjectFor } from "../shared/native.ts";
import { recordParts } from "../shared/record-parts.ts";
import { accepts } from "../shared/run-rule.ts";
import { hooksOf } from "../shared/schema-node.ts";
import type { Fields } from "../shared/values.ts";
import { fieldRule } from "./field.ts";
import { checkedBy, schemaOf } from "./internals/branches.ts";
import { keysOf } from "./internals/enum-branches.ts";
import { objectBranches, prepareField, withoutTransforms } from "./internals/object-branches.ts";
import { ruleSchema } from "./rule-schema.ts";
import type { Api } from "./types.ts";
import { requireSupportedTypeBox } from "./version.ts";

/** Checks whether a schema contains a reference to a schema that is defined outside it. */
function hasOuterRef(node: unknown, ids: readonly unknown[] = []): boolean {
  if (typeof node !== "object" || node === null) return false;
  if (hooksOf(node)) return hasOuterRef(Reflect.get(node, "anyOf"), ids);
  const schema = schemaOf(node);
  if (Type.KindGuard.IsRef(schema) || Type.KindGuard.IsThis(schema))
    return !ids.includes(schema.$ref);
  const known = [...ids, schema.$id, ...Object.keys(schema.$defs ?? {})];
  return Object.values(node).some((child) => hasOuterRef(child, known));
}

const objectOf = (keys: readonly string[], value: TSchema, options?: object): TSchema =>
  Type.Object(Object.fromEntries(keys.map((key) => [key, value])), {
    additionalProperties: false,
    ...options,
  });

/**
 * Creates a `recordOf` schema for the case where `schema`, which describes the record's values,
 * refers to outside schemas, as with `Type.Ref`. The user passes those directly to TypeBox's
 * functions, so polyenum never sees them. TypeBox therefore checks and decodes the values, and
 * core's rule handles only the keys.
 */
function referringSchema(subject: Subject, schema: TSchema, options?: RecordOptions): TSchema {
  const unread: Rule = {
    decode: (input) => input,
    encode: (output) => output,
    is: () => true,
    jsonSchema: (context) => describeNative(schema, context),
    optional: Type.KindGuard.IsOptional(schema),
  };
  const rule = recordRule(subject, unread, options);
  const keys = checkedBy((input) => accepts(rule, input));
  const values = objectOf(
    [...subject.outputs, ...subject.spellings].map(String),
    Type.Optional(schema),
  );
  return ruleSchema(rule, {
    branches: [schemaOf({ [Type.Kind]: "Intersect", allOf: [keys, values] })],
    // `check` decides on input that no branch accepts, and by default it runs the rule. Here the
    // rule looks only at the record's keys and would let invalid values through, so `check` rejects
    // everything.
    check: () => false,
    shape: { record: { values: schema, keys: rule } },
    isDescribed: !!subject.options.describeAs,
  });
}

function recordSchema(subject: Subject, schema: TSchema, options?: RecordOptions): TSchema {
  if (hasOuterRef(schema)) return referringSchema(subject, schema, options);
  // TypeBox lets an optional key hold `undefined`, so a partial record must allow that too.
  const rule = recordRule(
    subject,
    fieldRule(options?.partial ? Type.Optional(schema) : schema),
    options,
  );
  const value = withoutTransforms(schema);
  // TypeBox sees a Map or a Date as an object without keys. `minProperties` keeps those out.
  const shapeOf = (keys: readonly string[]): TSchema =>
    objectOf(keys, options?.partial ? Type.Optional(value) : value, { minProperties: 1 });
  const keysByValue = subject.options.accept === "name" ? [] : [subject.values.map(String)];
  const keyLists = new Map(
    [keysOf(subject), ...keysByValue].map((keys) => [JSON.stringify(keys), keys]),
  );
  function prepare(record: Fields): void {
    for (const key of Object.keys(record)) prepareField(record, key, schema);
  }
  const shapes = [...keyLists.values()].map(shapeOf);
  return ruleSchema(rule, {
    branches: objectBranches(rule, shapes, prepare),
    shape: {
      record: { ...recordParts(subject, schema, fieldRule(schema), options), isReadByRule: true },
    },
    isDescribed: !!subject.options.describeAs,
  });
}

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
  return typed(recordSchema(subjectFor(source, options), schema, options));
};
