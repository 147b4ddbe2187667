import { checkConstraint, type PgEnum, pgEnum } from "@polyenum/sql";
import { pgColumn, pgEnumType } from "@polyenum/sql/drizzle";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { Carrier, Extra, Status } from "../enums.ts";

const carrierType = pgEnum(Carrier, { name: "order_carrier" });
const extraType = pgEnum(Extra, { name: "order_extra" });
export const types: PgEnum[] = [carrierType, extraType];

// The status is stored in an integer column. The carrier and the extras are stored as Postgres enum
// types.
export const orders = pgTable("orders", {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  item: text().notNull(),
  status: pgColumn(Status).notNull(),
  carrier: pgEnumType(carrierType)(),
  extras: pgEnumType(extraType)().array().notNull(),
});

// These statements create the table by hand. A larger app would generate them with drizzle-kit.
export const setUp: string[] = [
  `CREATE TABLE IF NOT EXISTS orders (
    id integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
    item text NOT NULL,
    status integer NOT NULL,
    carrier ${carrierType.identifier},
    extras ${extraType.identifier}[] NOT NULL
  )`,
  `ALTER TABLE orders DROP CONSTRAINT IF EXISTS known_status,
    ADD CONSTRAINT known_status ${checkConstraint(Status, { column: "status", dialect: "postgres" })}`,
];
