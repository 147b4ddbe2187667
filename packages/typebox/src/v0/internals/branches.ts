// Each of our schemas is a TypeBox union, so that it fails as `Type.Enum` does. TypeBox reads its
// branches, while Ajv, serializers and JSON read the keywords beside them. This file keeps the
// branches out of their sight, by non-enumerable keys and by `toJSON`.
import type { TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";
import type { Check } from "../../shared/own-codec.ts";
import { KIND, nodeOf } from "../../shared/schema-node.ts";
import { allRegistries } from "./registries.ts";

// TypeBox shows the kind in its error when an operator or a second build of it does not know it.
const CUSTOM_KIND =
  "polyenum: give type operators plainOf, and load TypeBox and polyenum both as ESM or both as CJS";
const CHECK = /* @__PURE__ */ Symbol.for("polyenum.check");

/** A schema from its keywords. TypeBox's type also has `static` and `params`, which no schema holds. */
export const schemaOf = (keywords: object): TSchema => keywords as TSchema;

/** A schema that `check` alone checks. `Value.Convert` leaves it alone. */
export function checkedBy(check: Check, keywords?: object): TSchema {
  for (const registry of allRegistries()) {
    registry.Set<{ [CHECK]?: Check }>(CUSTOM_KIND, (schema, input) => !!schema[CHECK]?.(input));
  }
  return schemaOf({ ...keywords, [Type.Kind]: CUSTOM_KIND, [CHECK]: check });
}

/** A list that JSON shows as something else. So does any copy that `map` or `filter` makes of it. */
export function shownAs<T>(json: () => unknown, items: readonly T[]): T[] {
  class Shown extends Array<T> {
    toJSON(): unknown {
      return json();
    }
    // Tools copy a schema by mapping over its branches, which drops hidden keys or shows them.
    override map<U>(copy: (item: T, index: number, all: T[]) => U): U[] {
      return super.map((item, index, all) => hiddenAlike(item, copy(item, index, all)));
    }
  }
  return Shown.from(items);
}

/** A branch whose keywords only TypeBox finds. Ajv and serializers take it for `{}`, and skip it. */
const hidden = ({ anyOf, format, ...rest }: TSchema): TSchema =>
  Object.defineProperties(rest, { anyOf: { value: anyOf }, format: { value: format } });

/** Hides the same keywords on a tool's copy of a branch. */
function hiddenAlike<U>(original: unknown, copy: U): U {
  const { anyOf, format } = nodeOf(original);
  if (!format || !nodeOf(copy)[KIND]) return copy;
  // It has the same keys as before.
  return hidden(schemaOf({ anyOf, format, ...nodeOf(copy) })) as U;
}

/**
 * The `anyOf` of one of our schemas, with the branches out of Ajv's sight: it would coerce `null` to
 * the `type` of one. `check` takes what they leave. Frameworks name each item by its `format` in a
 * message, and would merge two items that look alike.
 */
export const anyOfFor = (branches: TSchema[], check: Check): TSchema[] => [
  hidden(schemaOf({ [Type.Kind]: "Union", anyOf: branches, format: "spelling" })),
  hidden(checkedBy(check, { format: "spelling", title: "spelling" })),
];
