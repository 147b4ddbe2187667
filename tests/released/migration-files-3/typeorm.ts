import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { findDrift, migrate, pgEnum } from "@polyenum/sql";
import { DataSource, type MigrationInterface, type QueryRunner } from "typeorm";

abstract class OneWay implements MigrationInterface {
  abstract up(runner: QueryRunner): Promise<void>;
  down = () => Promise.reject(new Error("Cannot be undone"));
}

// migrations/1700000000001-orders.ts
class Orders1700000000001 extends OneWay {
  async up({ manager }: QueryRunner) {
    await migrate(manager, pgEnum(defineEnum(["new", "sent", "lost"]), { name: "status" }));
    await manager.query("CREATE TABLE orders (id serial PRIMARY KEY, status status NOT NULL)");
    await manager.query("INSERT INTO orders (status) VALUES ('sent'), ('lost')");
  }
}

// migrations/1700000000002-add-held.ts
class AddHeld1700000000002 extends OneWay {
  async up({ manager }: QueryRunner) {
    await migrate(manager, pgEnum(defineEnum(["new", "held", "sent", "lost"]), { name: "status" }));
  }
}

// migrations/1700000000003-rename-sent.ts
class RenameSent1700000000003 extends OneWay {
  async up({ manager }: QueryRunner) {
    const type = pgEnum(defineEnum(["new", "held", "shipped", "lost"]), { name: "status" });
    await migrate(manager, type, { rename: { sent: "shipped" } });
  }
}

// migrations/1700000000004-remove-lost.ts
class RemoveLost1700000000004 extends OneWay {
  async up({ manager }: QueryRunner) {
    const type = pgEnum(defineEnum(["new", "held", "shipped"]), { name: "status" });
    await migrate(manager, type, { replace: { lost: "held" } });
  }
}

// In CI.
const db = await new DataSource({
  type: "postgres",
  url: String(process.env.DATABASE_URL),
  migrations: [
    Orders1700000000001,
    AddHeld1700000000002,
    RenameSent1700000000003,
    RemoveLost1700000000004,
  ],
}).initialize();
await db.runMigrations();

const Status = defineEnum(["new", "held", "shipped"]); // import this from your application
assert.deepStrictEqual<unknown>(await findDrift(db, pgEnum(Status, { name: "status" })), []);

const rows = await db.query("SELECT status FROM orders ORDER BY id");
assert.deepStrictEqual<unknown>(rows, [{ status: "shipped" }, { status: "held" }]);
await db.destroy();
