// Each section of these pages is a program of its own, run here because its tools are installed here.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { moduleOf } from "../docs/examples.ts";
import { compile, fileOf, project, run } from "../docs/project.ts";
import { openServer } from "../sql/databases.ts";

const read = (page) => readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8");
const sectionsOf = (page) =>
  read(page)
    .split(/^## /m)
    .map((section) => [fileOf(section.split("\n")[0]), moduleOf(section)])
    .filter(([, code]) => code);
const server = await openServer();

describe("tools.md", () => {
  const sections = sectionsOf("tools.md");
  const folder = project("manual", sections, import.meta.dirname);

  test("every set-up compiles", () => {
    expect(sections.length).toBeGreaterThan(5);
    expect(compile(folder)).toBe("ok");
  });

  test.each(sections.map(([file]) => file))("%s runs as it says", (file) => {
    expect(run(folder, file)).toBe("ok");
  });
});

describe("recipes.md", () => {
  const sections = sectionsOf("recipes.md");
  const folder = project("recipes", sections, import.meta.dirname);
  const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };

  beforeAll(() => {
    const path = join(folder, "tsconfig.json");
    const config = JSON.parse(readFileSync(path, "utf8"));
    Object.assign(config.compilerOptions, decorators);
    writeFileSync(path, JSON.stringify(config));

    const [schema] = /^generator client .*?(?=^```)/ms.exec(read("recipes.md"));
    writeFileSync(join(folder, "schema.prisma"), schema);
    const prisma = join(import.meta.dirname, "node_modules/prisma/build/index.js");
    // Generating needs no engine, but Prisma downloads one unless it is given a path.
    const offline = { CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
    const env = { ...process.env, ...offline };
    execFileSync(process.execPath, [prisma, "generate"], { cwd: folder, env, timeout: 50_000 });
  }, 60_000);

  test("every recipe compiles", () => {
    expect(sections.length).toBeGreaterThan(5);
    expect(compile(folder)).toBe("ok");
  });

  test.for(sections)("%s runs as it says", async ([file, code], { skip }) => {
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
});

describe("migration-files.md", () => {
  const sections = sectionsOf("migration-files.md");
  const folder = project("migration-files", sections, import.meta.dirname);

  test("every recipe compiles", () => {
    expect(sections).toHaveLength(3);
    expect(compile(folder)).toBe("ok");
  });

  test.for(sections)("%s replays from an empty database", async ([file], { skip }) => {
    skip(!server, "needs a Postgres server");
    await server.reset();
    vi.stubEnv("DATABASE_URL", server.url);
    expect(run(folder, file)).toBe("ok");
  });
});
