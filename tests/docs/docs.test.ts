import { spawnSync } from "node:child_process";
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { moduleOf } from "./examples.ts";

const root = join(import.meta.dirname, "../..");
const pages = globSync(["*.md", "docs/*.md", "packages/*/README.md"], { cwd: root }).map((page) => [
  page,
  readFileSync(join(root, page), "utf8"),
]);
const examples = pages.filter(([, markdown]) => moduleOf(markdown));
const fileOf = (page) => `${page.replaceAll(/\W/g, "-")}.ts`;

/** Writes pages as modules, and gives a way to compile them all and to run one. */
function project(name, pages) {
  const folder = join(import.meta.dirname, ".generated", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [page, markdown] of pages)
    writeFileSync(join(folder, fileOf(page)), moduleOf(markdown));
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ extends: join(root, "tsconfig.types.json"), include: ["*.ts"] }),
  );
  function node(...args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: "utf8",
      timeout: 50_000,
    });
    return status === 0 ? "ok" : `${status}\n${stdout}${stderr}`;
  }
  return {
    compile: () => node(join(root, "node_modules/typescript/bin/tsc")),
    run: (page) => node(fileOf(page)),
  };
}

const manual = project("manual", examples);

test("every example compiles", () => {
  expect(examples.length).toBeGreaterThan(10);
  expect(manual.compile()).toBe("ok");
});

test.each(examples.map(([page]) => page))("the examples in %s run as they say", (page) => {
  expect(manual.run(page)).toBe("ok");
});

test("a broken example fails", () => {
  const block = (code) => `\`\`\`ts\n${code}\n\`\`\``;
  const broken = project("broken", [
    ["type", block('const n: number = "1";')],
    ["value", block("1 + 1; // => 3")],
    ["throw", block('JSON.parse("1"); // throws Unexpected')],
  ]);
  expect(broken.compile()).toMatch("TS2322");
  for (const page of ["value", "throw"]) expect(broken.run(page)).toMatch("AssertionError");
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
