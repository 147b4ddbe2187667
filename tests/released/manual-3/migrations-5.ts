import assert from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { findDrift, pgEnum } from "@polyenum/sql";

const client = new PGlite();
await client.exec("CREATE TYPE status AS ENUM ('pending', 'lost')");

const drift = await findDrift(client, pgEnum(defineEnum(["pending", "sent"]), { name: "status" }));
assert.deepStrictEqual<unknown>(drift.map(({ kind, label }) => [kind, label]), [["missing_label", "sent"], ["extra_label", "lost"]]);
