import type { AnyEnum, Infer } from "@polyenum/core";
import {
  casterOf,
  type EnumInput,
  encoderOf,
  mark,
  type Refusal,
  refusalOf,
  type SchemaOptions,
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

/** A spelling to its name, and back with `encode`. Anything else gets `t.keyof`'s own error. */
export function enumOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
): t.Type<Infer<E>, EnumInput<E>>;
export function enumOf(E: AnyEnum, options?: SchemaOptions): unknown {
  const cast = casterOf(E);
  const refusal = refusalOf(E, options);
  // A plain `Type`: io-ts indexes records and unions by the exact keys of a keyof or a literal.
  const codec: t.Type<string, unknown> = new t.Type(
    nameOf(refusal),
    // `AnyEnum` leaves out the guard, since a string that is no name is still a string.
    E.is as t.Is<string>,
    (input, context) => {
      const name = cast(input);
      if (name !== undefined) return t.success(name);
      const error = memberError(refusal, input, context);
      // The context names this codec, which is marked, unless another has wrapped it.
      const isNamed = context[context.length - 1]?.type === codec;
      return t.failures([isNamed ? error : mark(error, refusal.explain)]);
    },
    encoderOf(E),
  );
  return mark(codec, refusal.explain);
}
