// The input and output types of the schemas. Adapters pick them out of `DefinedTypes` and `SchemaTypes`,
// because a type picked out of another has no name: a hover then shows literals, and a user's
// declarations need no import from here.
import type { Infer, InferInput, InferValue } from "../enum/infer.ts";
import type { NativeMember } from "../enum/native.ts";
import type { AnyEnum, Enum } from "../enum/types.ts";
import type { Source } from "./subject.ts";
import type { Output } from "./subject-of.ts";

/** What `enumOf` takes: a spelling, or the `""` that a form starts with. */
export type EnumInput<E extends AnyEnum> = [InferInput<E> | ""][0];

/** What `optionalOf` takes. */
export type OptionalInput<E extends AnyEnum> = [EnumInput<E> | null | undefined][0];

/** What `listOf` takes. */
export type ListInput<E extends AnyEnum> = [OptionalInput<E> | false | OptionalInput<E>[]][0];

/** What `openOf` takes. */
export type OpenInput<E extends AnyEnum> = [InferInput<E> | (string & {}) | (number & {})][0];

/** What `openOf` returns. */
export type OpenOutput<E extends AnyEnum> = [Infer<E> | { readonly unknown: string | number }][0];

/** What `recordOf` takes. A type cannot ask for one spelling of each member. */
export type RecordInput<E extends AnyEnum, V> = [{ [Key in `${InferInput<E>}`]?: V }][0];

/** What `recordOf` returns. */
export type RecordOutput<E extends AnyEnum, V, Partial extends boolean> = [Partial] extends [false]
  ? { [Name in Infer<E>]: V }
  : { [Name in Infer<E>]?: V };

/** What `tagOf` takes. */
export type TagInput<E extends AnyEnum, Name> =
  E extends Enum<infer M, infer A>
    ? Enum<Pick<M, Name & keyof M>, A>["spellings"][number]
    : InferInput<E>;

/**
 * The types of each schema of a defined enum that returns names. None has a condition on the enum, so
 * a function that is generic over `AnyEnum` can use them. `V` is what stands under a record's keys.
 */
export interface DefinedTypes<E extends AnyEnum, V = never> {
  enumInput: EnumInput<E>;
  optionalInput: OptionalInput<E>;
  listInput: ListInput<E>;
  openInput: OpenInput<E>;
  openOutput: OpenOutput<E>;
  recordInput: RecordInput<E, V>;
}

/** The names of an enum or its values, or a native enum's members. */
export type OutputOf<X extends Source, O extends Output = "name"> = X extends AnyEnum
  ? O extends "value"
    ? InferValue<X>
    : Infer<X>
  : NativeMember<X>;

// A native enum's input is typed as its members alone, as the plain enum's is.
type Spelling<X> = X extends AnyEnum ? InferInput<X> : NativeMember<X>;
type Blankable<X> = [Spelling<X> | "" | null | undefined][0];
type TagSpelling<X, Member> = X extends AnyEnum ? TagInput<X, Member> : Member;
type TagResult<X, O, Member> = [X, O] extends [Enum<infer M, infer _>, "value"]
  ? Enum<Pick<M, Member & keyof M>>["values"][number]
  : Member;

/**
 * The types of each schema, for any source and either output. `V` is what stands under a record's
 * keys, or for a tag its member.
 */
export interface SchemaTypes<X extends Source, O extends Output = "name", V = never> {
  enumInput: X extends AnyEnum ? EnumInput<X> : NativeMember<X>;
  output: OutputOf<X, O>;
  /** A default is written as the schema returns it, or as a name. */
  default: OutputOf<X, O> | OutputOf<X>;
  /** Also that of `nullableOf`. */
  optionalInput: Blankable<X>;
  listInput: Blankable<X> | false | Blankable<X>[];
  /** With a `separator`. */
  separatedInput: Blankable<X> | false | (string & {}) | (Blankable<X> | (string & {}))[];
  flagsInput: Spelling<X> | (number & {}) | `${number}` | Spelling<X>[];
  openInput: Spelling<X> | (string & {}) | (number & {});
  openOutput: OutputOf<X, O> | { readonly unknown: string | number };
  recordInput: { [Key in `${Spelling<X>}`]?: V };
  recordOutput: { [Key in OutputOf<X, O>]: V };
  partialRecordOutput: { [Key in OutputOf<X, O>]?: V };
  tagInput: TagSpelling<X, V>;
  tagOutput: TagResult<X, O, V>;
}
