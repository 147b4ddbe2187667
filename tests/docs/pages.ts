// The pages of the manual, and those of their parts that hold examples.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { moduleOf } from "./examples.ts";
import { fileOf, project } from "./project.ts";

export const root = join(import.meta.dirname, "../..");
export const pages = globSync(["*.md", "docs/**/*.md", "packages/*/README.md"], { cwd: root }).map(
  (page) => [page, readFileSync(join(root, page), "utf8")],
);
// On these pages each block is a program of its own, with its own database.
const SEPARATE = ["docs/sql.md", "docs/migrations.md"];
export const examples = pages
  // The tools suite runs the examples of these pages.
  .filter(
    ([page]) => !["docs/tools.md", "docs/recipes.md", "docs/migration-files.md"].includes(page),
  )
  .flatMap(([page, markdown]) =>
    SEPARATE.includes(page)
      ? markdown.split(/^(?=```ts)/m).map((part, index) => [`${page} ${index}`, part])
      : [[page, markdown]],
  )
  .filter(([, markdown]) => moduleOf(markdown));
export const projectOf = (name, pages) =>
  project(
    name,
    pages.map(([page, markdown]) => [fileOf(page), moduleOf(markdown)]),
  );

/** Whether an example starts a database, which takes seconds. */
export const startsDatabase = ([, markdown]) => moduleOf(markdown).includes("@electric-sql/pglite");
