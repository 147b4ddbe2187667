import type { Transaction as PGliteTransaction } from "@electric-sql/pglite";
import type { MigrationClient, migrate, PostgresClient, planMigration } from "@polyenum/sql";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import type { PgliteDatabase } from "drizzle-orm/pglite";
import type { PostgresJsDatabase } from "drizzle-orm/postgres-js";
import type { Knex } from "knex";
import type { ControlledTransaction, Kysely, Transaction } from "kysely";
import type { ReservedSql, Sql, TransactionSql } from "postgres";
import { expectTypeOf, test } from "vitest";

type Tables = { orders: { id: number } };

test("each library's client and transaction fit", () => {
  expectTypeOf<
    Parameters<typeof migrate | typeof planMigration>[0]
  >().toEqualTypeOf<PostgresClient>();
  const fits = (_client: PostgresClient) => {};
  fits({} as MigrationClient | PGliteTransaction);
  fits({} as Sql | TransactionSql | ReservedSql);
  fits({} as Kysely<Tables> | Transaction<Tables> | ControlledTransaction<Tables>);
  fits({} as Knex | Knex.Transaction);
  fits({} as NodePgDatabase | PgliteDatabase | PostgresJsDatabase);
  (({}) as NodePgDatabase).transaction(async (tx) => fits(tx));
  fits({ query: async (text, values) => ({ rows: [text.length, values?.length] }) });
  // @ts-expect-error
  fits({ execute: async () => [] });
});
