// The input and output types of the schemas that adapters create. Adapters look these types up by
// key, as in `SchemaTypes<X>["output"]`, because a look-up makes TypeScript forget the type's alias
// name. An editor's hover then shows the members, such as `"open" | "closed"`, and a user's
// declaration files need no import from this package. The `[T][0]` pattern below has the same
// purpose.
import type { Infer, InferInput, InferValue } from "../enum/infer.ts";
import type { NativeMember } from "../enum/native.ts";
import type { AnyEnum, Enum } from "../enum/types.ts";
import type { Source } from "./subject.ts";
import type { Output } from "./subject-of.ts";

/**
 * The input type of `enumOf` for a defined enum: any spelling, or the `""` that an empty form field
 * starts with.
 */
export type EnumInput<E extends AnyEnum> = [InferInput<E> | ""][0];

/** The input type of `optionalOf` for a defined enum: any spelling, or blank input. */
export type OptionalInput<E extends AnyEnum> = [EnumInput<E> | null | undefined][0];

/**
 * The input type of `listOf` for a defined enum: an array, a single spelling, blank input, or the
 * `false` of an unticked checkbox.
 */
export type ListInput<E extends AnyEnum> = [OptionalInput<E> | false | OptionalInput<E>[]][0];

/**
 * The input type of `openOf` for a defined enum: any string or number. An editor still suggests the
 * enum's spellings.
 */
export type OpenInput<E extends AnyEnum> = [InferInput<E> | (string & {}) | (number & {})][0];

/** The output type of `openOf` for a defined enum: a name, or `{ unknown }` for a non-member. */
export type OpenOutput<E extends AnyEnum> = [Infer<E> | { readonly unknown: string | number }][0];

/**
 * The input type of `recordOf` for a defined enum, where `V` is the type of the data under each
 * key. Every key is optional, because a type cannot require exactly one spelling of each member.
 */
export type RecordInput<E extends AnyEnum, V> = [{ [Key in `${InferInput<E>}`]?: V }][0];

/**
 * The output type of `recordOf` for a defined enum: an object with a `V` under each name. The keys
 * are optional unless `Partial` is `false`.
 */
export type RecordOutput<E extends AnyEnum, V, Partial extends boolean> = [Partial] extends [false]
  ? { [Name in Infer<E>]: V }
  : { [Name in Infer<E>]?: V };

/** The input type of `tagOf` for a defined enum: any spelling of the member called `Name`. */
export type TagInput<E extends AnyEnum, Name> =
  E extends Enum<infer M, infer A>
    ? Enum<Pick<M, Name & keyof M>, A>["spellings"][number]
    : InferInput<E>;

/**
 * The input and output types of the schemas for a defined enum, when those schemas return names.
 * For `recordOf`, `V` is the type of the data under each key.
 *
 * Unlike `SchemaTypes`, these types do not branch on the kind of enum, so TypeScript can resolve
 * them inside a function that is generic over `AnyEnum`.
 */
export interface DefinedTypes<E extends AnyEnum, V = never> {
  /** The input type of `enumOf`. */
  enumInput: EnumInput<E>;
  /** The input type of `optionalOf` and `nullableOf`. */
  optionalInput: OptionalInput<E>;
  /** The input type of `listOf`. */
  listInput: ListInput<E>;
  /** The input type of `openOf`. */
  openInput: OpenInput<E>;
  /** The output type of `openOf`. */
  openOutput: OpenOutput<E>;
  /** The input type of `recordOf`. */
  recordInput: RecordInput<E, V>;
}

/**
 * The type that a schema returns for a member. For a defined enum this is the names, or the values
 * if `O` is `"value"`. For a native enum it is always the enum's members.
 */
export type OutputOf<X extends Source, O extends Output = "name"> = X extends AnyEnum
  ? O extends "value"
    ? InferValue<X>
    : Infer<X>
  : NativeMember<X>;

// For a native enum, the input type has only the members, to match the validator's plain enum.
// Decimal strings such as `"1"` still cast at run time.
type Spelling<X> = X extends AnyEnum ? InferInput<X> : NativeMember<X>;
type Blankable<X> = [Spelling<X> | "" | null | undefined][0];
type TagSpelling<X, Member> = X extends AnyEnum ? TagInput<X, Member> : Member;
type TagResult<X, O, Member> = [X, O] extends [Enum<infer M, infer _>, "value"]
  ? Enum<Pick<M, Member & keyof M>>["values"][number]
  : Member;

/**
 * The input and output types of every schema, for a defined or native enum `X` and the `output`
 * option `O`. For `recordOf`, `V` is the type of the data under each key. For `tagOf`, `V` is the
 * chosen member.
 */
export interface SchemaTypes<X extends Source, O extends Output = "name", V = never> {
  /** The input type of `enumOf`. */
  enumInput: X extends AnyEnum ? EnumInput<X> : NativeMember<X>;
  /** The output type of `enumOf`, which is the type of a single member. */
  output: OutputOf<X, O>;
  /** The type of the `default` option: a member as the schema returns it, or the member's name. */
  default: OutputOf<X, O> | OutputOf<X>;
  /** The input type of `optionalOf` and `nullableOf`. */
  optionalInput: Blankable<X>;
  /** The input type of `listOf` without a `separator`. */
  listInput: Blankable<X> | false | Blankable<X>[];
  /** The input type of `listOf` with a `separator`, which allows any string. */
  separatedInput: Blankable<X> | false | (string & {}) | (Blankable<X> | (string & {}))[];
  /** The input type of `flagsOf`: a bit mask, a single spelling or a list of spellings. */
  flagsInput: Spelling<X> | (number & {}) | `${number}` | Spelling<X>[];
  /** The input type of `openOf`. */
  openInput: Spelling<X> | (string & {}) | (number & {});
  /** The output type of `openOf`. */
  openOutput: OutputOf<X, O> | { readonly unknown: string | number };
  /** The input type of `recordOf`. */
  recordInput: { [Key in `${Spelling<X>}`]?: V };
  /** The output type of `recordOf`. */
  recordOutput: { [Key in OutputOf<X, O>]: V };
  /** The output type of `recordOf` with `partial: true`. */
  partialRecordOutput: { [Key in OutputOf<X, O>]?: V };
  /** The input type of `tagOf`. */
  tagInput: TagSpelling<X, V>;
  /** The output type of `tagOf`. */
  tagOutput: TagResult<X, O, V>;
}
