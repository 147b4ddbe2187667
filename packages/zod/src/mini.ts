import {
  listRule,
  openRule,
  optionalRule,
  recordRule,
  tagEnum,
  unionRule,
} from "@polyenum/core/adapter";
import * as z from "zod/mini";
import { codecMaker } from "./shared/codec.ts";
import { enumCodec } from "./shared/enum-codec.ts";
import { fieldRule, nativeRule } from "./shared/native-rule.ts";
import { ruleCodec } from "./shared/rule-codec.ts";
import type * as Types from "./shared/types.ts";

export { issuesOf } from "./shared/issues-of.ts";

const make = /* @__PURE__ */ codecMaker(z.ZodMiniCodec, z.unknown);

/** A spelling to its name, and back with `z.encode`. Anything else gets `z.enum`'s own issue. */
export const enumOf: Types.EnumOf<"mini"> = (E, options) => enumCodec(make, z.enum, E, options);

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export const optionalOf: Types.OptionalOf<"mini"> = (E, options) =>
  ruleCodec(make, z.unknown(), optionalRule(E, options));

/** An array, or one bare spelling, to names. Blank input, `false` or a missing key gives `[]`. */
export const listOf: Types.ListOf<"mini"> = (E, options) =>
  ruleCodec(make, z.unknown(), listRule(E, options));

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export const openOf: Types.OpenOf<"mini"> = (E, options) =>
  ruleCodec(make, z.unknown(), openRule(E, options));

/** An object keyed by spellings to one keyed by names. Every member is required unless `partial`. */
export const recordOf: Types.RecordOf<"mini"> = (E, schema, options) =>
  ruleCodec(make, z.unknown(), recordRule(E, nativeRule(schema), options));

/** One member's spellings to its name: a discriminator for `z.discriminatedUnion`. */
export const tagOf: Types.TagOf<"mini"> = (E, name, options) => {
  const tag = tagEnum(E, name);
  return enumCodec(make, z.enum, tag, options, tag.spellings);
};

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export const unionOf: Types.UnionOf<"mini"> = (U) =>
  ruleCodec(make, z.unknown(), unionRule(U, fieldRule));
