// Each section of docs/tools.md is a program of its own, run here because its tools are installed here.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { moduleOf } from "../docs/examples.ts";
import { compile, fileOf, project, run } from "../docs/project.ts";

const page = readFileSync(new URL("../../docs/tools.md", import.meta.url), "utf8");
const sections = page
  .split(/^## /m)
  .map((section) => [fileOf(section.split("\n")[0]), moduleOf(section)])
  .filter(([, code]) => code);
const folder = project("manual", sections, import.meta.dirname);

test("every set-up compiles", () => {
  expect(sections.length).toBeGreaterThan(5);
  expect(compile(folder)).toBe("ok");
});

test.each(sections.map(([file]) => file))("%s runs as it says", (file) => {
  expect(run(folder, file)).toBe("ok");
});
