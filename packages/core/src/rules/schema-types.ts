import type { Infer, InferInput } from "../enum/infer.ts";
import type { AnyEnum, Enum } from "../enum/types.ts";
import type { UnknownMember } from "./open-rule.ts";

/** What `enumOf` takes: a spelling, or the `""` that a form starts with. */
export type EnumInput<E extends AnyEnum> = InferInput<E> | "";

/** What `optionalOf` takes. */
export type OptionalInput<E extends AnyEnum> = EnumInput<E> | null | undefined;

/** What `listOf` takes. */
export type ListInput<E extends AnyEnum> = OptionalInput<E> | false | OptionalInput<E>[];

/** What `openOf` takes. */
export type OpenInput<E extends AnyEnum> = InferInput<E> | (string & {}) | (number & {});

/** What `openOf` returns. */
export type OpenOutput<E extends AnyEnum> = Infer<E> | UnknownMember;

/** What `recordOf` takes. A type cannot ask for one spelling of each member. */
export type RecordInput<E extends AnyEnum, V> = { [Key in `${InferInput<E>}`]?: V };

/** What `recordOf` returns. */
export type RecordOutput<E extends AnyEnum, V, Partial extends boolean> = [Partial] extends [false]
  ? { [Name in Infer<E>]: V }
  : { [Name in Infer<E>]?: V };

/** What `tagOf` takes. */
export type TagInput<E extends AnyEnum, Name> =
  E extends Enum<infer M, infer A>
    ? Enum<Pick<M, Name & keyof M>, A>["spellings"][number]
    : InferInput<E>;
