// In TypeBox 0.34, a polyenum schema that casts is a TypeBox union, so that it fails with the same
// error as `Type.Enum`. The schema has two kinds of readers. TypeBox reads the branches in `anyOf`,
// while Ajv, serializers and `JSON.stringify` must read only the keywords next to `anyOf`. This
// file builds the `anyOf` and hides its contents from everything but TypeBox, using non-enumerable
// keys and `toJSON`.
import type { TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";
import type { Check } from "../../shared/own-codec.ts";
import { KIND, nodeOf } from "../../shared/schema-node.ts";
import { allRegistries } from "./registries.ts";

// The name under which polyenum registers its custom schema kind with TypeBox. The name reads as
// advice, because TypeBox prints it when it does not recognize the kind. That happens in TypeBox's
// type operators, and when a program loads both the ESM and the CJS build of TypeBox.
const CUSTOM_KIND =
  "polyenum: give type operators plainOf, and load TypeBox and polyenum both as ESM or both as CJS";
const CHECK = /* @__PURE__ */ Symbol.for("polyenum.check");

/**
 * Asserts that an object is a `TSchema`. The assertion is needed because `TSchema` declares
 * `static` and `params`, which no schema has at run time.
 */
export const schemaOf = (keywords: object): TSchema => keywords as TSchema;

/**
 * Creates a schema that TypeBox validates only by calling `check`. `Value.Convert` leaves input for
 * this schema unchanged.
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
    // Other libraries copy a schema by mapping over its branches. Each branch has the
    // non-enumerable keys `anyOf` and `format`, which such a copy loses or makes enumerable. This
    // method restores both keys as non-enumerable.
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
 * Repairs another library's `copy` of a branch from `anyOfFor`, so that its `anyOf` and `format`
 * are non-enumerable again. If `original` is not such a branch, `copy` is returned unchanged.
 */
function hiddenAlike<U>(original: unknown, copy: U): U {
  const { anyOf, format } = nodeOf(original);
  if (!format || !nodeOf(copy)[KIND]) return copy;
  // The assertion is safe, because the result still has every key that `copy` had.
  return hidden(schemaOf({ anyOf, format, ...nodeOf(copy) })) as U;
}

/**
 * Builds the `anyOf` of a polyenum schema, which has two items. The first is a TypeBox union of
 * `branches`. The second runs `check` on input that no branch accepts. Both look empty to Ajv,
 * which would otherwise coerce `null` to the `type` of a branch.
 *
 * Each item has a `format` because frameworks use it to name the item in error messages. The second
 * also has a `title`, because frameworks would merge two items that look the same.
 */
export const anyOfFor = (branches: TSchema[], check: Check): TSchema[] => [
  hidden(schemaOf({ [Type.Kind]: "Union", anyOf: branches, format: "spelling" })),
  hidden(checkedBy(check, { format: "spelling", title: "spelling" })),
];
