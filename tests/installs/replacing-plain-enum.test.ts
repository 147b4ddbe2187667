// A module that was written for the plain enum works when only that call and its import change.
import { expect, test } from "vitest";
import { read, root, run } from "./support/commands.ts";
import { compile, NODE_TYPES } from "./support/compile.ts";
import { project, ROOT_TARBALL } from "./support/projects.ts";

test.each([
  ["z.nativeEnum", "zod@3.25.76", "zod-3.ts", "polyenum/zod/v3"],
  ["z.enum", "zod@4.3.6", "zod-4.ts", "polyenum/zod"],
])("%s on %s", (call, zod, file, entry) => {
  const folder = project(`swap on ${zod}`, ROOT_TARBALL, zod);
  const before = read(import.meta.dirname, "swap", file);
  const after = `import { enumOf } from "${entry}";\n${before.replaceAll(`${call}(`, "enumOf(")}`;
  const files = {
    "before.mts": before,
    "before.cts": before,
    "after.mts": after,
    "after.cts": after,
  };
  expect(
    compile(folder, files, { ...NODE_TYPES, skipLibCheck: true, declaration: true }, root),
  ).toEqual([]);

  // Each module makes its own assertions, and then prints what "10" parses to.
  for (const extension of ["mjs", "cjs"]) {
    expect(run(folder, process.execPath, [`out/before.${extension}`])).toBe("undefined");
    expect(run(folder, process.execPath, [`out/after.${extension}`])).toBe("10");
  }
});
