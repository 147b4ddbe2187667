// The tests for the examples of the three pages that need this suite's tools. They serve both today's
// manual and the released ones. A program is a file name with its code.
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
    // Generating needs no engine, but Prisma downloads one unless it is given a path.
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
    // Node does not run decorators.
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
