import assert from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { defineEnum } from "@polyenum/core";
import { migrate, pgEnum } from "@polyenum/sql";

const tickets = new PGlite();
await tickets.exec(`
  CREATE TYPE urgency AS ENUM ('low', 'high');
  CREATE TABLE tickets (urgency urgency);
  CREATE VIEW relaxed AS SELECT * FROM tickets WHERE urgency < 'high'`);

const urgency = pgEnum(defineEnum(["high", "low"]), { name: "urgency" });
await assert.rejects(async () => await migrate(tickets, urgency), (error: Error) => error.message.includes("view public.relaxed depends on the labels' order"));
await migrate(tickets, urgency, { allowReorder: true });
await tickets.close();
