import {
  type AnyEnum,
  defineEnum,
  EnumError,
  type Infer,
  type UnknownMember,
  type Value,
} from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";

/**
 * A pair of functions that convert a name to what a column stores (`dump`), and back (`load`). A
 * defined enum and a `PgEnum` both fit this interface.
 */
export interface Storage {
  dump(input: unknown): Value;
  load(stored: unknown): unknown;
}

function canLoad(load: Storage["load"], stored: unknown): boolean {
  try {
    load(stored);
    return true;
  } catch {
    return false;
  }
}

/**
 * Checks whether `stored` is a string that `load` would accept with fewer trailing spaces. The
 * spaces are removed one at a time, because a member's value may itself end in a space.
 */
function isPadded(load: Storage["load"], stored: unknown): boolean {
  if (typeof stored !== "string") return false;
  for (let end = stored.length - 1; stored[end] === " "; end--) {
    if (canLoad(load, stored.slice(0, end))) return true;
  }
  return false;
}

/** Wraps `load`, so that its error names the cause when a `char(n)` column has padded a value. */
const explainPadding =
  <Loaded>(load: (stored: unknown) => Loaded) =>
  (stored: unknown): Loaded => {
    try {
      return load(stored);
    } catch (error) {
      if (!(error instanceof EnumError && isPadded(load, stored))) throw error;
      throw new EnumError(
        error.issues,
        `The stored value ${JSON.stringify(stored)} is padded with spaces, as a char(n) column pads its values. Change the column's type to text or varchar, and remove any padding that remains.`,
      );
    }
  };

/**
 * Returns the labels, `dump` and `load` for storing an enum in a database's own enum type. The
 * labels are the enum's values if those are strings, and otherwise its names.
 */
export function labelStorage(E: AnyEnum, title: string | undefined = E.options.name): LabelStorage {
  const byLabel = defineEnum(
    E.members.map(({ name, value }) => [name, typeof value === "string" ? value : name] as const),
    { name: title },
  );
  const byValue: Storage = E;
  return {
    labels: byLabel.values,
    dump: (input) => byLabel.dump(E.load(byValue.dump(input))),
    load: explainPadding(byLabel.load),
  };
}

/** A `Storage` for a database's own enum type, with the labels that the type allows. */
export interface LabelStorage extends Storage {
  readonly labels: readonly string[];
  dump(input: unknown): string;
  load(label: unknown): string;
}

/** The option that says what to do with a stored value that is not a member of the enum. */
export interface OpenOption<Open extends boolean = boolean> {
  /**
   * If true, a stored value that is not a member is read as `{ unknown: value }`, and writing that
   * object stores the same value again. By default, reading such a value throws.
   */
  readonly open?: Open | undefined;
}

/** The type that reading a column returns: a name or, with `open: true`, also `{ unknown }`. */
export type Read<E extends AnyEnum, Open extends boolean> = [Open] extends [false]
  ? Infer<E>
  : Infer<E> | UnknownMember;

// Checks for an `{ unknown: value }` object, which stands for a stored value that is not a member.
// Unlike polyenum's schemas, this check allows `{ unknown: "" }`, because a column may hold "".
export const isUnknown = (input: unknown): input is UnknownMember =>
  isObject(input) && ["string", "number"].includes(typeof input.unknown);

/**
 * Returns a version of `storage` that follows the `open` option. With `open`, a stored value that
 * is not a member loads as `{ unknown }`, and dumps back unchanged. Without `open`, loading that
 * value throws.
 */
export const storageFor = (storage: Storage, { open }: OpenOption): Storage =>
  !open
    ? { dump: storage.dump, load: explainPadding(storage.load) }
    : {
        dump: (input) => (isUnknown(input) ? input.unknown : storage.dump(input)),
        load(stored) {
          try {
            return storage.load(stored);
          } catch {
            // `load` throws only for a value that is not a member. A bigint is turned into a
            // string, so that the result can be written as JSON.
            return { unknown: typeof stored === "bigint" ? `${stored}` : stored };
          }
        },
      };
