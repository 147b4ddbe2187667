// Each `manual-*` folder holds the examples from the manual of one release, as programs. They
// represent the code that users wrote for that release, so never edit them. If an example fails,
// fix the library.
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
