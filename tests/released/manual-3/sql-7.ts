import assert from "node:assert";
import { DatabaseSync } from "node:sqlite";
import { defineEnum } from "@polyenum/core";
import { checkConstraint } from "@polyenum/sql";

const sqlite = new DatabaseSync(":memory:");
sqlite.exec("CREATE TABLE shirts (size text CHECK (size IN ('s', 'm')))");

const Size = defineEnum(["s", "m", "xl"]);
sqlite.exec(`PRAGMA foreign_keys = OFF;
  BEGIN;
  CREATE TABLE new_shirts (size text ${checkConstraint(Size, { column: "size", dialect: "sqlite" })});
  INSERT INTO new_shirts SELECT * FROM shirts;
  DROP TABLE shirts;
  ALTER TABLE new_shirts RENAME TO shirts;
  COMMIT;
  PRAGMA foreign_keys = ON`);

assert.deepStrictEqual<unknown>(sqlite.prepare("INSERT INTO shirts VALUES ('xl')").run().changes, 1);
