import { expect, test } from "vitest";
import { openStore } from "../../examples/orders/server/store.ts";
import { openServer } from "./databases.ts";

const db = await openServer();

// This test needs a Postgres server. The example app's browser test covers running it on PGlite.
test.runIf(db)(
  "the example app keeps its orders in a Postgres server, across restarts",
  async () => {
    const order = { item: "Lamp", status: "shipped", carrier: "post", extras: ["insurance"] };
    const first = await openStore(db.url);
    await first.add(order);
    await first.close();

    const second = await openStore(db.url);
    expect([await second.list(["shipped"]), await second.list(["pending"])]).toEqual([
      [{ id: 1, ...order }],
      [],
    ]);
    await second.close();
    expect(await db.column("SELECT concat_ws(' ', status, carrier, extras) FROM orders")).toEqual([
      "1 post {insurance}",
    ]);
  },
);
