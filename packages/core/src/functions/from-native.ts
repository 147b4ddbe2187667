import { createEnum } from "../enum/create-enum.ts";
import type { Flat, GivenOptions, ModeOf } from "../enum/definition-types.ts";
import type { Accept, Enum, EnumOptions, Value } from "../enum/types.ts";

type Native = { readonly [name: string]: Value };

// A numeric enum's reverse mappings show in its type as an index by `number`.
type NativeMembers<T> = Flat<{
  -readonly [Key in keyof T as number extends Key ? never : `${Key & Value}`]: T[Key];
}>;

/**
 * Defines an enum from a TypeScript `enum` or a constant object. Reverse mappings are dropped, and
 * a later name for the same value becomes an alias.
 */
export function fromNative<
  const T extends Native,
  A extends Accept = "any",
  Keys extends keyof EnumOptions = never,
>(
  native: T,
  options?: GivenOptions<keyof T & string, A, Keys>,
): Enum<NativeMembers<T>, ModeOf<NoInfer<A>, Keys>>;
export function fromNative(native: Native, options?: EnumOptions): unknown {
  const entries = new Map<Value, [string, { value: Value; aliases: string[] }]>();
  for (const [name, value] of Object.entries(native)) {
    const forward = typeof value === "string" && native[value];
    if (typeof forward === "number" && `${forward}` === name) continue;
    const earlier = entries.get(value);
    if (earlier) earlier[1].aliases.push(name);
    else entries.set(value, [name, { value, aliases: [] }]);
  }
  return createEnum([...entries.values()], options);
}
