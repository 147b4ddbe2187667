import assert from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { migrate, pgEnum } from "@polyenum/sql";

const client = new PGlite();
const newer = pgEnum(defineEnum(["pending", "held", "sent"]), { name: "status" });
const older = pgEnum(defineEnum(["pending", "sent"]), { name: "status" });

await migrate(client, newer, { remove: false });
assert.deepStrictEqual<unknown>(await migrate(client, older, { remove: false }), { statements: [] });
