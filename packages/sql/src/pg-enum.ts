import type { AnyEnum, Infer, InferInput } from "@polyenum/core";
import { checkDefined } from "./check-defined.ts";
import { checkLength, identifier, literal } from "./quote.ts";
import { labelStorage } from "./storage.ts";

/** Where a Postgres type lives. */
export interface PgEnumOptions {
  /** The type's name. By default, the enum's `name` option. */
  readonly name?: string | undefined;
  /** Its schema. By default, the search path decides. */
  readonly schema?: string | undefined;
}

/** An enum as a Postgres type. */
export interface PgEnum<E extends AnyEnum = AnyEnum> {
  readonly enum: E;
  readonly name: string;
  readonly schema: string | undefined;
  /** The quoted and qualified name, for your own SQL. */
  readonly identifier: string;
  /** The type's labels: a string-backed enum's values, or an integer-backed enum's names. */
  readonly labels: readonly string[];
  /** The label for a name or any other spelling. Throws `EnumError` otherwise. */
  dump(input: Infer<E> | InferInput<E> | symbol): string;
  /** The name for a label. Throws `EnumError` otherwise. */
  load(label: unknown): Infer<E>;
  /** `CREATE TYPE`. */
  create(): string;
  /** `DROP TYPE`. It never cascades. */
  drop(): string;
  /** `ALTER TYPE … RENAME TO`. */
  rename(name: string): string;
}

export const createType = (name: string, labels: readonly string[]): string =>
  `CREATE TYPE ${name} AS ENUM (${labels.map((label) => literal(label)).join(", ")});`;

/** Describes an enum as a Postgres type. Throws for a name or label past Postgres's 63 bytes. */
/* @__NO_SIDE_EFFECTS__ */
export function pgEnum<E extends AnyEnum>(E: E, options: PgEnumOptions = {}): PgEnum<E> {
  checkDefined(E, "pgEnum");
  const { name = E.options.name, schema } = options;
  if (name === undefined)
    throw new TypeError("pgEnum needs a name: pass { name }, or give the enum one");
  const qualified = (schema === undefined ? "" : `${identifier(schema)}.`) + identifier(name);
  const { labels, dump, load } = labelStorage(E, name);
  for (const label of labels) checkLength(label, "label");
  return Object.freeze({
    enum: E,
    name,
    schema,
    identifier: qualified,
    labels,
    dump,
    load,
    create: () => createType(qualified, labels),
    drop: () => `DROP TYPE ${qualified};`,
    rename: (to) => `ALTER TYPE ${qualified} RENAME TO ${identifier(to)};`,
  } satisfies PgEnum<E>);
}
