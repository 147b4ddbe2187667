import { defineEnum } from "@polyenum/core";
import { findDrift, pgEnum } from "@polyenum/sql";
import { beforeEach, describe, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const typeOf = (labels) => pgEnum(defineEnum(labels), { name: "status", schema: "shop" });
const type = typeOf(["a", "b", "c"]);

describe.each(await openPostgres())("drift on $name", (db) => {
  beforeEach(db.reset);

  test.each([
    ["none", type.create(), []],
    ["a missing schema", "DROP SCHEMA shop", [{ kind: "missing_type" }]],
    ["another kind of type", "CREATE DOMAIN shop.status AS text", [{ kind: "not_an_enum" }]],
    ["a missing label alone", typeOf(["a", "c"]).create(), [{ kind: "missing_label", label: "b" }]],
    [
      "all that a migration would refuse",
      `${typeOf(["c", "x", "a"]).create()} CREATE TABLE shop.t AS SELECT 'x'::shop.status AS s;
       CREATE MATERIALIZED VIEW shop.m AS SELECT s FROM shop.t`,
      [
        { kind: "missing_label", label: "b" },
        { kind: "extra_label", label: "x" },
        { kind: "order" },
      ],
    ],
  ])("%s, read by a role that can change nothing", async (_title, sql, expected) => {
    await db.exec(sql);
    await db.exec("BEGIN READ ONLY; SET LOCAL ROLE pg_read_all_settings");
    expect(await findDrift(db.client, type).finally(() => db.exec("ROLLBACK"))).toEqual(
      expected.map((drift) => ({ ...drift, message: expect.stringContaining(type.identifier) })),
    );
  });
});
