// In TypeBox 0.34, a polyenum schema that casts is a TypeBox union, so that it fails with the same
// error as `Type.Enum`. The schema has two kinds of readers. TypeBox reads the branches in `anyOf`,
// while Ajv, serializers and `JSON.stringify` must read only the keywords next to `anyOf`. This
// file hides the branches from all but TypeBox, using non-enumerable keys and `toJSON`.
import type { TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";
import type { Check } from "../../shared/own-codec.ts";
import { KIND, nodeOf } from "../../shared/schema-node.ts";
import { allRegistries } from "./registries.ts";

// The name of this custom kind is written as advice, because TypeBox prints the name when it does
// not recognize a kind. That happens in type operators, and when a program loads both the ESM and
// the CJS build of TypeBox.
const CUSTOM_KIND =
  "polyenum: give type operators plainOf, and load TypeBox and polyenum both as ESM or both as CJS";
const CHECK = /* @__PURE__ */ Symbol.for("polyenum.check");

/**
 * Asserts that an object is a `TSchema`. The assertion is needed because `TSchema` declares
 * `static` and `params`, which no schema has at run time.
 */
export const schemaOf = (keywords: object): TSchema => keywords as TSchema;

/**
 * Creates a schema that TypeBox validates only by calling `check`. `Value.Convert` does not change
 * values of this schema.
 */
export function checkedBy(check: Check, keywords?: object): TSchema {
  for (const registry of allRegistries()) {
    registry.Set<{ [CHECK]?: Check }>(CUSTOM_KIND, (schema, input) => !!schema[CHECK]?.(input));
  }
  return schemaOf({ ...keywords, [Type.Kind]: CUSTOM_KIND, [CHECK]: check });
}

/**
 * Returns an array of `items` that `JSON.stringify` replaces with the result of `json()`. Copies
 * made with `map` or `filter` behave the same way.
 */
export function shownAs<T>(json: () => unknown, items: readonly T[]): T[] {
  class Shown extends Array<T> {
    toJSON(): unknown {
      return json();
    }
    // Other libraries copy a schema by mapping over its `anyOf`. Their copy of a branch either
    // loses the non-enumerable `anyOf` and `format` or makes them enumerable, so this method
    // restores them as non-enumerable keys.
    override map<U>(copy: (item: T, index: number, all: T[]) => U): U[] {
      return super.map((item, index, all) => hiddenAlike(item, copy(item, index, all)));
    }
  }
  return Shown.from(items);
}

/**
 * Returns a copy of a branch whose `anyOf` and `format` are non-enumerable. TypeBox still reads
 * them, but Ajv and serializers treat the branch as `{}` and skip it.
 */
const hidden = ({ anyOf, format, ...rest }: TSchema): TSchema =>
  Object.defineProperties(rest, { anyOf: { value: anyOf }, format: { value: format } });

/**
 * Takes another library's copy of an `anyOf` branch, and returns it with a non-enumerable `anyOf`
 * and `format`, as the original has.
 */
function hiddenAlike<U>(original: unknown, copy: U): U {
  const { anyOf, format } = nodeOf(original);
  if (!format || !nodeOf(copy)[KIND]) return copy;
  // The assertion is safe, because the result still has every key that `copy` had.
  return hidden(schemaOf({ anyOf, format, ...nodeOf(copy) })) as U;
}

/**
 * Builds the `anyOf` of a polyenum schema, which has two items. The first is a union of `branches`.
 * The second runs `check` on input that no branch accepts. Both are hidden from Ajv, which would
 * otherwise coerce `null` to the `type` of a branch.
 *
 * Each item has a `format` because frameworks use it to name the item in error messages. The second
 * also has a `title`, because frameworks would merge two items that look the same.
 */
export const anyOfFor = (branches: TSchema[], check: Check): TSchema[] => [
  hidden(schemaOf({ [Type.Kind]: "Union", anyOf: branches, format: "spelling" })),
  hidden(checkedBy(check, { format: "spelling", title: "spelling" })),
];
