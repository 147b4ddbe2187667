// Each `manual-*` folder holds the examples of a released manual, as programs. They stand for what
// users wrote against that release, so they are never edited: if one fails, fix the library.
import { globSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, run } from "../docs/project.ts";

describe.each(globSync("manual-*", { cwd: import.meta.dirname }))("%s", (release) => {
  const folder = join(import.meta.dirname, release);

  test("still compiles", () => {
    expect(compile(folder)).toBe("ok");
  });

  test.each(globSync("*.ts", { cwd: folder }))("%s still runs as it says", (file) => {
    expect(run(folder, file)).toBe("ok");
  });
});
