import type { AnyEnum } from "../enum/types.ts";
import type { Infer } from "../infer.ts";
import { show } from "../text.ts";
import type { AnyUnion, Only, TagsIn } from "../union/types.ts";

type Matchable = AnyEnum | AnyUnion;
type Handler = (subject: never) => unknown;

// Through an array, as only then does the compiler type the parameter of each case.
type Names<T extends Matchable> = (T extends AnyUnion
  ? TagsIn<Infer<T>, T["tag"]>[]
  : (T & AnyEnum)["names"])[number];
/** What the cases for some names are given: the name itself, or the variant. */
type Subject<T extends Matchable, Name> = T extends AnyUnion
  ? Only<Infer<T>, T["tag"], Name>
  : Name;
type Cases<T extends Matchable> = {
  readonly [Name in Names<T>]: (subject: Subject<T, Name>) => unknown;
};
type Known<C, Name> = { readonly [Key in Exclude<keyof C, Name>]: never };
type Result<C> = {
  [Key in keyof C]: C[Key] extends (subject: never) => infer R ? R : never;
}[keyof C];

/**
 * Calls the case for an enum's name or a union's variant. Every member needs a case, and a case that
 * is no member does not compile.
 */
export function match<T extends Matchable, C extends Cases<T>>(
  type: T,
  subject: Infer<T>,
  cases: C & Known<C, Names<T>>,
): Result<C>;
/** Calls the case for an enum's name or a union's variant, or `otherwise` if it has none. */
export function match<T extends Matchable, C extends Partial<Cases<T>>, R>(
  type: T,
  subject: Infer<T>,
  cases: C & Known<C, Names<T>>,
  otherwise: (subject: Subject<T, Exclude<Names<T>, keyof C>>) => R,
): Result<C> | R;
export function match(
  type: Matchable,
  subject: unknown,
  cases: Readonly<Record<string, Handler | undefined>>,
  otherwise?: Handler,
): unknown {
  const E = "tags" in type ? type.tags : type;
  const name: string = "tags" in type ? Object(subject)[type.tag] : subject;
  const handler = (E.is(name) && Object.hasOwn(cases, name) && cases[name]) || otherwise;
  if (!handler) throw new TypeError(`match has no case for ${show(E.member(name).name)}`);
  // The overloads have tied each case to its own member.
  return handler(subject as never);
}
