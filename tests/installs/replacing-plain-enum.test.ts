// Checks that a module written for the plain enum still compiles and runs after `enumOf` replaces
// the plain enum, with no change except those calls and one import. The modules are in the swap
// folder.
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

  // Each module makes its own assertions, and then prints the result of parsing "10". The plain
  // enum refuses that text, and `enumOf` casts it to the member 10.
  for (const extension of ["mjs", "cjs"]) {
    expect(run(folder, process.execPath, [`out/before.${extension}`])).toBe("undefined");
    expect(run(folder, process.execPath, [`out/after.${extension}`])).toBe("10");
  }
});
