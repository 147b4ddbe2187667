// Tests that, with every kind of client, a migration is applied completely or not at all, takes
// turns with other migrations, and loses none of the app's own writes.
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { defineEnum } from "@polyenum/core";
import { MigrationError, migrate, pgEnum, planMigration } from "@polyenum/sql";
import { registerEnum } from "@polyenum/sql/pg";
import { drizzle as drizzleOnPg } from "drizzle-orm/node-postgres";
import { drizzle as drizzleOnPGlite } from "drizzle-orm/pglite";
import { drizzle as drizzleOnPostgresJs } from "drizzle-orm/postgres-js";
import knexOf from "knex";
import { CamelCasePlugin, Kysely, ParseJSONResultsPlugin, PostgresDialect, sql } from "kysely";
import pg from "pg";
import postgres from "postgres";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { catalogueOf } from "./catalogue.ts";
import { awkward, openPostgres } from "./databases.ts";

const [pglite, server] = await openPostgres();
const typeOf = (labels, name = "status") => pgEnum(defineEnum(labels), { name, schema: "shop" });
const wrap = (client) => ({ query: (text, values) => client.query(text, values) });

/**
 * Creates a client that sends each query over HTTP, as serverless drivers do. Its `transaction`
 * method always rejects, like one that expects a list of queries instead of a callback.
 */
async function httpDriver(pool) {
  const proxy = createServer(async (request, response) => {
    const { text, values } = await json(request);
    const reply = await pool.query(text, values).then(
      ({ rows }) => ({ rows }),
      (error) => ({ error: { ...error, message: error.message } }),
    );
    response.end(JSON.stringify(reply));
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  afterAll(() => proxy.close());
  return {
    async query(text, values) {
      const body = JSON.stringify({ text, values });
      const url = `http://127.0.0.1:${proxy.address().port}`;
      const { rows, error } = await (await fetch(url, { method: "POST", body })).json();
      if (error) throw Object.assign(new Error(error.message), error);
      return { rows };
    },
    transaction: () => Promise.reject(new Error("transaction() expects an array of queries")),
  };
}

const plain = (name, db, client, transaction?) => ({
  name,
  db,
  client,
  run: (on, text) => on.query(text),
  transaction,
});

const byBegin = (client) => async (work) => {
  await client.query("BEGIN");
  try {
    await work(client);
    await client.query("COMMIT");
  } catch (error) {
    await client.query("ROLLBACK");
    throw error;
  }
};

const drizzled = (driver, db, client) => ({
  name: `Drizzle on ${driver}`,
  db,
  client,
  async run(on, text) {
    const result = await on.execute(text);
    return { rows: [...(result.rows ?? result)] };
  },
  transaction: (work) => client.transaction(work),
});

async function serverClients(db) {
  const connection = await db.connect();
  const wrapped = wrap(await db.connect());
  const js = postgres(db.url, { onnotice() {}, transform: postgres.camel, max: 4 });
  const kysely = new Kysely({
    dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: db.url, max: 4 }) }),
    plugins: [new CamelCasePlugin(), new ParseJSONResultsPlugin()],
  });
  const knex = knexOf({ client: "pg", connection: db.url, pool: { min: 0, max: 4 } });
  const underDrizzle = postgres(db.url, { onnotice() {}, max: 4 });
  afterAll(() => Promise.all([js.end(), underDrizzle.end(), kysely.destroy(), knex.destroy()]));
  return [
    plain("a pool", db, db.pool()),
    plain("a wrapper of a pool", db, wrap(db.pool())),
    plain("a connection", db, connection, byBegin(connection)),
    plain("a wrapper of a connection", db, wrapped, byBegin(wrapped)),
    plain("an HTTP driver", db, await httpDriver(db.pool())),
    drizzled("node-postgres", db, drizzleOnPg(db.pool())),
    drizzled("postgres.js", db, drizzleOnPostgresJs(underDrizzle)),
    {
      name: "postgres.js",
      db,
      client: js,
      run: async (on, text) => ({ rows: [...(await on.unsafe(text))] }),
      transaction: (work) => js.begin(work),
    },
    {
      name: "Kysely",
      db,
      client: kysely,
      run: (on, text) => sql.raw(text).execute(on),
      transaction: (work) => kysely.transaction().execute(work),
    },
    {
      name: "Knex",
      db,
      client: knex,
      run: (on, text) => on.raw(text),
      transaction: (work) => knex.transaction(work),
    },
  ];
}

