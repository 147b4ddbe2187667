// Defines the tests for the examples in docs/tools.md, docs/recipes.md and docs/migration-files.md.
// docs.test.ts runs them on the current manual, and released.test.ts runs them on the released
// manuals. Each "program" is a pair of a file name and its code.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5";
import { beforeAll, expect, test, vi } from "vitest";
import { compile, project, run } from "../docs/project.ts";

function testCompiles(folder, programs) {
  test("every example compiles", () => {
    expect(programs.length).toBeGreaterThan(2);
    expect(compile(folder)).toBe("ok");
  });
}

export function testToolSetUps(name, programs) {
  const folder = project(name, programs, import.meta.dirname);
  testCompiles(folder, programs);

  test.each(programs.map(([file]) => file))("%s runs as it says", (file) => {
    expect(run(folder, file)).toBe("ok");
  });
}

export function testRecipes(name, programs, prismaSchema, server) {
  const folder = project(name, programs, import.meta.dirname);
  const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };

  beforeAll(() => {
    const path = join(folder, "tsconfig.json");
    const config = JSON.parse(readFileSync(path, "utf8"));
    Object.assign(config.compilerOptions, decorators);
    writeFileSync(path, JSON.stringify(config));

    writeFileSync(join(folder, "schema.prisma"), prismaSchema);
    const prisma = join(import.meta.dirname, "node_modules/prisma/build/index.js");
    // `prisma generate` needs no engine, but Prisma downloads one unless it is given an engine's
    // path. The path of Node serves as a placeholder.
    const offline = { CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
    const env = { ...process.env, ...offline };
    execFileSync(process.execPath, [prisma, "generate"], { cwd: folder, env, timeout: 50_000 });
  }, 60_000);
  testCompiles(folder, programs);

  test.for(programs)("%s runs as it says", async ([file, code], { skip }) => {
    if (code.includes("DATABASE_URL")) {
      skip(!server, "needs a Postgres server");
      await server.reset();
      await server.exec("CREATE TABLE orders (id serial PRIMARY KEY, status integer)");
      vi.stubEnv("DATABASE_URL", server.url);
    }
    // Node cannot run decorators, so TypeScript first compiles the example to JavaScript.
    const compilerOptions = { ...decorators, target: "es2022", module: "esnext" };
    const script = file.replace(/ts$/, "js");
    writeFileSync(join(folder, script), ts.transpile(code, compilerOptions));
    expect(run(folder, script)).toBe("ok");
  });
}

export function testMigrationFiles(name, programs, server) {
  const folder = project(name, programs, import.meta.dirname);
  testCompiles(folder, programs);

  test.for(programs)("%s replays from an empty database", async ([file], { skip }) => {
    skip(!server, "needs a Postgres server");
    await server.reset();
    vi.stubEnv("DATABASE_URL", server.url);
    expect(run(folder, file)).toBe("ok");
  });
}
