// The entry `@polyenum/core/adapter`, which holds what you need to connect polyenum to a validator.
// "Adding an adapter" in CONTRIBUTING.md shows how these parts fit together.
export { isObject, valueAt } from "./base/objects.ts";
export { once } from "./base/once.ts";
export type { NativeMember } from "./enum/native.ts";
export { type Options, type SchemaKinds, type Signatures, typed } from "./functions/signatures.ts";
export { collectIssues, type Finding } from "./rules/collect-issues.ts";
export { casterOf } from "./rules/data-mode.ts";
export { encoderOf } from "./rules/encoder.ts";
export { flagsRule } from "./rules/flags-rule.ts";
export { type ListOptions, type ListRule, listRule } from "./rules/list-rule.ts";
export { type Explain, mark, markOf } from "./rules/mark.ts";
export { nullableRule } from "./rules/nullable-rule.ts";
export { openRule } from "./rules/open-rule.ts";
export { type OptionalOptions, optionalRule } from "./rules/optional-rule.ts";
export { describedOf, outputsOf, plainRefusalOf, stringsOf } from "./rules/plain.ts";
export { type RecordOptions, recordRule } from "./rules/record-rule.ts";
export { type Refusal, refusalOf, type SchemaOptions } from "./rules/refusal.ts";
export { type Fault, type JsonContext, type Outcome, outcomeOf, type Rule } from "./rules/rule.ts";
export type * from "./rules/schema-types.ts";
export { ruleBehind, standardOf } from "./rules/standard-of.ts";
export type { Source, Subject } from "./rules/subject.ts";
export { type Output, type OutputOptions, subjectOf } from "./rules/subject-of.ts";
export { subsetOf } from "./rules/subset.ts";
export { tagEnum } from "./rules/tag-enum.ts";
export { refuseAsync } from "./union/fields.ts";
export { isDescribed } from "./union/json-schema.ts";
export { reversed, unionEncoder } from "./union/union-encoder.ts";
export { unionRule } from "./union/union-rule.ts";
export {
  type FieldTranslator,
  type NativeVariant,
  someField,
  variantsOf,
} from "./union/variants-of.ts";