const clients = [
  plain("PGlite", pglite, pglite.client, (work) => pglite.client.transaction(work)),
  plain("a wrapper of PGlite", pglite, wrap(pglite.client), byBegin(wrap(pglite.client))),
  drizzled("PGlite", pglite, drizzleOnPGlite(pglite.client)),
  ...(server ? await serverClients(server) : []),
];

const after = typeOf(["b", "c"]);
const hints = { rename: { a: "c" }, replace: { gone: "b" } };
const rowsIn = (db) => db.column("SELECT s::text FROM shop.t ORDER BY id");

async function prepare(db) {
  await db.reset();
  await db.exec(`${typeOf(["a", "b", "gone"]).create()}
    CREATE TABLE shop.t (id int, s shop.status DEFAULT 'a'); INSERT INTO shop.t VALUES (1, 'a'), (2, 'gone');
    CREATE VIEW shop.v AS SELECT s, '{}'::jsonb ? 'key' AS has FROM shop.t; CREATE TABLE shop.log (id int)`);
}

// Makes every DROP TYPE fail. Planning cannot foresee that, so a migration that replaces the type
// fails midway, after it has renamed the labels.
const failWhileApplying = (db) =>
  db.exec(`
    CREATE FUNCTION shop.fail() RETURNS event_trigger LANGUAGE plpgsql AS
      $$ BEGIN RAISE 'not today' USING ERRCODE = '23514', CONSTRAINT = 'freeze'; END $$;
    CREATE EVENT TRIGGER fail ON ddl_command_end WHEN TAG IN ('DROP TYPE') EXECUTE FUNCTION shop.fail()`);

/** Keeps inserting rows while `work` runs, and returns how many inserts reported success. */
async function whileWriting(insert, work) {
  let isDone = false;
  let count = 0;
  const writers = Array.from({ length: 2 }, async () => {
    while (!isDone) {
      await insert("INSERT INTO shop.log VALUES (1)");
      count++;
    }
  });
  await work().finally(() => {
    isDone = true;
  });
  await Promise.all(writers);
  return count;
}

