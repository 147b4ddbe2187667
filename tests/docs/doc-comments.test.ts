import { describe, expect, test, vi } from "vitest";
import { openServer } from "../sql/databases.ts";
import { entries } from "../support/entries.ts";
import { docCommentsOf, poorHovers } from "./doc-comments.ts";
import { compile, fileOf, project, run } from "./project.ts";

const server = await openServer();

describe.each(entries.map(({ name }) => name))("the doc comments of %s", (entry) => {
  test("show a sentence and an example for each function, and the examples hold", ({ skip }) => {
    const comments = docCommentsOf(import.meta.dirname, entry);
    expect(comments.functions).not.toEqual([]);
    expect(poorHovers(import.meta.dirname, comments)).toEqual([]);

    const file = fileOf(entry);
    const folder = project(file.replace(".ts", ""), [[file, comments.code]]);
    expect(compile(folder)).toBe("ok");

    skip(comments.code.includes("DATABASE_URL") && !server, "needs a Postgres server");
    vi.stubEnv("DATABASE_URL", server?.url);
    expect(run(folder, file)).toBe("ok");
  });
});

test("a function without a doc comment would be caught", () => {
  const code = "function bare() {}\nbare();";
  expect(poorHovers(import.meta.dirname, { functions: ["bare", "unused"], code })).toEqual([
    "bare in: bare() {}",
    "bare in: bare();",
    "no example uses unused",
  ]);
});
