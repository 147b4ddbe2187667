// Lists the Markdown pages of the manual, and the examples on those pages that the docs tests run.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { moduleOf } from "./examples.ts";
import { fileOf, project } from "./project.ts";

export const root = join(import.meta.dirname, "../..");
export const pages = globSync(["*.md", "docs/**/*.md", "packages/*/README.md"], { cwd: root }).map(
  (page) => [page, readFileSync(join(root, page), "utf8")],
);
// On these pages, each code block is a separate program with its own database.
const SEPARATE = ["docs/sql.md", "docs/migrations.md"];
export const examples = pages
  // tests/tools/docs.test.ts runs the examples on these pages, because the tools that they import
  // are installed only there.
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

/** Checks whether an example starts a database, which takes several seconds. */
export const startsDatabase = ([, markdown]) => moduleOf(markdown).includes("@electric-sql/pglite");