describe.each(clients)("through $name", ({ db, client, run, transaction }) => {
  beforeEach(() => prepare(db));
  const logged = async () => (await db.column("SELECT count(*)::int FROM shop.log"))[0];
  const settings = async (on) =>
    (
      await run(
        on,
        "SELECT name, setting FROM pg_settings WHERE context = 'user' AND name NOT LIKE 'plpgsql.%' ORDER BY 1",
      )
    ).rows;
  async function failTwice(on) {
    await expect(migrate(on, after)).rejects.toThrow(MigrationError);
    await expect(migrate(on, after, hints)).rejects.toThrow(/^not today$/);
  }

  test("a rebuild runs what was planned, and leaves no setting", async () => {
    const before = await settings(client);
    const planned = await planMigration(client, after, hints);
    expect(planned).toEqual(await planMigration(db.client, after, hints));
    expect(await migrate(client, after, hints)).toEqual(planned);
    expect(await rowsIn(db)).toEqual(["c", "b"]);
    expect((await migrate(client, after, hints)).statements).toEqual([]);
    expect(await settings(client)).toEqual(before);
  });

  test("awkward labels and names arrive whole", async () => {
    const labels = [...awkward, "\\?", "$$", "<hex>&", ":name"];
    for (const order of [labels, labels.toReversed()]) {
      const type = typeOf(
        order.map((label, index) => [`name${index}`, label]),
        "it's $1 \\?",
      );
      await migrate(client, type);
      expect(await db.column(`SELECT unnest(enum_range(NULL::${type.identifier}))::text`)).toEqual(
        order,
      );
    }
  });

  test("an error of Postgres's is a MigrationError, and nothing has changed", async () => {
    await failWhileApplying(db);
    const untouched = await catalogueOf(db);
    const error = await migrate(client, after, hints).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(MigrationError);
    expect(error).toMatchObject({ message: "not today", code: "23514", cause: { code: "23514" } });
    expect([await catalogueOf(db), await rowsIn(db)]).toEqual([untouched, ["a", "gone"]]);
  });

  test("a failure loses none of the writes that share the client", async () => {
    await failWhileApplying(db);
    const count = await whileWriting(
      (text) => run(client, text),
      () => failTwice(client),
    );
    expect(await logged()).toBe(count);
  });

  describe.runIf(transaction)("in the caller's transaction", () => {
    test("it commits nothing, and keeps the caller's settings", async () => {
      const work = transaction(async (inner) => {
        await run(inner, "SET LOCAL search_path = shop");
        await run(inner, "SET LOCAL lock_timeout = 1234");
        const before = await settings(inner);
        await migrate(inner, typeOf(["b", "c", "d"]), hints);
        expect(await settings(inner)).toEqual(before);
        await run(inner, "INSERT INTO t VALUES (3, 'd')");
        throw new Error("changed my mind");
      });
      await expect(work).rejects.toThrow("changed my mind");
      expect(await rowsIn(db)).toEqual(["a", "gone"]);
    });

    test("a failure leaves it usable, with all its writes", async () => {
      await failWhileApplying(db);
      let count = 0;
      await transaction(async (inner) => {
        count = await whileWriting(
          (text) => run(inner, text),
          () => failTwice(inner),
        );
      });
      expect([await logged(), await rowsIn(db)]).toEqual([count, ["a", "gone"]]);
    });

    test.each(["PE001", "PE002"])("a statement's refusal with %s is thrown", async (code) => {
      await db.exec(`
        CREATE FUNCTION shop.refuse() RETURNS event_trigger LANGUAGE plpgsql AS
          $$ BEGIN RAISE 'No' USING ERRCODE = '${code}'; END $$;
        CREATE EVENT TRIGGER refuse ON ddl_command_end WHEN TAG IN ('ALTER TYPE') EXECUTE FUNCTION shop.refuse()`);
      await transaction((inner) =>
        expect(migrate(inner, typeOf(["a", "b", "gone", "d"]))).rejects.toMatchObject({ code }),
      );
    });

    test("a label that it added does not stop a rebuild", async () => {
      await transaction(async (inner) => {
        await migrate(inner, typeOf(["a", "b", "gone", "c"]));
        await migrate(inner, typeOf(["a", "c"]), { replace: { gone: "c" } });
      });
      expect(await rowsIn(db)).toEqual(["a", "c"]);
    });

    test.each(["REPEATABLE READ", "SERIALIZABLE"])("%s refuses only a rebuild", async (level) => {
      await transaction(async (inner) => {
        await run(inner, `SET TRANSACTION ISOLATION LEVEL ${level}`);
        await expect(migrate(inner, after, hints)).rejects.toMatchObject({
          name: "MigrationError",
          message: expect.stringContaining("in a REPEATABLE READ or SERIALIZABLE transaction"),
        });
        await migrate(inner, typeOf(["c", "b", "gone", "d"]), { rename: hints.rename });
      });
      expect(await rowsIn(db)).toEqual(["c", "gone"]);
    });

    test("runs at once take turns", async () => {
      await transaction(async (inner) => {
        const plans = await Promise.all(
          [1, 2, 3].map(() =>
            migrate(typeof inner.query === "function" ? wrap(inner) : inner, after, hints),
          ),
        );
        expect(plans.map(({ statements }) => statements.length > 0).filter(Boolean)).toHaveLength(
          1,
        );
      });
      expect(await rowsIn(db)).toEqual(["c", "b"]);
    });
  });

  test.runIf(db === server)("a lock timeout keeps its code", async () => {
    await db.exec("BEGIN; LOCK shop.t");
    const error = await migrate(client, after, { ...hints, lockTimeout: 20 }).catch((e) => e);
    await db.exec("ROLLBACK");
    expect(error).toMatchObject({ name: "MigrationError", code: "55P03" });
  });
});

