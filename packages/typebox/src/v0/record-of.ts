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

/** Whether a schema refers to one outside itself. */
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

/** Only TypeBox knows the references of a call, so it reads the values and the rule only the keys. */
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
    // The rule alone would let any values through, so the last branch takes nothing.
    check: () => false,
    shape: { record: { values: schema, keys: rule } },
    isDescribed: !!subject.options.describeAs,
  });
}

function recordSchema(subject: Subject, schema: TSchema, options?: RecordOptions): TSchema {
  if (hasOuterRef(schema)) return referringSchema(subject, schema, options);
  // To TypeBox, a key that may be missing may also hold `undefined`.
  const rule = recordRule(
    subject,
    fieldRule(options?.partial ? Type.Optional(schema) : schema),
    options,
  );
  const value = withoutTransforms(schema);
  // To TypeBox, a Map or a Date is an object without keys.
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

/** An object keyed by spellings to one keyed by names. Every member is required unless `partial`. */
export const recordOf: Api["recordOf"] = (
  source: Source,
  schema: TSchema,
  options?: Options<RecordOptions>,
) => {
  requireSupportedTypeBox();
  return typed(recordSchema(subjectFor(source, options), schema, options));
};
