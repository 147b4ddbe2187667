import type { StandardSchema } from "@polyenum/core";
import { type Rule, ruleBehind, standardOf } from "@polyenum/core/adapter";
import type { StaticDecode, StaticEncode, TOptional, TSchema } from "typebox";
import * as Values from "typebox/value";
import { isContainer } from "../shared/values.ts";
import { isPickingBranch, whilePickingBranch } from "./internals/check-depth.ts";
import { copyFor } from "./internals/copy.ts";
import { nativeFaults, nativeRule, withAbsence } from "./native-rule.ts";
import { requireSupportedTypeBox } from "./version.ts";

const VENDOR = "typebox";

/** The rule that `standard` creates for a TypeBox schema. */
interface FieldRule extends Rule {
  /**
   * The version of this rule that `unionOf` uses, which also fills in defaults and drops undeclared
   * keys.
   */
  readonly cleaning?: Rule;
}

/**
 * Returns the input with defaults filled in and undeclared keys dropped, without mutating it. An
 * invalid input keeps its undeclared keys, so that a schema with `additionalProperties: false`
 * still rejects them.
 */
function tidied(schema: TSchema, input: unknown): unknown {
  if (!isContainer(input)) return input;
  return whilePickingBranch(() => {
    const filled = Values.Default(schema, copyFor(schema, input));
    return Values.Check(schema, filled) ? Values.Clean(schema, filled) : filled;
  });
}

/**
 * Extends a schema's rule so that it also fills in defaults and drops undeclared keys, as TypeBox's
 * `Decode` and `Encode` do.
 */
function cleaningRule(schema: TSchema, native: Rule): Rule {
  const hasCodec = Values.HasCodec(schema);
  const rule: Rule = {
    ...native,
    decode(given, faults) {
      let input: unknown;
      try {
        input = tidied(schema, given);
      } catch (error) {
        // A RangeError means that TypeBox's `Clone` overflowed the stack on deep or cyclic input.
        if (!(error instanceof RangeError)) throw error;
        faults.push({ kind: "other", path: [], message: "Nested too deeply, or cyclic" });
        return undefined;
      }
      if (!Values.Check(schema, input)) faults.push(...nativeFaults(schema, input));
      else if (hasCodec && !isPickingBranch()) return Values.DecodeUnsafe({}, schema, input);
      return input;
    },
    encode: (output) =>
      whilePickingBranch(() => {
        const encoded = native.encode(output);
        return isContainer(encoded)
          ? Values.Clean(schema, Values.Default(schema, copyFor(schema, encoded)))
          : encoded;
      }),
  };
  return withAbsence(rule, schema);
}

type Absent<S> = S extends TOptional<TSchema> ? undefined : never;

/**
 * Wraps a TypeBox schema as a Standard Schema and a Standard JSON Schema. TypeBox schemas do not
 * implement those interfaces, so wrap a schema before you use it as a field in `defineUnion`.
 *
 * @example
 * const Payment = defineUnion({ card: { last4: standard(Type.String()) }, cash: {} });
 * Value.Check(unionOf(Payment), { type: "card", last4: "4242" }); // => true
 * Value.Check(unionOf(Payment), { type: "card" }); // => false
 */
export function standard<S extends TSchema>(
  schema: S,
): StandardSchema<StaticEncode<S> | Absent<S>, StaticDecode<S> | Absent<S>> {
  requireSupportedTypeBox();
  const native = nativeRule(schema);
  const rule: FieldRule = { ...native, cleaning: cleaningRule(schema, native) };
  return standardOf(VENDOR, rule);
}

/**
 * Takes a field's validator from a `defineUnion`, and returns the rule that `unionOf` runs for it.
 * Returns `undefined` if the validator did not come from `standard`.
 */
export function fieldRule(field: object): Rule | undefined {
  const rule: FieldRule | undefined = ruleBehind(field, VENDOR);
  return rule?.cleaning ?? rule;
}
