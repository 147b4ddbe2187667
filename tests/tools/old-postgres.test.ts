// Tests migrations on real Postgres servers that are older than the supported versions. Debian
// offers only one version of Postgres, so these servers come from conda-forge. The tests are
// skipped on a machine without micromamba.
import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineEnum } from "@polyenum/core";
import { findDrift, migrate, pgEnum, planMigration } from "@polyenum/sql";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const typeOf = (labels) => pgEnum(defineEnum(labels), { name: "status" });
const hasMicromamba = spawnSync("micromamba", ["--version"]).status === 0;
// Postgres refuses to run as root, so under root it runs as the user `nobody`.
const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

async function freePort() {
  const listener = createServer().listen(0, "127.0.0.1");
  await once(listener, "listening");
  const { port } = listener.address();
  await once(listener.close(), "close");
  return port;
}

describe.runIf(hasMicromamba).each([13, 14])("Postgres %i", (version) => {
  let folder: string;
  let pool: pg.Pool;
  const run = (program, ...args) =>
    execFileSync(join(folder, "server/bin", program), ["-D", "data", ...args], {
      ...user,
      cwd: folder,
    });

  beforeAll(async () => {
    folder = fs.mkdtempSync(join(tmpdir(), "polyenum-"));
    if (user.uid) fs.chownSync(folder, user.uid, user.gid);
    const source = ["--override-channels", "--channel", "conda-forge", `postgresql=${version}`];
    execFileSync("micromamba", [
      "create",
      "--yes",
      "--quiet",
      "--prefix",
      join(folder, "server"),
      ...source,
    ]);

    const port = await freePort();
    run("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync");
    run("pg_ctl", "-l", "log", "-o", `-h 127.0.0.1 -p ${port} -k ${folder}`, "-w", "start");
    pool = new pg.Pool({ host: "127.0.0.1", port, user: "postgres" }).on("error", () => {});
    await pool.query(`${typeOf(["a", "b"]).create()}
        CREATE TABLE t (s status); INSERT INTO t VALUES ('b')`);
  }, 300_000);

  afterAll(async () => {
    if (pool) {
      await pool.end();
      run("pg_ctl", "-m", "immediate", "stop");
    }
    fs.rmSync(folder, { recursive: true });
  });

  test("a migration that it cannot run names the version, and changes nothing", async () => {
    const connection = await pool.connect();
    await connection.query("BEGIN");
    for (const client of [pool, { query: (text) => pool.query(text) }, connection]) {
      for (const call of [planMigration, migrate]) {
        const error = await call(client, typeOf(["a"]), { replace: { b: "a" } }).catch((e) => e);
        expect(error.name).toBe("MigrationError");
        expect(error.message).toContain(`Postgres 15 or later, but the server runs ${version}.`);
      }
    }
    await connection.query("COMMIT");
    connection.release();
    expect((await pool.query("SELECT s FROM t")).rows).toEqual([{ s: "b" }]);
  });

  test("it still adds a label, and reports drift", async () => {
    const type = typeOf(["a", "b", "c"]);
    expect(await findDrift(pool, type)).toMatchObject([{ kind: "missing_label", label: "c" }]);
    await migrate(pool, type);
    expect(await findDrift(pool, type)).toEqual([]);
  });
});
