// Runs the examples in tests/released that need third-party tools. The examples are copied into
// this folder, because the tools are installed only here.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe } from "vitest";
import { openServer } from "../sql/databases.ts";
import { testMigrationFiles, testRecipes, testToolSetUps } from "./programs.ts";

const released = join(import.meta.dirname, "../released");
const releasesOf = (page) => globSync(`${page}-*`, { cwd: released });
const read = (release, file) => readFileSync(join(released, release, file), "utf8");
const programsOf = (release) =>
  globSync("*.ts", { cwd: join(released, release) }).map((file) => [file, read(release, file)]);
const server = await openServer();

describe.each(releasesOf("tools"))("%s", (release) => testToolSetUps(release, programsOf(release)));

describe.each(releasesOf("recipes"))("%s", (release) =>
  testRecipes(release, programsOf(release), read(release, "schema.prisma"), server),
);

describe.each(releasesOf("migration-files"))("%s", (release) =>
  testMigrationFiles(release, programsOf(release), server),
);
