// Runs the examples of tools.md, recipes.md and migration-files.md, whose tools are installed only
// in this folder. Each section of those pages is a separate program.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { moduleOf } from "../docs/examples.ts";
import { fileOf } from "../docs/project.ts";
import { openServer } from "../sql/databases.ts";
import { testMigrationFiles, testRecipes, testToolSetUps } from "./programs.ts";

const read = (page) => readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8");
const sectionsOf = (page) =>
  read(page)
    .split(/^## /m)
    .map((section) => [fileOf(section.split("\n")[0]), moduleOf(section)])
    .filter(([, code]) => code);
const server = await openServer();

test("the sections of each page are found", () => {
  expect(sectionsOf("tools.md").length).toBeGreaterThan(5);
  expect(sectionsOf("recipes.md").length).toBeGreaterThan(5);
  expect(sectionsOf("migration-files.md")).toHaveLength(3);
});

describe("tools.md", () => testToolSetUps("manual", sectionsOf("tools.md")));

describe("recipes.md", () => {
  const [prismaSchema] = /^generator client .*?(?=^```)/ms.exec(read("recipes.md"));
  testRecipes("recipes", sectionsOf("recipes.md"), prismaSchema, server);
});

describe("migration-files.md", () =>
  testMigrationFiles("migration-files", sectionsOf("migration-files.md"), server));
