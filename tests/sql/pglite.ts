// PGlite spends most of its start-up time creating an empty database. So the tests create that
// database once, save it to disk, and start each PGlite from the saved copy.
import { hash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { afterAll } from "vitest";

// pnpm puts PGlite's version in this path, so each version gets its own saved database.
const installed = createRequire(import.meta.url).resolve("@electric-sql/pglite");
const folder = join(import.meta.dirname, ".generated");
const dump = join(folder, `empty-${hash("sha1", installed)}.tar`);

async function writeDump() {
  const empty = await PGlite.create();
  const files = await empty.dumpDataDir("none");
  await empty.close();
  // The file is written under another name and then renamed, so that a test running in parallel
  // never reads it half written.
  const unfinished = join(folder, randomUUID());
  mkdirSync(folder, { recursive: true });
  writeFileSync(unfinished, await files.bytes());
  renameSync(unfinished, dump);
}

/** Opens a new, empty PGlite database, which is closed after the calling file's tests. */
export async function openPglite() {
  if (!existsSync(dump)) await writeDump();
  const pglite = await PGlite.create({ loadDataDir: new Blob([readFileSync(dump)]) });
  afterAll(() => pglite.close());
  return pglite;
}
