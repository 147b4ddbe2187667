import assert from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { migrateCheck } from "@polyenum/sql";

const client = new PGlite();
await client.exec("CREATE TABLE shirts (size text); INSERT INTO shirts VALUES ('s'), ('xl')");
const target = { dialect: "postgres", table: "shirts", column: "size" } as const;

await assert.rejects(async () => await migrateCheck(client, defineEnum(["s", "m"]), target), (error: Error) => error.message.includes("shirts.size: 1 row holds \"xl\""));

const Size = defineEnum(["s", "m", "xl"]);
await migrateCheck(client, Size, target);
assert.deepStrictEqual<unknown>(await migrateCheck(client, Size, target), { statements: [] });
