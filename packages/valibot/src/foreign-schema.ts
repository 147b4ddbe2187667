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
    // The user's guard need not expect `undefined`.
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
  // valibot's exporter refuses `v.custom` before it reads the metadata.
  return described(ruleSchema(v.any(), rule), {
    jsonSchema() {
      const { $schema: _, ...json } = converter.input({ target: EXPORTED.target });
      // Inside the exporter's document, "#" would mean that document.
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
 * A union's field that is another validator's schema or a type guard, as an object's entry.
 * `isDescribed` tells whether core's JSON Schema of the whole union replaces the field's.
 */
export function foreignSchema(
  field: object,
  rule: Rule,
  label: string,
  isDescribed: () => boolean,
): v.GenericSchema {
  const schema = checking(field, rule, label, isDescribed);
  // With a default, `v.object` runs the field for a missing key, so the field's own default applies.
  return takesMissingKey(rule) ? v.exactOptional(schema, () => undefined) : schema;
}
