// The types of the overloads for a defined enum. TypeScript keeps the name of an alias that comes from
// another package, and a user's declarations would import it. Declared here, these show as literals.
import type { AnyEnum, Infer, InferInput } from "@polyenum/core";

export type EnumInput<E extends AnyEnum> = [InferInput<E> | ""][0];
export type OptionalInput<E extends AnyEnum> = [EnumInput<E> | null | undefined][0];
export type ListInput<E extends AnyEnum> = [OptionalInput<E> | false | OptionalInput<E>[]][0];
export type OpenInput<E extends AnyEnum> = [InferInput<E> | (string & {}) | (number & {})][0];
export type OpenOutput<E extends AnyEnum> = [Infer<E> | { readonly unknown: string | number }][0];
export type RecordInput<E extends AnyEnum, V> = [{ [Key in `${InferInput<E>}`]?: V }][0];
