import { existsSync, globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { moduleOf } from "./examples.ts";
import { compile, fileOf, project, run } from "./project.ts";

const root = join(import.meta.dirname, "../..");
const pages = globSync(["*.md", "docs/*.md", "packages/*/README.md"], { cwd: root }).map((page) => [
  page,
  readFileSync(join(root, page), "utf8"),
]);
// On these pages each block is a program of its own, with its own database.
const SEPARATE = ["docs/sql.md", "docs/migrations.md"];
const examples = pages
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
const projectOf = (name, pages) =>
  project(
    name,
    pages.map(([page, markdown]) => [fileOf(page), moduleOf(markdown)]),
  );

const manual = projectOf("manual", examples);

test("every example compiles", () => {
  expect(examples.length).toBeGreaterThan(10);
  expect(compile(manual)).toBe("ok");
});

test.each(examples.map(([page]) => page))("the examples in %s run as they say", (page) => {
  expect(run(manual, fileOf(page))).toBe("ok");
});

test("a broken example fails", () => {
  const block = (code) => `\`\`\`ts\n${code}\n\`\`\``;
  const broken = projectOf("broken", [
    ["type", block('const n: number = "1";')],
    ["value", block("1 + 1; // => 3")],
    ["throw", block('JSON.parse("1"); // throws Unexpected')],
  ]);
  expect(compile(broken)).toMatch("TS2322");
  for (const page of ["value", "throw"])
    expect(run(broken, fileOf(page))).toMatch("AssertionError");
});

test.each(pages)("the links in %s lead somewhere", (page, markdown) => {
  const slugs = (text) =>
    [...text.matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const dead = [
    ...markdown.replace(/```.*?```/gs, "").matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g),
  ].filter(([, path, anchor]) => {
    const target = path ? join(root, dirname(page), path) : join(root, page);
    return !existsSync(target) || (anchor && !slugs(readFileSync(target, "utf8")).includes(anchor));
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});
