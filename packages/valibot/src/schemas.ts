import type { AnyEnum, Infer } from "@polyenum/core";
import type { DefinedTypes } from "@polyenum/core/adapter";
import {
  flagsRule,
  type ListOptions,
  listRule,
  nullableRule,
  type OptionalOptions,
  type Output,
  type OutputOf,
  type OutputOptions,
  openRule,
  optionalRule,
  outputsOf,
  type SchemaOptions,
  type SchemaTypes,
  type Source,
  subjectOf,
  type TagInput,
  tagEnum,
} from "@polyenum/core/adapter";
import * as v from "valibot";
import { described, describedMembers } from "./described.ts";
import { castingPicklist, type EnumSchema, enumSchema } from "./enum-of.ts";
import { ruleSchema } from "./rule-schema.ts";

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export function optionalOf<E extends AnyEnum, Default extends Infer<E> | undefined = undefined>(
  E: E,
  options?: OptionalOptions<Default> & OutputOptions<"name">,
): undefined extends Default
  ? v.OptionalSchema<
      v.GenericSchema<DefinedTypes<E>["optionalInput"], Infer<E> | undefined>,
      undefined
    >
  : v.OptionalSchema<v.GenericSchema<DefinedTypes<E>["optionalInput"], Infer<E>>, () => "">;
/** The same for a native enum, or with `output: "value"`. */
export function optionalOf<
  const X extends Source,
  Default extends SchemaTypes<X, O>["default"] | undefined = undefined,
  O extends Output = "name",
>(
  source: X,
  options?: OptionalOptions<Default> & OutputOptions<O>,
): undefined extends Default
  ? v.OptionalSchema<
      v.GenericSchema<
        SchemaTypes<X, NoInfer<O>>["optionalInput"],
        SchemaTypes<X, NoInfer<O>>["output"] | undefined
      >,
      undefined
    >
  : v.OptionalSchema<
      v.GenericSchema<
        SchemaTypes<X, NoInfer<O>>["optionalInput"],
        SchemaTypes<X, NoInfer<O>>["output"]
      >,
      () => ""
    >;
export function optionalOf(
  source: Source,
  options?: OptionalOptions<string | number | undefined> & OutputOptions,
): unknown {
  const E = subjectOf(source, options);
  const rule = optionalRule(E, options);
  const picklist = describedMembers(ruleSchema(castingPicklist(E, options), rule), rule);
  return v.optional<v.GenericSchema, unknown>(picklist, rule.default);
}

/** As `enumOf`, but blank input gives `null`. A missing key stays missing. */
export function nullableOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: SchemaOptions & OutputOptions<O>,
): v.OptionalSchema<
  v.GenericSchema<
    SchemaTypes<X, NoInfer<O>>["optionalInput"],
    SchemaTypes<X, NoInfer<O>>["output"] | null
  >,
  undefined
>;
export function nullableOf(source: Source, options?: SchemaOptions & OutputOptions): unknown {
  const E = subjectOf(source, options);
  const rule = nullableRule(E, options);
  const nullable = ruleSchema(v.nullable(enumSchema(E, options)), rule);
  // Only the exporter knows whether its target writes `nullable`, so it does unless labels are wanted.
  return v.optional(E.options.annotate ? describedMembers(nullable, rule) : nullable);
}

/** The options that change the type of a list. */
interface ListShape<Optional, Separator> {
  readonly optional?: Optional | undefined;
  readonly separator?: Separator | undefined;
}

type ListInputOf<X extends Source, Separator> = SchemaTypes<X>[[Separator] extends [never]
  ? "listInput"
  : "separatedInput"];

// This overload is first, since the next one takes any `ListOptions` and would hide these two.
/** A list that leaves a missing key missing, or that also splits text at a separator. */
export function listOf<
  const X extends Source,
  O extends Output = "name",
  Optional extends boolean = false,
  Separator extends string = never,
>(
  source: X,
  options: ListOptions &
    ListShape<Optional, Separator> &
    OutputOptions<O> &
    ({ readonly optional: boolean } | { readonly separator: string }),
): v.OptionalSchema<
  v.GenericSchema<ListInputOf<X, NoInfer<Separator>>, SchemaTypes<X, NoInfer<O>>["output"][]>,
  true extends Optional ? undefined : () => []
