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

/** A field's rule, with the one that takes its place inside `unionOf`. */
interface FieldRule extends Rule {
  readonly cleaning?: Rule;
}

/** A copy with its defaults and without undeclared keys, unless the schema forbids those. */
function tidied(schema: TSchema, input: unknown): unknown {
  if (!isContainer(input)) return input;
  return whilePickingBranch(() => {
    const filled = Values.Default(schema, copyFor(schema, input));
    return Values.Check(schema, filled) ? Values.Clean(schema, filled) : filled;
  });
}

/** A schema's rule that also fills defaults and cleans, as `Decode` and `Encode` do. */
function cleaningRule(schema: TSchema, native: Rule): Rule {
  const hasCodec = Values.HasCodec(schema);
  const rule: Rule = {
    ...native,
    decode(given, faults) {
      let input: unknown;
      try {
        input = tidied(schema, given);
      } catch (error) {
        // TypeBox's `Clone` has overflowed the stack.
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

/** Makes a schema a Standard Schema and a Standard JSON Schema, so that it can be a union's field. */
export function standard<S extends TSchema>(
  schema: S,
): StandardSchema<StaticEncode<S> | Absent<S>, StaticDecode<S> | Absent<S>> {
  requireSupportedTypeBox();
  const native = nativeRule(schema);
  const rule: FieldRule = { ...native, cleaning: cleaningRule(schema, native) };
  return standardOf(VENDOR, rule);
}

/** The rule by which `unionOf` reads a field, if either TypeBox's `standard` made it. */
export function fieldRule(field: object): Rule | undefined {
  const rule: FieldRule | undefined = ruleBehind(field, VENDOR);
  return rule?.cleaning ?? rule;
}
