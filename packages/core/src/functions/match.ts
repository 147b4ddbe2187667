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

// The names of an enum's members or of a tagged union's variants. Both branches give an array type,
// and `[number]` takes its items. Written any more directly, this type would stop the compiler from
// inferring the parameter of each function that is passed to `match`.
type Names<T extends Matchable> = (T extends AnyUnion
  ? TagsIn<Infer<T>, T["tag"]>[]
  : (T & AnyEnum)["names"])[number];
/**
 * The argument that `match` passes to the function for `Name`. For an enum it is the member's name,
 * and for a tagged union it is the variant's data.
 */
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

/**
 * Returns the function in `cases` for the member named `written`, or `undefined` if there is none.
 * A native enum can have several keys for one member, as in `{ Admin: 5, Root: 5 }`. The key in
 * `written` is looked up in `cases` first, and then the member's other keys.
 */
function caseFor(E: AnyEnum, written: unknown, cases: Handlers): Handler | undefined {
  const name = nameOf(E, written);
  if (name === undefined) return undefined;
  const own = (key: string): Handler | undefined =>
    Object.hasOwn(cases, key) ? cases[key] : undefined;
  return own(String(written)) ?? own(name) ?? synonymsOf(E, name).map(own).find(Boolean);
}

/**
 * Calls the function that `cases` has for `subject`, and returns its result. `subject` is a
 * member's name for an enum, or a variant's data for a tagged union.
 *
 * The call compiles only if `cases` has a function for every member, and has no other keys.
 *
 * @example
 * const Status = defineEnum(["pending", "shipped"]);
 * const status = Status.parse("shipped");
 * match(Status, status, { pending: () => "Wait", shipped: () => "Track" }); // => "Track"
 */
export function match<T extends Matchable, C extends Cases<T>>(
  type: T,
  subject: Infer<T>,
  cases: C & OnlyKeys<C, Names<T>, "is not a member">,
): Result<C>;
/**
 * Calls the function that `cases` has for `subject`, and returns its result. `subject` is a
 * member's name for an enum, or a variant's data for a tagged union. If `cases` has no such
 * function, `otherwise` is called instead.
 *
 * @example
 * const Shape = defineUnion({ circle: { radius: z.number() }, point: {} });
 * const shape = Shape.parse({ type: "point" });
 * match(Shape, shape, { circle: ({ radius }) => 2 * radius }, () => 0); // => 0
 */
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
  // The assertion is safe, because the overloads ensure that each case accepts the member that it
  // is listed under.
  return handler(subject as never);
}
