import {
  type AnyEnum,
  defineEnum,
  EnumError,
  type Infer,
  type UnknownMember,
  type Value,
} from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";

/** How names become what a column holds, and back. An enum is one, and so is a `PgEnum`. */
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

/** Whether a stored value is a member's value with spaces after it. That value may end in a space. */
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

/** Storage in a database's own enum: as a string-backed enum's values, or else as the names. */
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

/** A storage of text labels. */
export interface LabelStorage extends Storage {
  readonly labels: readonly string[];
  dump(input: unknown): string;
  load(label: unknown): string;
}

/** What to do with a stored value that the enum does not know. */
export interface OpenOption<Open extends boolean = boolean> {
  /** Reads it as `{ unknown: raw }`, which writes back unchanged. By default, reading throws. */
  readonly open?: Open | undefined;
}

/** What a column reads as. */
export type Read<E extends AnyEnum, Open extends boolean> = [Open] extends [false]
  ? Infer<E>
  : Infer<E> | UnknownMember;

// Unlike input, a stored value may be blank.
export const isUnknown = (input: unknown): input is UnknownMember =>
  isObject(input) && ["string", "number"].includes(typeof input.unknown);

/** The storage as the `open` option asks for it. */
export const storageFor = (storage: Storage, { open }: OpenOption): Storage =>
  !open
    ? { dump: storage.dump, load: explainPadding(storage.load) }
    : {
        dump: (input) => (isUnknown(input) ? input.unknown : storage.dump(input)),
        load(stored) {
          try {
            return storage.load(stored);
          } catch {
            // `load` throws only for an unknown value. JSON has no bigint.
            return { unknown: typeof stored === "bigint" ? `${stored}` : stored };
          }
        },
      };
