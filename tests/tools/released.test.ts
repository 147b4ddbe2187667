// The examples of each released docs/tools.md. They are copied here, where their tools are installed.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, project, run } from "../docs/project.ts";

const released = join(import.meta.dirname, "../released");

describe.each(globSync("tools-*", { cwd: released }))("%s", (release) => {
  const files = globSync("*.ts", { cwd: join(released, release) });
  const modules = files.map((file) => [file, readFileSync(join(released, release, file), "utf8")]);
  const folder = project(release, modules, import.meta.dirname);

  test("still compiles", () => {
    expect(compile(folder)).toBe("ok");
  });

  test.each(files)("%s still runs as it says", (file) => {
    expect(run(folder, file)).toBe("ok");
  });
});
