// stored-1.json holds the data that version 1 of the storage format (commit 652e9ef) wrote for the
// enums and unions in subjects.ts. Users have such data, so every later release must load it. Never
// edit that file.
import { pgEnum, planMigration } from "@polyenum/sql";
import { describe, expect, test } from "vitest";
import { openPostgres } from "../sql/databases.ts";
import stored from "./stored-1.json" with { type: "json" };
import { enums, unions } from "./subjects.ts";

test.each(Object.entries(stored.enums))("the values of the enum %s", (key, values) => {
  expect(Object.values(values).map(enums[key].load)).toEqual(Object.keys(values));
  expect(Object.keys(values).map(enums[key].dump)).toEqual(Object.values(values));
});

test.each(Object.entries(stored.unions))("the layout of the union %s", (key, rows) => {
  const [U, data] = unions[key];
  expect(rows.map(U.load)).toEqual(data);
  expect(JSON.parse(JSON.stringify(data.map(U.dump)))).toEqual(rows);
});

describe.each(await openPostgres())("$name", ({ client, exec, column }) => {
  test.each(Object.entries(stored.postgres))("the type %s", async (name, { create, labels }) => {
    const type = pgEnum(enums[name], { name });
    await exec(create);
    const found = await column(`SELECT unnest(enum_range(NULL::${type.identifier}))::text`);
    expect(found.map(type.load)).toEqual(Object.keys(labels));
    expect(Object.keys(labels).map(type.dump)).toEqual(Object.values(labels));
    expect((await planMigration(client, type)).statements).toEqual([]);
  });
});
