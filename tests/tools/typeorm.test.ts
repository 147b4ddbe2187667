import { defineEnum, withOptions } from "@polyenum/core";
import { transformerOf } from "@polyenum/sql";
import { Any, ArrayContains, DataSource, EntitySchema, In, IsNull, Not } from "typeorm";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { openServer } from "../sql/databases.ts";

const Status = defineEnum({ pending: 0, shipped: 1, lost: 2 }, { id: "Status" });
const transformer = transformerOf(Status);
const Order = new EntitySchema({
  name: "orders",
  columns: {
    id: { type: "integer", primary: true },
    status: { type: "integer", nullable: true, transformer },
    initial: { type: "integer", default: 1, transformer },
    history: { type: "integer", array: true, nullable: true, transformer },
    open: { type: "integer", nullable: true, transformer: transformerOf(Status, { open: true }) },
  },
});
const server = await openServer();

describe.skipIf(!server)("TypeORM on Postgres", () => {
  const db = new DataSource({ type: "postgres", url: server?.url, entities: [Order] });
  const orders = db.getRepository(Order);
  const stored = (column) => server.column(`SELECT ${column} FROM orders ORDER BY id`);

  beforeAll(async () => (await db.initialize()).synchronize());
  afterAll(() => db.destroy());
  beforeEach(async () => {
    await orders.clear();
    await orders.save([
      { id: 1, status: "pending", history: [] },
      { id: 2, status: "shipped", history: ["pending", "shipped"] },
      { id: 3, status: null },
      { id: 4 },
    ]);
  });

  test("values are stored and names are read, with null, omitted fields and arrays", async () => {
    expect(await stored("status")).toEqual([0, 1, null, null]);
    expect(await stored("history")).toEqual([[], [0, 1], null, null]);
    expect(await orders.find({ order: { id: "ASC" } })).toMatchObject([
      { status: "pending", initial: "shipped", history: [] },
      { status: "shipped", history: ["pending", "shipped"] },
      { status: null, history: null },
      { status: null },
    ]);
  });

  test.each([
    ["a name", { status: "pending" }, [1]],
    ["IsNull", { status: IsNull() }, [3, 4]],
    ["Not(IsNull)", { status: Not(IsNull()) }, [1, 2]],
    ["In", { status: In(["shipped", "lost"]) }, [2]],
    ["Not", { status: Not("pending") }, [2]],
    ["Not(In)", { status: Not(In(["shipped"])) }, [1]],
    ["Any", { status: Any(["pending", "lost"]) }, [1]],
    ["ArrayContains", { history: ArrayContains(["shipped"]) }, [2]],
  ])("finds by %s", async (_title, where, ids) => {
    const find = async () =>
      (await orders.find({ where, order: { id: "ASC" } })).map(({ id }) => id);
    expect(await find()).toEqual(ids);
    // The query runs again because TypeORM transforms an operator such as `In` in place. The second
    // time, the transformer's `to` receives the values that it returned the first time.
    expect(await find()).toEqual(ids);
  });

  test("insert leaves a stored value in an object whose column has a default, as the manual warns", async () => {
    const order = { id: 5, initial: "lost" };
    await orders.insert(order);
    expect(order.initial).toBe(2);
    expect(await orders.findOneBy({ id: 5 })).toMatchObject({ initial: "lost" });
  });

  test("updates change only what they name", async () => {
    await orders.update({ status: "pending" }, { status: "lost" });
    await orders.save({ id: 2, initial: "pending" });
    await orders.save({ id: 3, status: "pending" });
    expect(await stored("status")).toEqual([2, 1, 0, null]);
    await orders.update({ status: In(["lost"]) }, { status: null });
    expect(await stored("status")).toEqual([null, 1, 0, null]);
  });

  test("what is no member is neither written nor read", async () => {
    await expect(orders.insert({ id: 5, status: "junk" })).rejects.toThrow("junk");
    await expect(orders.insert({ id: 5, history: ["junk"] })).rejects.toThrow("junk");
    await server.exec("UPDATE orders SET status = 77");
    await expect(orders.find()).rejects.toThrow("77");
  });

  test("an open column reads an unknown value, and writes it back", async () => {
    await server.exec("UPDATE orders SET open = 7 WHERE id = 1");
    const order = await orders.findOneBy({ id: 1 });
    expect(order.open).toEqual({ unknown: 7 });
    await orders.save({ ...order, id: 2 });
    expect(await stored("open")).toEqual([7, 7, null, null]);
    const where = { open: In([order.open]) };
    expect(await orders.countBy(where)).toBe(2);
    // The first query replaced the operator's `{ unknown: 7 }` with a bare 7. The transformer
    // cannot tell that this 7 came from the database, so the second query throws.
    await expect(orders.countBy(where)).rejects.toThrow("Invalid value 7");
  });

  test("an operator can be used twice where the enum accepts only names", () => {
    const strict = transformerOf(withOptions(Status, { accept: "name" }));
    const operator = In(["shipped"]);
    operator.transformValue(strict);
    operator.transformValue(strict);
    expect(operator.value).toEqual([1]);
  });
});
