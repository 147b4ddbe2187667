import assert from "node:assert";
import { defineEnum, type Infer } from "@polyenum/core";
import { transformerOf } from "@polyenum/sql";
import { Column, DataSource, Entity, In, PrimaryGeneratedColumn } from "typeorm";

const Status = defineEnum({ pending: 0, shipped: 1 }, { id: "Status" });

@Entity("orders")
class Order {
  @PrimaryGeneratedColumn() id!: number;

  @Column({ type: "integer", nullable: true, transformer: transformerOf(Status) })
  status!: Infer<typeof Status> | null;
}

const url = String(process.env.DATABASE_URL);
const db = await new DataSource({ type: "postgres", url, entities: [Order] }).initialize();
const orders = db.getRepository(Order);
await orders.save([{ status: "shipped" }, { status: null }]);

const found = await orders.findBy({ status: In(["pending", "shipped"]) });
assert.deepStrictEqual<unknown>(found.map(({ status }) => status), ["shipped"]);
