import assert from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { migrate, pgEnum, planMigration } from "@polyenum/sql";

const client = new PGlite();
await migrate(client, pgEnum(defineEnum(["pending", "sent", "lost"]), { name: "status" }));
await client.exec("CREATE TABLE orders (status status); INSERT INTO orders VALUES ('lost')");

const next = pgEnum(defineEnum(["pending", "held", "shipped"]), { name: "status" });
const hints = { rename: { sent: "shipped" }, replace: { lost: "pending" } };

await assert.rejects(async () => await migrate(client, next, { rename: hints.rename }), (error: Error) => error.message.includes("public.orders.status: 1 row holds \"lost\""));
await migrate(client, next, hints);

assert.deepStrictEqual<unknown>((await client.query("SELECT status FROM orders")).rows, [{ status: "pending" }]);
assert.deepStrictEqual<unknown>(await planMigration(client, next, hints), { statements: [] });
