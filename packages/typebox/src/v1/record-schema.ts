import type { AnyEnum } from "@polyenum/core";
import { describedOf, type RecordOptions, type Rule, recordRule } from "@polyenum/core/adapter";
import { IsOptional, type TSchema } from "typebox";
import { Memory } from "typebox/system";
import { Create } from "typebox/value";
import { isContainer } from "./copy.ts";
import { standingFor } from "./kinds.ts";
import { nativeRule } from "./native-rule.ts";
import { outcomeOf, ruleSchema } from "./rule-schema.ts";

// `Type.Record`'s own pattern misses a key with a line break, which `normalize` may take.
const ANY_KEY = "^";

const isObject = (input: unknown): boolean => isContainer(input) && !Array.isArray(input);

/** A rule that leaves a record's values to TypeBox, but for those that are missing. */
function missingValues(schema: TSchema): Rule {
  const native = nativeRule(schema);
  const optional = IsOptional(schema) || Reflect.get(schema, "default") !== undefined;
  return {
    ...native,
    optional,
    decode: (input, faults) =>
      input === undefined && optional ? native.decode(input, faults) : input,
    encode: (output) => output,
  };
}

/**
 * The schema of `recordOf`. Core's rule reads the keys. TypeBox checks, cleans and decodes the
 * values as those of its own record, with the references that it was given.
 */
export function recordSchema(E: AnyEnum, schema: TSchema, options: RecordOptions = {}): never {
  const rule = recordRule(E, missingValues(schema), options);
  // TypeBox fills the defaults inside a record's value only if the value has this key.
  const values = Memory.Assign({ default: undefined }, schema);
  const record = { "~kind": "Record", patternProperties: { [ANY_KEY]: values } };
  const sample = (): unknown =>
    Object.fromEntries(options.partial ? [] : describedOf(E).map((key) => [key, Create(schema)]));
  return ruleSchema(rule, {
    kind: standingFor(record, sample),
    isDescribed: !!E.options.describeAs,
    children: [{ type: "object", patternProperties: { [ANY_KEY]: schema } }],
    // The child refuses what is no object.
    run: (input) => (isObject(input) ? outcomeOf(rule, input) : { output: input, faults: [] }),
  });
}
