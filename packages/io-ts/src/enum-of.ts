import type { AnyEnum, Infer } from "@polyenum/core";
import type { DefinedTypes, Subject } from "@polyenum/core/adapter";
import {
  casterOf,
  encoderOf,
  mark,
  type Output,
  type OutputOptions,
  type Refusal,
  refusalOf,
  type SchemaOptions,
  type SchemaTypes,
  type Source,
  subjectOf,
} from "@polyenum/core/adapter";
import * as t from "io-ts";

/** The name that `t.keyof` would have, which is what reporters print. */
export const nameOf = ({ choices }: Refusal): string =>
  choices.map((choice) => JSON.stringify(choice)).join(" | ");

/** The error that `t.keyof` gives. */
export const memberError = (
  refusal: Refusal,
  value: unknown,
  context: t.Context,
): t.ValidationError =>
  // io-ts too leaves `message` undefined, though its type asks for the key to be absent.
  ({ value, context, message: refusal.message?.(value) as string });

/** What `t.keyof` takes. */
export const keysOf = (keys: readonly (string | number)[]): Record<string, null> =>
  Object.fromEntries(keys.map((key) => [key, null]));

/** A `t.keyof` that casts first. */
export function keyofCodec(E: Subject, options?: SchemaOptions): t.Mixed {
  const cast = casterOf(E);
  const refusal = refusalOf(E, options);
  const codec: t.Mixed = new t.KeyofType(
    nameOf(refusal),
    // io-ts types a keyof as holding strings, and ours may hold numbers.
    E.is as t.Is<string>,
    (input, context) => {
      const name = cast(input);
      if (name !== undefined) return t.success(name as string);
      const error = memberError(refusal, input, context);
      // The context names this codec, which is marked, unless another has wrapped it.
      const isNamed = context[context.length - 1]?.type === codec;
      return t.failures([isNamed ? error : mark(error, refusal.explain)]);
    },
    // io-ts types a keyof as encoding to its keys, and ours may encode to values.
    encoderOf(E) as t.Encode<string, string>,
    keysOf(E.described),
  );
  return mark(codec, refusal.explain);
}

/** Whether the enum reads and writes nothing but its outputs. As a key, a number is text. */
function hasOnlyOutputs(E: Subject, codec: t.Mixed): boolean {
  if (E.options.normalize || E.options.fallback) return false;
  return E.spellings.every((spelling) => {
    const output = E.cast(spelling);
    return (spelling === output || spelling === `${output}`) && codec.encode(output) === output;
  });
}

/** The codec of `enumOf` and `tagOf`. */
export function enumCodec(E: Subject, options?: SchemaOptions): t.Mixed {
  const codec = keyofCodec(E, options);
  // `t.record` never runs a key codec that is tagged as a keyof. With the tag, it would write names
  // in place of values, and refuse records that are keyed by any other spelling.
  return hasOnlyOutputs(E, codec) ? codec : Object.assign(codec, { _tag: undefined });
}

/** A spelling to its name, and back with `encode`. Anything else gets `t.keyof`'s own error. */
export function enumOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions & OutputOptions<"name">,
): t.Type<Infer<E>, DefinedTypes<E>["enumInput"]>;
/** The same for a native enum, or with `output: "value"`. */
export function enumOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: SchemaOptions & OutputOptions<O>,
): t.Type<SchemaTypes<X, NoInfer<O>>["output"], SchemaTypes<X, NoInfer<O>>["enumInput"]>;
export function enumOf(source: Source, options?: SchemaOptions & OutputOptions): unknown {
  return enumCodec(subjectOf(source, options), options);
}
