import type { AnyEnum, Infer } from "@polyenum/core";
import {
  casterOf,
  type DefinedTypes,
  encoderOf,
  mark,
  type Output,
  type OutputOptions,
  plainRefusalOf,
  type Refusal,
  refusalOf,
  type SchemaOptions,
  type SchemaTypes,
  type Source,
  type Subject,
  stringsOf,
  subjectOf,
} from "@polyenum/core/adapter";
import * as t from "io-ts";
import { requireSupportedIoTs } from "./version.ts";

/** Returns the codec name that `t.keyof` would have, such as `"a" | "b"`. Reporters print it. */
export const nameOf = ({ choices }: Refusal): string =>
  choices.map((choice) => JSON.stringify(choice)).join(" | ");

/** Creates an error in the shape that `t.keyof` uses, with the user's custom message if any. */
export const memberError = (
  refusal: Pick<Refusal, "message">,
  value: unknown,
  context: t.Context,
): t.ValidationError =>
  // The assertion is needed because io-ts's type does not allow `message: undefined`, although
  // io-ts's own errors have exactly that.
  ({ value, context, message: refusal.message?.(value) as string });

/** Builds the object that `t.keyof` takes as its argument, such as `{ a: null, b: null }`. */
export const keysOf = (keys: readonly (string | number)[]): Record<string, null> =>
  Object.fromEntries(keys.map((key) => [key, null]));

/** The second argument of `enumOf`: its options, or a name for the codec, as in `t.keyof`. */
type OptionsOrName<O extends Output = Output> = (SchemaOptions & OutputOptions<O>) | string;

/**
 * Returns the failure for an input that is not a member. `codec` must already have a mark, the
 * hidden note that tells `issuesOf` which enum refused the input.
 */
function refuse(
  codec: object,
  refusal: Pick<Refusal, "explain" | "message">,
  input: unknown,
  context: t.Context,
): t.Validation<never> {
  const error = memberError(refusal, input, context);
  // `issuesOf` normally finds the mark on the last codec in the context. If that is a wrapper
  // around `codec` and not `codec` itself, the error needs its own mark.
  const isNamed = context[context.length - 1]?.type === codec;
  return t.failures([isNamed ? error : mark(error, refusal.explain)]);
}

/**
 * Creates a `t.keyof` codec for a native enum of strings, which needs no casting. Unlike with a
 * plain `t.keyof`, `issuesOf` recognizes the codec's errors, and they carry any custom message.
 */
function stringCodec(strings: readonly string[], options?: SchemaOptions, name?: string): t.Mixed {
  requireSupportedIoTs();
  const { is, encode, keys, name: shown } = t.keyof(keysOf(strings), name);
  const refusal = plainRefusalOf(strings, options);
  const validate: t.Validate<unknown, string> = (input, context) =>
    is(input) ? t.success(input) : refuse(codec, refusal, input, context);
  const codec: t.Mixed = new t.KeyofType(shown, is, validate, encode, keys);
  return mark(codec, refusal.explain);
}

/** Creates a codec of the same class as `t.keyof` that accepts any spelling of a member. */
export function keyofCodec(subject: Subject, options?: SchemaOptions, name?: string): t.Mixed {
  requireSupportedIoTs();
  const cast = casterOf(subject);
  const refusal = refusalOf(subject, options);
  // The assertions are needed because io-ts types a `KeyofType` as decoding and encoding only
  // strings, while this codec may also return numbers.
  const codec: t.Mixed = new t.KeyofType(
    name ?? nameOf(refusal),
    subject.is as t.Is<string>,
    (input, context) => {
      const output = cast(input) as string | undefined;
      return output === undefined ? refuse(codec, refusal, input, context) : t.success(output);
    },
    encoderOf(subject) as t.Encode<string, string>,
    keysOf(subject.described),
  );
  return mark(codec, refusal.explain);
}

/**
 * Checks whether `codec`, used for the keys of a `t.record`, would decode and encode every accepted
 * key unchanged. A key is always a string, so decoding "1" to 1 does not count as a change.
 */
function hasOnlyOutputs(subject: Subject, codec: t.Mixed): boolean {
  if (subject.options.normalize || subject.options.fallback) return false;
  return subject.spellings.every((spelling) => {
    const output = subject.cast(spelling);
    return (spelling === output || spelling === `${output}`) && codec.encode(output) === output;
  });
}

/** Creates the codec for `tagOf`, and for `enumOf` unless it is given a native enum of strings. */
export function enumCodec(subject: Subject, options?: SchemaOptions, name?: string): t.Mixed {
  const codec = keyofCodec(subject, options, name);
  // `t.record` never runs a key codec that has the `_tag` of a `t.keyof`, and only reads its
  // `keys`. Keys would then not be cast when decoding, nor turned into values when encoding. So the
  // `_tag` is removed from a codec that would change any key.
  return hasOnlyOutputs(subject, codec) ? codec : Object.assign(codec, { _tag: undefined });
}

/**
 * Creates a codec that accepts any spelling of a member and returns the member's name. By default,
 * `encode` turns the name into the stored value.
 *
 * Any other input fails with the same error as `t.keyof`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * enumOf(Status).decode("1"); // => t.success("shipped")
 * enumOf(Status).encode("shipped"); // => 1
 */
export function enumOf<E extends AnyEnum>(
  E: E,
  options?: OptionsOrName<"name">,
): t.Type<Infer<E>, DefinedTypes<E>["enumInput"]>;
/**
 * Creates a `t.keyof` codec that accepts exactly the strings in a list.
 *
 * @example
 * const Size = enumOf(["small", "large"]);
 * Size.decode("small"); // => t.success("small")
 */
export function enumOf<const X extends readonly string[]>(
  list: X,
  options?: OptionsOrName,
): t.KeyofC<Record<X[number], null>>;
/**
 * Creates a `t.keyof` codec that accepts exactly the members of a native enum of strings.
 *
 * @example
 * const Size = { Small: "s", Large: "l" } as const;
 * enumOf(Size).decode("s"); // => t.success(Size.Small)
 */
export function enumOf<const X extends Readonly<Record<string, string>>>(
  native: X,
  options?: OptionsOrName,
): t.KeyofC<Record<X[keyof X], null>>;
/**
 * Creates a codec that accepts any spelling of a member. For a native enum with numbers, it returns
 * the enum's own member. For a defined enum with `output: "value"`, it returns the value.
 *
 * @example
 * const Level = { Low: 1, High: 2 } as const;
 * enumOf(Level).decode("2"); // => t.success(Level.High)
 */
export function enumOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: OptionsOrName<O>,
): t.Type<SchemaTypes<X, NoInfer<O>>["output"], SchemaTypes<X, NoInfer<O>>["enumInput"]>;
export function enumOf(source: Source, second?: OptionsOrName): unknown {
  const name = typeof second === "string" ? second : undefined;
  const options = typeof second === "string" ? undefined : second;
  const strings = stringsOf(source);
  return strings
    ? stringCodec(strings, options, name)
    : enumCodec(subjectOf(source, options), options, name);
}
