import type { AnyEnum, InferValue, UnknownMember } from "@polyenum/core";
import { checkDefined } from "./check-defined.ts";
import { isUnknown, type OpenOption, type Read, storageFor } from "./storage.ts";

type Absent = null | undefined;
type Written<E extends AnyEnum, Given> = Given extends Absent
  ? Given
  : Given extends readonly (infer Item)[]
    ? Written<E, Item>[]
    : Given extends UnknownMember
      ? UnknownMember["unknown"]
      : InferValue<E>;
type Loaded<Member, Stored> = unknown extends Stored
  ? Member | Absent
  : Stored extends Absent
    ? Stored
    : Stored extends readonly (infer Item)[]
      ? Loaded<Member, Item>[]
      : Member;

function through(convert: (item: unknown) => unknown, data: unknown): unknown {
  if (data == null) return data;
  return Array.isArray(data) ? data.map((item) => through(convert, item)) : convert(data);
}

/**
 * Creates a column transformer for an ORM such as TypeORM. `to` turns a name into the stored value,
 * and `from` turns the stored value into the name.
 *
 * Both functions leave `null` and `undefined` as they are, and convert each item of an array. They
 * throw for anything else that is not a member. With `open: true`, `from` instead returns such a
 * value as `{ unknown: value }`, and `to` turns that object back into the value. `from` also
 * accepts a member's name, and returns it unchanged.
 *
 * @example
 * const transformer = transformerOf(defineEnum({ pending: 0, shipped: 1 }));
 * transformer.to("shipped"); // => 1
 * transformer.from([0, 1]); // => ["pending", "shipped"]
 */
export function transformerOf<E extends AnyEnum, Open extends boolean = false>(
  E: E,
  options?: OpenOption<Open>,
): {
  /** Converts a name, or an array of names, to what the column stores. */
  to<Given extends Read<E, Open> | readonly (Read<E, Open> | null)[] | Absent>(
    name: Given,
  ): Written<E, Given>;
  /** Converts a stored value to the member's name, or an array of values to names. */
  from<Stored>(stored: Stored): Loaded<Read<E, Open>, Stored>;
};
/* @__NO_SIDE_EFFECTS__ */
export function transformerOf(E: AnyEnum, options: OpenOption = {}): unknown {
  checkDefined(E, "transformerOf");
  const storage = storageFor(E, options);
  // TypeORM converts the names in a find operator such as `In([...])` in place. If the operator is
  // used again, `to` gets stored values instead of names. So a stored value is returned unchanged,
  // even if the enum's `cast` accepts only names.
  const values = new Set<unknown>(E.values);
  const dump = (input: unknown): unknown =>
    values.has(input) && E.cast(input) === undefined ? input : storage.dump(input);
  // When TypeORM's `save` reads back a column that has a default, it calls `from` twice, so the
  // second call gets a name. Returning the name unchanged is safe, because a name is never the
  // value of another member.
  const load = (stored: unknown): unknown =>
    E.is(stored) || (options.open && isUnknown(stored)) ? stored : storage.load(stored);
  return {
    to: (name: unknown) => through(dump, name),
    from: (stored: unknown) => through(load, stored),
  };
}
