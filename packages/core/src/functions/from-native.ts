import { isList } from "../base/objects.ts";
import { isText, show, type Value } from "../base/text.ts";
import { createEnum } from "../enum/create-enum.ts";
import type { Flat, GivenOptions, ModeOf } from "../enum/definition-types.ts";
import { type Helper, type NativeObject, nativeEntries } from "../enum/native.ts";
import { badDefinition } from "../enum/read-members.ts";
import type { Accept, AnyEnum, Enum, EnumOptions } from "../enum/types.ts";
import { isOurs } from "../rules/subject-of.ts";

type Native = NativeObject | readonly string[];

// Turns a native enum's key into a member's name, or into `never` if the key is not a member.
// Functions are not members, and neither is the `number` index that a numeric `enum` has for
// looking up a key by its value.
type NameFor<Key, Given> = number extends Key
  ? never
  : [Given] extends [Helper]
    ? never
    : `${Key & Value}`;

type NativeMembers<T> = Flat<
  T extends readonly string[]
    ? { [Name in T[number]]: Name }
    : { -readonly [Key in keyof T as NameFor<Key, T[Key]>]: T[Key] }
>;

function fromObject(native: NativeObject, options?: EnumOptions): AnyEnum {
  const entries = new Map<Value, [string, { value: Value; aliases: string[] }]>();
  const synonyms = new Map<string, string>();
  for (const [name, value] of nativeEntries(native)) {
    const earlier = entries.get(value);
    if (earlier) {
      earlier[1].aliases.push(name);
      synonyms.set(name, earlier[0]);
    } else {
      entries.set(value, [name, { value, aliases: [] }]);
    }
  }
  const values = [...entries.keys()];
  if (!values.every(isText) && !values.every(Number.isSafeInteger)) {
    const shown = values.slice(0, 5).map(show).join(", ");
    badDefinition(
      `fromNative takes only strings or only safe integers, not ${shown}: give the enum itself to enumOf`,
    );
  }
  return createEnum([...entries.values()], options, { synonyms });
}

/**
 * Defines an enum from a TypeScript `enum`, a constant object or a list of names.
 *
 * An object's keys become the members' names. Functions are skipped, and so are entries such as
 * `0: "Up"`, which TypeScript adds to a numeric `enum`. If two keys have the same value, the first
 * is the member's name. The second becomes an alias, which methods such as `member` also take in
 * place of the name.
 *
 * @example
 * const Role = fromNative({ Guest: 0, Admin: 5, Root: 5 });
 * Role.names; // => ["Guest", "Admin"]
 * Role.cast("Root"); // => "Admin"
 */
export function fromNative<
  const T extends Native,
  A extends Accept = "any",
  Keys extends keyof EnumOptions = never,
  const Given = unknown,
>(
  native: T,
  options?: GivenOptions<EnumOptions<NoInfer<keyof NativeMembers<T> & string>, A>, Keys, Given>,
): Enum<NativeMembers<T>, ModeOf<NoInfer<A>, Keys, Given>>;
/* @__NO_SIDE_EFFECTS__ */
export function fromNative(native: Native, options?: EnumOptions): unknown {
  if (isOurs(native)) badDefinition("it is defined already: use withOptions to change its options");
  return isList(native) ? createEnum(native, options) : fromObject(native, options);
}
