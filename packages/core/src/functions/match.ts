import type { AnyEnum } from "../enum/types.ts";
import type { Infer } from "../infer.ts";
import { show } from "../text.ts";

type Handler = (subject: never) => unknown;
type Cases<E extends AnyEnum> = { readonly [Name in Infer<E>]: (name: Name) => unknown };
type Known<C, Name> = { readonly [Key in Exclude<keyof C, Name>]: never };
type Result<C> = {
  [Key in keyof C]: C[Key] extends (subject: never) => infer R ? R : never;
}[keyof C];

/**
 * Calls the case for a name. Every member needs a case unless `otherwise` is given, and a case
 * that is no member does not compile.
 */
export function match<E extends AnyEnum, C extends Cases<E>>(
  E: E,
  name: Infer<E>,
  cases: C & Known<C, Infer<E>>,
): Result<C>;
export function match<E extends AnyEnum, C extends Partial<Cases<E>>, R>(
  E: E,
  name: Infer<E>,
  cases: C & Known<C, Infer<E>>,
  otherwise: (name: Exclude<Infer<E>, keyof C>) => R,
): Result<C> | R;
export function match(
  E: AnyEnum,
  subject: string,
  cases: Readonly<Record<string, Handler | undefined>>,
  otherwise?: Handler,
): unknown {
  const name = subject;
  const handler = (E.is(name) && Object.hasOwn(cases, name) && cases[name]) || otherwise;
  if (!handler) throw new TypeError(`match has no case for ${show(E.member(name).name)}`);
  // The overloads have tied each case to its own member.
  return handler(subject as never);
}
