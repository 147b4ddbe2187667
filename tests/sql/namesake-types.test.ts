// Tests a `pgEnum` with no `schema` option, when the database has a "namesake": an enum type whose
// name is the same but which is outside the search path, or whose name differs only in case.
import { defineEnum } from "@polyenum/core";
import {
  convertColumn,
  findDrift,
  MigrationError,
  migrate,
  pgEnum,
  planConversion,
  planMigration,
} from "@polyenum/sql";
import { beforeEach, describe, expect, test } from "vitest";
import { openPostgres } from "./databases.ts";

const Status = defineEnum(["new", "sent"]);
const status = pgEnum(Status, { name: "status" });
const target = { schema: "shop", table: "t", column: "s" };
const IN_SHOP = "CREATE TYPE shop.status AS ENUM ('new', 'lost')";

describe.each(await openPostgres())("a namesake on $name", (db) => {
  const enums = () =>
    db.column(
      "SELECT concat(typnamespace::regnamespace, '.', typname) FROM pg_type WHERE typtype = 'e'",
    );
  beforeEach(async () => {
    await db.reset();
    await db.exec("RESET ALL; DROP SCHEMA IF EXISTS tenant CASCADE; CREATE TABLE shop.t (s text)");
  });

  test.each([
    ['"shop"."status"', "status", ""],
    ['"public"."Status"', "status", ""],
    ['"shop"."STATUS"', "Status", ""],
    ['"public"."État"', "état", ""],
    ['"shop"."status"', "status", "SET search_path = missing, public"],
  ])("%s is named, and %s is not created %s", async (existing, name, setting) => {
    await db.exec(`CREATE TYPE ${existing} AS ENUM ('new', 'lost'); ${setting}`);
    const type = pgEnum(Status, { name });
    const drift = await findDrift(db.client, type);
    expect(drift).toEqual([{ kind: "missing_type", message: expect.stringContaining(existing) }]);
    expect(drift[0].message).toContain('pass schema: "public"');
    for (const client of [db.client, { query: (text) => db.client.query(text) }]) {
      for (const run of [migrate, planMigration, convertColumn, planConversion])
        await expect(run(client, type, target)).rejects.toEqual(
          new MigrationError(drift[0].message),
        );
    }
    expect(await enums()).toHaveLength(1);
  });

  test.each([
    ["'NEW', 'SENT'", {}],
    ["'fresh', 'gone'", { rename: { fresh: "new" } }],
    ["'fresh', 'gone'", { replace: { gone: "sent" } }],
  ])("the labels %s count as shared, given %j", async (labels, hints) => {
    await db.exec(`CREATE TYPE shop.status AS ENUM (${labels})`);
    await expect(migrate(db.client, status, hints)).rejects.toThrow('"shop"."status"');
    expect(await enums()).toEqual(["shop.status"]);
  });

  describe.each([
    ["migrate", migrate],
    ["convertColumn", convertColumn],
  ])("%s still creates", (_name, run) => {
    test.each([
      [
        "a tenant's type",
        `${IN_SHOP}; CREATE SCHEMA tenant; SET search_path = tenant, public`,
        status,
        "tenant",
      ],
      [
        "a type that shares no label",
        "CREATE TYPE shop.status AS ENUM ('on', 'off')",
        status,
        "public",
      ],
      ["a type with another name", "CREATE TYPE shop.state AS ENUM ('new')", status, "public"],
      [
        "a second type on request",
        IN_SHOP,
        pgEnum(Status, { name: "status", schema: "public" }),
        "public",
      ],
    ])("%s", async (_title, sql, type, schema) => {
      await db.exec(sql);
      expect((await findDrift(db.client, type))[0].message).toBe(
        `${type.identifier} does not exist`,
      );
      await run(db.client, type, target);
      expect(await enums()).toContain(`${schema}.status`);
      expect(await findDrift(db.client, type)).toEqual([]);
    });
  });

  test("a type on the search path is migrated, whatever namesakes it has", async () => {
    await db.exec(`${IN_SHOP}; CREATE TYPE public.status AS ENUM ('new')`);
    await migrate(db.client, status);
    expect(await findDrift(db.client, status)).toEqual([]);
  });
});
