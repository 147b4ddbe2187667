import type { AnyEnum, Infer, InferValue, UnknownMember } from "@polyenum/core";
import { type OpenOption, type Read, storageFor } from "./storage.ts";

type Absent<T> = Extract<T, null | undefined>;

/**
 * `dump` and `load` as an ORM's `to` and `from`. Both let `null` and `undefined` through, and throw for
 * anything else that is no member.
 */
export function transformerOf<E extends AnyEnum, Open extends boolean = false>(
  E: E,
  options?: OpenOption<Open>,
): {
  to<Given extends Read<E, Open> | null | undefined>(
    name: Given,
  ):
    | (Given extends Infer<E> ? InferValue<E> : never)
    | (Given extends UnknownMember ? UnknownMember["unknown"] : never)
    | Absent<Given>;
  from<Stored>(
    stored: Stored,
  ): Read<E, Open> | (unknown extends Stored ? null | undefined : Absent<Stored>);
};
export function transformerOf(E: AnyEnum, options: OpenOption = {}): unknown {
  const storage = storageFor(E, options);
  return {
    to: (name: unknown) => (name == null ? name : storage.dump(name)),
    from: (stored: unknown) => (stored == null ? stored : storage.load(stored)),
  };
}
