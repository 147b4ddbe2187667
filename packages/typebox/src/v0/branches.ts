// Each of our schemas is a TypeBox union, so that it fails as `Type.Enum` does. TypeBox reads its
// branches, while Ajv and JSON read the keywords beside them.
import { Kind, type TSchema, TypeRegistry } from "@sinclair/typebox";

const KIND = "Polyenum";
const CHECK = /* @__PURE__ */ Symbol.for("polyenum.check");

type Check = (input: unknown) => boolean;

/** A schema from its keywords. TypeBox's type also has `static` and `params`, which no schema holds. */
export const schemaOf = (keywords: object): TSchema => keywords as TSchema;

/** Gives a schema a `format` for error messages to call it by, which Ajv and JSON do not find. */
const labelled = <S extends object>(schema: S): S =>
  Object.setPrototypeOf(schema, Object.defineProperty({}, "format", { value: "spelling" }));

/**
 * A schema that `check` alone checks. `Value.Convert` leaves it alone. It has no keywords, so Ajv
 * skips any `anyOf` that holds it, and never coerces to the `type` of another branch.
 */
export function checkedBy(check: Check, keywords?: object): TSchema {
  TypeRegistry.Set<{ [CHECK]?: Check }>(KIND, (schema, input) => !!schema[CHECK]?.(input));
  return labelled(schemaOf({ ...keywords, [Kind]: KIND, [CHECK]: check }));
}

/** A list that JSON shows as something else. So does any copy that `map` or `filter` makes of it. */
export function shownAs<T>(json: () => unknown, items: readonly T[]): T[] {
  class Shown extends Array<T> {
    toJSON(): unknown {
      return json();
    }
    // Tools copy a schema by mapping a spread over its branches, which drops their labels.
    override map<U>(copy: (item: T, index: number, all: T[]) => U, self?: unknown): U[] {
      const copies = super.map(copy, self);
      for (const item of copies) if (Object(item)[Kind] === KIND) labelled(Object(item));
      return copies;
    }
  }
  return Shown.from(items);
}
