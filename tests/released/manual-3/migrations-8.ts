import assert from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { migrate, pgEnum } from "@polyenum/sql";

const readOnly = new PGlite();
await readOnly.exec("SET default_transaction_read_only = on");

const sizeType = pgEnum(defineEnum(["small", "large"]), { name: "size" });
const failure = await migrate(readOnly, sizeType).catch((error) => error);
assert.deepStrictEqual<unknown>([failure.name, failure.code], ["MigrationError", "25006"]);
