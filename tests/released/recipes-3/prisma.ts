import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { transformerOf } from "@polyenum/sql";
import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient } from "./prisma/client.ts";

const Status = defineEnum({ pending: 0, shipped: 1 }, { id: "Status" });
const { to, from } = transformerOf(Status);

const adapter = new PrismaPg({ connectionString: process.env.DATABASE_URL });
const prisma = new PrismaClient({ adapter }).$extends({
  result: { order: { status: { needs: { status: true }, compute: (row) => from(row.status) } } },
});
await prisma.order.createMany({ data: [{ status: to("shipped") }, { status: null }] });

const orders = await prisma.order.findMany({ orderBy: { id: "asc" } });
assert.deepStrictEqual<unknown>(orders.map(({ status }) => status), ["shipped", null]);
assert.deepStrictEqual<unknown>(await prisma.order.count({ where: { status: to("shipped") } }), 1);