describe.runIf(server)("on a Postgres server", () => {
  beforeEach(() => prepare(server));
  const all = clients.filter(({ db }) => db === server).map(({ client }) => client);

  test("runs through every client at once apply each change once", async () => {
    for (const type of [
      after,
      typeOf(["b", "c", "d"]),
      typeOf(["d", "c", "b"]),
      typeOf(["x"], "new"),
    ]) {
      const plans = await Promise.all(all.map((client) => migrate(client, type, hints)));
      expect(plans.filter(({ statements }) => statements.length > 0)).toHaveLength(1);
    }
    expect(await rowsIn(server)).toEqual(["c", "b"]);
  });

  test("runs take turns through a client that hides Postgres's codes", async () => {
    const pool = server.pool();
    const hiding = () => ({
      query: (text) => pool.query(text).catch(({ message }) => Promise.reject(new Error(message))),
    });
    const plans = await Promise.all([1, 2, 3].map(() => migrate(hiding(), after, hints)));
    expect(plans.filter(({ statements }) => statements.length > 0)).toHaveLength(1);
  });

  test("runs for different types at once all finish", async () => {
    const pool = server.pool();
    const names = Array.from({ length: 12 }, (_, index) => `type${index}`);
    await Promise.all(names.map((name) => migrate(wrap(pool), typeOf(["a"], name))));
    expect(await server.column("SELECT typname FROM pg_type WHERE typtype = 'e'")).toEqual(
      expect.arrayContaining(names),
    );
  });

  test("a run waits for another's open transaction, beyond its lock timeout", async () => {
    await server.exec("BEGIN");
    await migrate(server.client, after, hints);
    const waiting = migrate(wrap(server.pool()), after, { ...hints, lockTimeout: 1 });
    await server.exec("SELECT pg_sleep(0.1); COMMIT");
    expect((await waiting).statements).toEqual([]);
  });

  test.each([
    ["PE001", { objects: ["view one", "view two"], message: "No:\n  view one\n  view two" }, 1],
    ["PE002", { objects: [] }, 5],
  ])("a statement that raises %s", async (code, expected, attempts) => {
    await server.exec(`
      CREATE SEQUENCE shop.attempts;
      CREATE FUNCTION shop.refuse() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN
        PERFORM nextval('shop.attempts');
        RAISE 'No:' USING ERRCODE = '${code}', DETAIL = E'view one\\nview two';
      END $$;
      CREATE EVENT TRIGGER refuse ON ddl_command_end WHEN TAG IN ('ALTER TYPE') EXECUTE FUNCTION shop.refuse()`);
    for (const client of all) {
      await expect(migrate(client, typeOf(["a", "b", "gone", "d"]))).rejects.toMatchObject(
        expected,
      );
    }
    expect(await server.column("SELECT last_value::int FROM shop.attempts")).toEqual([
      attempts * all.length,
    ]);
  });

  test("many registrations on a pool share one listener", async () => {
    const pool = server.pool();
    const types = Array.from({ length: 12 }, (_, n) => typeOf({ [`name${n}`]: "x" }, `type${n}`));
    for (const type of types) {
      await pool.query(type.create());
      await registerEnum(pool, type);
    }
    expect(pool.listenerCount("acquire")).toBe(1);
    const { rows } = await pool.query(`SELECT ${types.map((type) => `'x'::${type.identifier}`)}`);
    expect(Object.values(rows[0])).toEqual(types.map((type) => type.enum.names[0]));
  });
});

test("something that is no client is refused by name", async () => {
  for (const client of [{}, { query: {} }])
    await expect(migrate(client, after)).rejects.toThrow("Expected a client of node-postgres");
  await expect(migrate({ query: async () => ({}) }, after)).rejects.toThrow("to give { rows }");
});
