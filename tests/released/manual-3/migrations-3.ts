import assert from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { migrate, pgEnum } from "@polyenum/sql";

const client = new PGlite();
await migrate(client, pgEnum(defineEnum(["user"]), { name: "role" }));

const role = pgEnum(defineEnum(["user", "member"]), { name: "role" });
const oldHints = { rename: { user: "member", member: "user" } };
await assert.rejects(async () => await migrate(client, role, oldHints), (error: Error) => error.message.includes("The rename hints are ambiguous"));
assert.deepStrictEqual<unknown>((await migrate(client, role)).statements.length, 1);
