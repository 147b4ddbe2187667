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
 * `dump` and `load` as an ORM's `to` and `from`. Both let `null` and `undefined` through, convert each
 * item of an array, and throw for anything else that is no member. `from` also lets a name through.
 */
export function transformerOf<E extends AnyEnum, Open extends boolean = false>(
  E: E,
  options?: OpenOption<Open>,
): {
  to<Given extends Read<E, Open> | readonly (Read<E, Open> | null)[] | Absent>(
    name: Given,
  ): Written<E, Given>;
  from<Stored>(stored: Stored): Loaded<Read<E, Open>, Stored>;
};
/* @__NO_SIDE_EFFECTS__ */
export function transformerOf(E: AnyEnum, options: OpenOption = {}): unknown {
  checkDefined(E, "transformerOf");
  const storage = storageFor(E, options);
  // TypeORM rewrites a find operator in place, so a second query gives `to` its own results. They
  // must pass even where the enum accepts only names.
  const values = new Set<unknown>(E.values);
  const dump = (input: unknown): unknown =>
    values.has(input) && E.cast(input) === undefined ? input : storage.dump(input);
  // TypeORM's `save` reads back a column that has a default, and gives `from` its own result again.
  // That is safe to let through, because a name is never the value of another member.
  const names = new Set<unknown>(E.names);
  const load = (stored: unknown): unknown =>
    names.has(stored) || (options.open && isUnknown(stored)) ? stored : storage.load(stored);
  return {
    to: (name: unknown) => through(dump, name),
    from: (stored: unknown) => through(load, stored),
  };
}
