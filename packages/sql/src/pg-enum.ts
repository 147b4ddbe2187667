import type { AnyEnum, Infer, InferInput } from "@polyenum/core";
import { checkDefined } from "./check-defined.ts";
import { checkLength, identifier, literal } from "./quote.ts";
import { labelStorage } from "./storage.ts";

/**
 * The options of `pgEnum`, which say what the Postgres type is called and which schema it is in.
 */
export interface PgEnumOptions {
  /** The name of the Postgres type. It defaults to the enum's `name` option. */
  readonly name?: string | undefined;
  /** The Postgres schema that holds the type. By default, the connection's search path decides. */
  readonly schema?: string | undefined;
}

/** The description of a Postgres enum type that `pgEnum` returns. */
export interface PgEnum<E extends AnyEnum = AnyEnum> {
  /** The enum that the type was made from. */
  readonly enum: E;
  /** The name of the Postgres type, without quotes or a schema. */
  readonly name: string;
  /** The Postgres schema that holds the type, or undefined if the search path decides. */
  readonly schema: string | undefined;
  /** The type's quoted name for use in your own SQL. It includes the schema if you gave one. */
  readonly identifier: string;
  /**
   * The strings that the Postgres type allows. They are the enum's values if those are strings, and
   * otherwise its names.
   */
  readonly labels: readonly string[];
  /**
   * Returns the label to store for a member, given its name or any other spelling. Throws an
   * `EnumError` if the input is not a member.
   */
  dump(input: Infer<E> | InferInput<E> | symbol): string;
  /** Returns the member's name for a stored label. Throws an `EnumError` for an unknown label. */
  load(label: unknown): Infer<E>;
  /** Returns the `CREATE TYPE` statement for this type. */
  create(): string;
  /** Returns the `DROP TYPE` statement. It has no `CASCADE`, so it fails if the type is in use. */
  drop(): string;
  /** Returns the `ALTER TYPE … RENAME TO` statement that gives the type a new name. */
  rename(name: string): string;
}

export const createType = (name: string, labels: readonly string[]): string =>
  `CREATE TYPE ${name} AS ENUM (${labels.map((label) => literal(label)).join(", ")});`;

/**
 * Describes an enum as a Postgres enum type. Pass the result to `migrate`, or use its methods to
 * write SQL and to convert between names and stored labels.
 *
 * Throws if the type's name or a label is longer than Postgres's limit of 63 bytes.
 *
 * @example
 * const type = pgEnum(defineEnum({ pending: "P", shipped: "S" }), { name: "status" });
 * type.create(); // => `CREATE TYPE "status" AS ENUM ('P', 'S');`
 * type.load("S"); // => "shipped"
 */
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
