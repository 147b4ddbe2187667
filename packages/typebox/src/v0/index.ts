import type { AnyEnum, StandardSchema } from "@polyenum/core";
import {
  listRule,
  openRule,
  optionalRule,
  type RecordInput,
  type RecordOptions,
  type RecordOutput,
  recordRule,
  ruleBehind,
  standardOf,
  tagEnum,
  unionRule,
} from "@polyenum/core/adapter";
import type {
  StaticDecode,
  StaticEncode,
  TOptional,
  TSchema,
  TTransform,
  TUnsafe,
} from "@sinclair/typebox";
import { KindGuard } from "@sinclair/typebox";
import { Default } from "@sinclair/typebox/value";
import { asField, lateAjvKeywords } from "../shared/run-rule.ts";
import type * as Types from "../shared/types.ts";
import { enumSchema } from "./enum-schema.ts";
import { nativeRule } from "./native-rule.ts";
import { ruleSchema } from "./rule-schema.ts";

export { openApiOf } from "../shared/document.ts";
export { issuesOf } from "./issues-of.ts";

const VENDOR = "@sinclair/typebox";

type Absent<S> = S extends TOptional<TSchema> ? undefined : never;
type Schema<Input, Output> = TTransform<TUnsafe<Input>, Output>;

interface Version extends Types.Version {
  readonly required: Schema<this["input"], this["output"]>;
  readonly optional: TOptional<Schema<this["input"], this["output"]>>;
}

/** A spelling to its name on `Decode`, and back on `Encode`. Anything else gets `Type.Enum`'s own error. */
export const enumOf: Types.EnumOf<Version> = enumSchema;

/** As `enumOf`, but blank input gives `undefined`, or the default. The key may be missing. */
export const optionalOf: Types.OptionalOf<Version> = (E, options) =>
  ruleSchema(optionalRule(E, options));

/** An array, or one bare spelling, to names. Blank input or `false` gives `[]`, which is also the default. */
export const listOf: Types.ListOf<Version> = (E, options) => ruleSchema(listRule(E, options));

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export const openOf: Types.OpenOf<Version> = (E, options) => ruleSchema(openRule(E, options));

/** An object keyed by spellings to one keyed by names. Every member is required unless `partial`. */
export function recordOf<E extends AnyEnum, S extends TSchema, Partial extends boolean = false>(
  E: E,
  schema: S,
  options?: RecordOptions<Partial>,
): Schema<RecordInput<E, StaticEncode<S>>, RecordOutput<E, StaticDecode<S>, NoInfer<Partial>>> {
  return ruleSchema(recordRule(E, nativeRule(schema), options));
}

/** One member's spellings to its name: a discriminator for `Type.Union`. */
export const tagOf: Types.TagOf<Version> = (E, name, options) =>
  enumSchema(tagEnum(E, name), options);

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export const unionOf: Types.UnionOf<Version> = (U) => {
  const rule = unionRule(U, (field) => ruleBehind(field, VENDOR));
  return ruleSchema(rule, lateAjvKeywords(rule));
};

/** Makes a schema a Standard Schema and a Standard JSON Schema, so that it can be a union's field. */
export function standard<S extends TSchema>(
  schema: S,
): StandardSchema<StaticEncode<S> | Absent<S>, StaticDecode<S> | Absent<S>> {
  return standardOf(
    VENDOR,
    asField(nativeRule(schema), () => Default(schema, undefined), KindGuard.IsOptional(schema)),
  );
}
