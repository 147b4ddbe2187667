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

/** The name that `t.keyof` would have, which is what reporters print. */
export const nameOf = ({ choices }: Refusal): string =>
  choices.map((choice) => JSON.stringify(choice)).join(" | ");

/** The error that `t.keyof` gives. */
export const memberError = (
  refusal: Pick<Refusal, "message">,
  value: unknown,
  context: t.Context,
): t.ValidationError =>
  // io-ts too leaves `message` undefined, though its type asks for the key to be absent.
  ({ value, context, message: refusal.message?.(value) as string });

/** What `t.keyof` takes. */
export const keysOf = (keys: readonly (string | number)[]): Record<string, null> =>
  Object.fromEntries(keys.map((key) => [key, null]));

/** The options of `enumOf`, or the codec's name, as `t.keyof` takes it. */
type OptionsOrName<O extends Output = Output> = (SchemaOptions & OutputOptions<O>) | string;

/** Refuses an input for a codec that is marked. */
function refuse(
  codec: object,
  refusal: Pick<Refusal, "explain" | "message">,
  input: unknown,
  context: t.Context,
): t.Validation<never> {
  const error = memberError(refusal, input, context);
  // The context names the codec, unless another has wrapped it.
  const isNamed = context[context.length - 1]?.type === codec;
  return t.failures([isNamed ? error : mark(error, refusal.explain)]);
}

/** `t.keyof` itself, whose error is marked for `issuesOf` and has any custom message. */
function stringCodec(strings: readonly string[], options?: SchemaOptions, name?: string): t.Mixed {
  requireSupportedIoTs();
  const { is, encode, keys, name: shown } = t.keyof(keysOf(strings), name);
  const refusal = plainRefusalOf(strings, options);
  const validate: t.Validate<unknown, string> = (input, context) =>
    is(input) ? t.success(input) : refuse(codec, refusal, input, context);
  const codec: t.Mixed = new t.KeyofType(shown, is, validate, encode, keys);
  return mark(codec, refusal.explain);
}

/** A `t.keyof` that casts first. */
export function keyofCodec(subject: Subject, options?: SchemaOptions, name?: string): t.Mixed {
  requireSupportedIoTs();
  const cast = casterOf(subject);
  const refusal = refusalOf(subject, options);
  // io-ts types a keyof as holding and encoding to strings, and ours may deal in numbers.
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

/** Whether the enum reads and writes nothing but its outputs. As a key, a number is text. */
function hasOnlyOutputs(subject: Subject, codec: t.Mixed): boolean {
  if (subject.options.normalize || subject.options.fallback) return false;
  return subject.spellings.every((spelling) => {
    const output = subject.cast(spelling);
    return (spelling === output || spelling === `${output}`) && codec.encode(output) === output;
  });
}

/** The codec of `enumOf` and `tagOf`. */
export function enumCodec(subject: Subject, options?: SchemaOptions, name?: string): t.Mixed {
  const codec = keyofCodec(subject, options, name);
  // `t.record` never runs a key codec that is tagged as a keyof. With the tag, it would write names
  // in place of values, and refuse records that are keyed by any other spelling.
  return hasOnlyOutputs(subject, codec) ? codec : Object.assign(codec, { _tag: undefined });
}

/** A spelling to its name, and back with `encode`. Anything else gets `t.keyof`'s own error. */
export function enumOf<E extends AnyEnum>(
  E: E,
  options?: OptionsOrName<"name">,
): t.Type<Infer<E>, DefinedTypes<E>["enumInput"]>;
/** For a list of strings: `t.keyof` itself. */
export function enumOf<const X extends readonly string[]>(
  list: X,
  options?: OptionsOrName,
): t.KeyofC<Record<X[number], null>>;
/** For a native enum of strings: `t.keyof` of its members. */
export function enumOf<const X extends Readonly<Record<string, string>>>(
  native: X,
  options?: OptionsOrName,
): t.KeyofC<Record<X[keyof X], null>>;
/** The same for any other native enum, or with `output: "value"`. */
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