>;
/** An array, or one bare spelling, to names. Blank input, `false` or a missing key gives `[]`. */
export function listOf<E extends AnyEnum>(
  E: E,
  options?: ListOptions & OutputOptions<"name">,
): v.OptionalSchema<v.GenericSchema<DefinedTypes<E>["listInput"], Infer<E>[]>, () => []>;
/** The same for a native enum, or with `output: "value"`. */
export function listOf<
  const X extends Source,
  O extends Output = "name",
  Optional extends boolean = false,
  Separator extends string = never,
>(
  source: X,
  options?: ListOptions & ListShape<Optional, Separator> & OutputOptions<O>,
): v.OptionalSchema<
  v.GenericSchema<ListInputOf<X, NoInfer<Separator>>, SchemaTypes<X, NoInfer<O>>["output"][]>,
  true extends Optional ? undefined : () => []
>;
export function listOf(source: Source, options?: ListOptions & OutputOptions): unknown {
  const E = subjectOf(source, options);
  const rule = listRule(E, options);
  const bounds = [...(rule.min > 0 ? [v.minLength(rule.min)] : []), v.maxLength(rule.max)];
  const array = described(ruleSchema(v.array(castingPicklist(E, options)), rule), rule, bounds);
  // Optional even with a `min`, so that a missing key gets the issue of an empty list.
  return v.optional<v.GenericSchema, unknown>(array, rule.default);
}

/** A mask of bit flags, or a list of spellings, to names in declared order. */
export function flagsOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: SchemaOptions & OutputOptions<O>,
): v.GenericSchema<
  SchemaTypes<X, NoInfer<O>>["flagsInput"],
  SchemaTypes<X, NoInfer<O>>["output"][]
>;
export function flagsOf(source: Source, options?: SchemaOptions & OutputOptions): unknown {
  const E = subjectOf(source, options);
  const rule = flagsRule(E, options);
  const member = castingPicklist(E, options);
  // No option is a number, since a copy of one would take undeclared bits.
  return described(ruleSchema(v.union([member, v.array(member)]), rule), {
    // Core's description replaces the exporter's `anyOf`, which lacks the masks.
    jsonSchema: (context) => ({ anyOf: undefined, ...rule.jsonSchema?.(context) }),
  });
}

/** As `enumOf`, but another string or integer gives `{ unknown }`. */
export function openOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions & OutputOptions<"name">,
): v.GenericSchema<DefinedTypes<E>["openInput"], DefinedTypes<E>["openOutput"]>;
/** The same for a native enum, or with `output: "value"`. */
export function openOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: SchemaOptions & OutputOptions<O>,
): v.GenericSchema<
  SchemaTypes<X, NoInfer<O>>["openInput"],
  SchemaTypes<X, NoInfer<O>>["openOutput"]
>;
export function openOf(source: Source, options?: SchemaOptions & OutputOptions): unknown {
  const E = subjectOf(source, options);
  const rule = openRule(E, options);
  const union = v.union([
    castingPicklist(E, options),
    v.pipe(v.string(), v.regex(/\S/)),
    v.pipe(v.number(), v.safeInteger()),
  ]);
  return described(ruleSchema(union, rule), rule);
}

/** One member's spellings to its name: a discriminator for `v.variant`. */
export function tagOf<E extends AnyEnum, const Name extends Infer<E>>(
  E: E,
  name: Name,
  options?: SchemaOptions & OutputOptions<"name">,
): EnumSchema<TagInput<E, Name>, Name>;
/** The same for a native enum, or with `output: "value"`. */
export function tagOf<
  const X extends Source,
  const Member extends SchemaTypes<X>["output"],
  O extends Output = "name",
>(
  source: X,
  member: Member,
  options?: SchemaOptions & OutputOptions<O>,
): EnumSchema<
  SchemaTypes<X, NoInfer<O>, Member>["tagInput"],
  SchemaTypes<X, NoInfer<O>, Member>["tagOutput"]
>;
export function tagOf(
  source: Source,
  member: string | number,
  options?: SchemaOptions & OutputOptions,
): unknown {
  return enumSchema(tagEnum(source, member, options), options);
}

/** valibot's own picklist of the names, or of the values. It casts nothing. */
export function plainOf<E extends AnyEnum, O extends Output = "name">(
  E: E,
  options?: OutputOptions<O>,
): v.PicklistSchema<readonly OutputOf<E, NoInfer<O>>[], undefined>;
/** The same for a native enum. */
export function plainOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: OutputOptions<O>,
): v.PicklistSchema<readonly OutputOf<X, NoInfer<O>>[], undefined>;
export function plainOf(source: Source, options?: OutputOptions): unknown {
  return v.picklist(outputsOf(source, options));
}
