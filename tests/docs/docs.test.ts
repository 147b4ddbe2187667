// Compiles and runs the manual's examples, and checks the links and file names in the manual.
import { existsSync, globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { examples, pages, projectOf, root, startsDatabase } from "./pages.ts";
import { compile, fileOf, run } from "./project.ts";

const manual = projectOf("manual", examples);

test("every example compiles", () => {
  expect(examples.length).toBeGreaterThan(10);
  expect(compile(manual)).toBe("ok");
});

// The examples that start a database are slow, so database-examples.test.ts runs them.
const quick = examples.filter((example) => !startsDatabase(example));

test.each(quick.map(([page]) => page))("the examples in %s run as they say", (page) => {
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

test("each file that CONTRIBUTING.md names exists", () => {
  const exclude = ["**/node_modules", "**/dist"];
  const files = globSync(["*.ts", "{packages,tests}/**/*.ts"], { cwd: root, exclude });
  const named = readFileSync(join(root, "CONTRIBUTING.md"), "utf8").match(
    /(?<=`)[\w./-]+\.ts(?=`)/g,
  );
  expect(named.length).toBeGreaterThan(50);
  const exists = (name) =>
    files.some((file) => `/${file.replaceAll("\\", "/")}`.endsWith(`/${name}`));
  expect(named.filter((name) => !exists(name))).toEqual([]);
});
