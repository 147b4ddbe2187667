// Most of PGlite's start goes into making an empty database, so one is made once and kept on disk.
import { hash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { afterAll } from "vitest";

// The path at which pnpm installs PGlite holds its version.
const installed = createRequire(import.meta.url).resolve("@electric-sql/pglite");
const folder = join(import.meta.dirname, ".generated");
const dump = join(folder, `empty-${hash("sha1", installed)}.tar`);

async function writeDump() {
  const empty = await PGlite.create();
  const files = await empty.dumpDataDir("none");
  await empty.close();
  // Another worker must never read half of the file.
  const unfinished = join(folder, randomUUID());
  mkdirSync(folder, { recursive: true });
  writeFileSync(unfinished, await files.bytes());
  renameSync(unfinished, dump);
}

/** A new and empty PGlite, which is closed after the file's tests. */
export async function openPglite() {
  if (!existsSync(dump)) await writeDump();
  const pglite = await PGlite.create({ loadDataDir: new Blob([readFileSync(dump)]) });
  afterAll(() => pglite.close());
  return pglite;
}
