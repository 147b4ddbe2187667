// A field in `defineUnion` may be a type guard or a schema from another validator. This file wraps
// such a "foreign" field in a valibot schema.

import type { StandardSchema } from "@polyenum/core";
import { outcomeOf, type Rule } from "@polyenum/core/adapter";
import * as v from "valibot";
import { described, EXPORTED } from "./described.ts";
import { ruleSchema } from "./rule-schema.ts";

const isStandard = (field: object): field is StandardSchema => "~standard" in field;

function takesMissingKey(rule: Rule): boolean {
  try {
    return outcomeOf(rule, undefined).faults.length === 0;
  } catch {
    // A user's type guard may throw on `undefined`. The field then counts as required.
    return false;
  }
}

function checking(
  field: object,
  rule: Rule,
  label: string,
  isDescribed: () => boolean,
): v.GenericSchema {
  const converter = isStandard(field) ? field["~standard"].jsonSchema : undefined;
  if (!converter) return ruleSchema(v.custom(rule.is), rule);
  // This schema is built on `v.any`, because valibot's JSON Schema exporter throws on `v.custom`
  // before it reads the metadata that holds the field's JSON Schema.
  return described(ruleSchema(v.any(), rule), {
    jsonSchema() {
      const { $schema: _, ...json } = converter.input({ target: EXPORTED.target });
      // A `$ref` that starts with "#" points at the root of the field's JSON Schema. Once that
      // schema is embedded in a larger document, the reference would point at the wrong root.
      if (JSON.stringify(json).includes('"$ref":"#') && !isDescribed()) {
        throw new TypeError(
          `The ${label} has references, which valibot's exporter cannot place: wrap the union's valibot fields in toStandardJsonSchema()`,
        );
      }
      return json;
    },
  });
}

/**
 * Wraps a type guard or another validator's schema so that it can validate a key of a `v.object`.
 *
 * `isDescribed` returns true if core writes the JSON Schema of the whole tagged union, in which
 * case the JSON Schema of this field is not used.
 */
export function foreignSchema(
  field: object,
  rule: Rule,
  label: string,
  isDescribed: () => boolean,
): v.GenericSchema {
  const schema = checking(field, rule, label, isDescribed);
  // `v.object` runs a key's schema for a missing key only if that schema has a default. So a field
  // that accepts `undefined` gets a dummy default, which lets the field run and apply its own.
  return takesMissingKey(rule) ? v.exactOptional(schema, () => undefined) : schema;
}
