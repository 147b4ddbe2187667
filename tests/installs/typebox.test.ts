// Tests the behaviour of the TypeBox adapter that shows only when the package is installed in a
// project.
import { expect, test } from "vitest";
import { attempt, read, root } from "./support/commands.ts";
import { compile } from "./support/compile.ts";
import { emptyProject, install, locked, project, tarball, write } from "./support/projects.ts";

const ours = () => [tarball("core"), tarball("typebox")];

test("a generic helper's declarations name only TypeBox's types", () => {
  const folder = project("helpers", ...ours(), locked("@sinclair/typebox"), locked("typebox"));
  const helpers = (typebox, entry) => `import * as Type from "${typebox}";
import { enumOf } from "${entry}";
export const ofObject = <X extends Record<string, string>>(X: X) => Type.Object({ key: enumOf(X) });
export const ofList = <Member extends string>(list: readonly Member[]) => enumOf(list);`;
  const files = {
    "v0.ts": helpers("@sinclair/typebox", "@polyenum/typebox"),
    "v1.ts": helpers("typebox", "@polyenum/typebox/v1"),
  };
  expect(compile(folder, files, { declaration: true, skipLibCheck: true }, root)).toEqual([]);
  for (const file of ["out/v0.d.ts", "out/v1.d.ts"]) {
    expect(read(folder, file)).toMatch("TEnum<");
    expect(read(folder, file)).not.toMatch(/polyenum|\bany\b/);
  }
});

test("recordOf refuses a TypeBox 1.x that would leave its values undecoded", () => {
  const folder = emptyProject("TypeBox 1.3");
  install(folder, "--legacy-peer-deps", ...ours(), "typebox@1.3.37");
  write(folder, {
    "main.js": `import { recordOf } from "@polyenum/typebox/v1";
import Type from "typebox";
recordOf(["a"], Type.Number());`,
  });
  const { status, output } = attempt(folder, process.execPath, ["main.js"]);
  expect(status).toBe(1);
  expect(output).toMatch("TypeError: recordOf does not work with this release of typebox");
});
