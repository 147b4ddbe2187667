export {
  EnumError,
  type Issue,
  type Message,
  type Path,
  type SafeParseResult,
} from "./base/issue.ts";
export type { JsonSchema, StandardProps, StandardSchema } from "./base/standard.ts";
export type { Value } from "./base/text.ts";
export { defineEnum } from "./enum/define-enum.ts";
export type { Infer, InferInput, InferValue } from "./enum/infer.ts";
export type { NativeEnum } from "./enum/native.ts";
export type {
  Accept,
  AnyEnum,
  Definition,
  Details,
  Enum,
  EnumOptions,
  Member,
} from "./enum/types.ts";
export { compare } from "./functions/compare.ts";
export { extend, omit, pick, withOptions } from "./functions/derive.ts";
export { diffEnums, type EnumDiff } from "./functions/diff-enums.ts";
export { fromNative } from "./functions/from-native.ts";
export { labelOf, type SelectOption, selectOptions } from "./functions/labels.ts";
export { loose } from "./functions/loose.ts";
export { fromMask, toMask } from "./functions/masks.ts";
export { match } from "./functions/match.ts";
export { type CEnumOptions, toCEnum } from "./functions/to-c-enum.ts";
export { toGraphQL } from "./functions/to-graphql.ts";
export { type JsonSchemaOptions, toJsonSchema } from "./functions/to-json-schema.ts";
export { withDetails } from "./functions/with-details.ts";
export type { UnknownMember } from "./rules/open-rule.ts";
export { defineUnion } from "./union/define-union.ts";
export { lazy } from "./union/fields.ts";
export type { AnyUnion, Field, Lazy, Union, UnionOptions, Variants } from "./union/types.ts";
