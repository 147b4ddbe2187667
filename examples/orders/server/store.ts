import { PGlite } from "@electric-sql/pglite";
import { migrate } from "@polyenum/sql";
import { eq, inArray } from "drizzle-orm";
import { drizzle as onPostgres } from "drizzle-orm/node-postgres";
import type { PgDatabase, PgQueryResultHKT } from "drizzle-orm/pg-core";
import { drizzle as onPGlite } from "drizzle-orm/pglite";
import pg from "pg";
import type { Order } from "../enums.ts";
import { orders, setUp, types } from "./schema.ts";

type Change = { [Key in Exclude<keyof Order, "id">]?: Order[Key] | undefined };

export interface Store {
  add(order: Omit<Order, "id">): Promise<Order | undefined>;
  /**
   * Updates the given fields, and returns the order. Returns `undefined` if no order has this id.
   */
  change(id: number, change: Change): Promise<Order | undefined>;
  /** Returns the orders that have any of these statuses. An empty list returns all orders. */
  list(statuses: Order["status"][]): Promise<Order[]>;
  close(): Promise<void>;
}

/** Connects to the Postgres server at `url`. Without a URL, the store uses PGlite in memory. */
export async function openStore(url?: string): Promise<Store> {
  const client = url ? new pg.Pool({ connectionString: url }) : new PGlite();
  const db: PgDatabase<PgQueryResultHKT> =
    client instanceof PGlite ? onPGlite({ client }) : onPostgres({ client });

  for (const type of types) await migrate(client, type);
  for (const statement of setUp) await db.execute(statement);

  return {
    add: async (order) => (await db.insert(orders).values(order).returning())[0],
    async change(id, change) {
      const isIt = eq(orders.id, id);
      // Drizzle throws for an update that sets no column, so an empty change only reads the order.
      const isEmpty = Object.values(change).every((value) => value === undefined);
      const [order] = isEmpty
        ? await db.select().from(orders).where(isIt)
        : await db.update(orders).set(change).where(isIt).returning();
      return order;
    },
    list: (statuses) =>
      db
        .select()
        .from(orders)
        .where(statuses.length > 0 ? inArray(orders.status, statuses) : undefined)
        .orderBy(orders.id),
    close: () => (client instanceof PGlite ? client.close() : client.end()),
  };
}
