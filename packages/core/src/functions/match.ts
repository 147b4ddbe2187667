import { EnumError, type Issue } from "../base/issue.ts";
import { isObject } from "../base/objects.ts";
import { show } from "../base/text.ts";
import { checkDefinedOrUnion } from "../enum/check-defined.ts";
import type { OnlyKeys } from "../enum/definition-types.ts";
import { enumIssue, expecting } from "../enum/enum-issue.ts";
import type { Infer } from "../enum/infer.ts";
import { nameOf, synonymsOf } from "../enum/names.ts";
import type { AnyEnum } from "../enum/types.ts";
import type { AnyUnion, Only, TagsIn } from "../union/types.ts";

type Matchable = AnyEnum | AnyUnion;
type Handler = (subject: never) => unknown;
type Handlers = Readonly<Record<string, Handler | undefined>>;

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
type Result<C> = {
  [Key in keyof C]: C[Key] extends (subject: never) => infer R ? R : never;
}[keyof C];

const tagIn = (data: unknown, tag: string): unknown => (isObject(data) ? data[tag] : undefined);

const notNameIssue = (E: AnyEnum, received: unknown): Issue =>
  enumIssue(received, E.names, expecting(E.names), E.options.name);

/** The case under the name as written, or else under another name of the same member. */
function caseFor(E: AnyEnum, written: unknown, cases: Handlers): Handler | undefined {
  const name = nameOf(E, written);
  if (name === undefined) return undefined;
  const own = (key: string): Handler | undefined =>
    Object.hasOwn(cases, key) ? cases[key] : undefined;
  return own(String(written)) ?? own(name) ?? synonymsOf(E, name).map(own).find(Boolean);
}

/**
 * Calls the case for an enum's name or a union's variant. Every member needs a case, and a case that
 * is no member does not compile.
 */
export function match<T extends Matchable, C extends Cases<T>>(
  type: T,
  subject: Infer<T>,
  cases: C & OnlyKeys<C, Names<T>, "is not a member">,
): Result<C>;
/** Calls the case for an enum's name or a union's variant, or `otherwise` if it has none. */
export function match<T extends Matchable, C extends Partial<Cases<T>>, R>(
  type: T,
  subject: Infer<T>,
  cases: C & OnlyKeys<C, Names<T>, "is not a member">,
  otherwise: (subject: Subject<T, Exclude<Names<T>, keyof C>>) => R,
): Result<C> | R;
export function match(
  type: Matchable,
  subject: unknown,
  cases: Handlers,
  otherwise?: Handler,
): unknown {
  checkDefinedOrUnion(type, "match");
  const E = "tags" in type ? type.tags : type;
  const written = "tags" in type ? tagIn(subject, type.tag) : subject;
  const handler = caseFor(E, written, cases) ?? otherwise;
  if (!handler) {
    const name = nameOf(E, written);
    if (name === undefined) throw new EnumError([notNameIssue(E, written)]);
    throw new TypeError(`match has no case for ${show(name)}`);
  }
  // The overloads have tied each case to its own member.
  return handler(subject as never);
}
