import assert from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { convertColumn, pgEnum } from "@polyenum/sql";

const client = new PGlite();
await client.exec(`
  CREATE TABLE tasks (priority integer DEFAULT 0);
  INSERT INTO tasks VALUES (1), (7), (7)`);

const priority = pgEnum(defineEnum({ low: 0, high: 1 }), { name: "priority" });
const column = { table: "tasks", column: "priority" }; // also schema, lockTimeout and strict

await assert.rejects(async () => await convertColumn(client, priority, column), (error: Error) => error.message.includes("public.tasks.priority: 2 rows hold \"7\""));
await client.exec("DELETE FROM tasks WHERE priority = 7");
await convertColumn(client, priority, column);

await client.exec("INSERT INTO tasks DEFAULT VALUES");
assert.deepStrictEqual<unknown>((await client.query("SELECT priority FROM tasks")).rows, [{ priority: "high" }, { priority: "low" }]);
