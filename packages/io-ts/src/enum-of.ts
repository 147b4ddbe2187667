import type { AnyEnum, Infer } from "@polyenum/core";
import {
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
  mark({ value, context, message: refusal.message?.(value) as string }, refusal.explain);

/** A spelling to its name, and back with `encode`. Anything else gets `t.keyof`'s own error. */
export function enumOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
): t.Type<Infer<E>, EnumInput<E>>;
export function enumOf(E: AnyEnum, options?: SchemaOptions): unknown {
  const { cast } = E;
  const refusal = refusalOf(E, options);
  // A plain `Type`: io-ts indexes records and unions by the exact keys of a keyof or a literal.
  return new t.Type<string, unknown>(
    nameOf(refusal),
    // `AnyEnum` leaves out the guard, since a string that is no name is still a string.
    E.is as t.Is<string>,
    (input, context) => {
      const name = cast(input);
      return name === undefined
        ? t.failures([memberError(refusal, input, context)])
        : t.success(name);
    },
    encoderOf(E),
  );
}
