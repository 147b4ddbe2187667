// Checks that TypeScript finds the types of every entry under each `moduleResolution` setting.
import { beforeAll, describe, expect, test } from "vitest";
import { manifestOf, PACKAGES, root } from "./support/commands.ts";
import { compile } from "./support/compile.ts";
import { locked, project, ROOT_TARBALL, tarball } from "./support/projects.ts";
import { typedModule, VALIDATORS } from "./support/validators.ts";

const { exports, peerDependencies } = manifestOf(root);
const peers = Object.keys(peerDependencies).map(locked);

// Each module has a `@ts-expect-error` line to prove that the types were found. If an import, or a
// type that it refers to, fell back to `any`, the expected error would be missing and compiling
// would fail.
const MODULES = {
  ...Object.fromEntries(VALIDATORS.map((validator) => [validator.entry, typedModule(validator)])),
  core: `import { defineEnum } from "@polyenum/core";
export const name: "a" = defineEnum({ a: 0 }).parse(0);
// @ts-expect-error
export const other: "b" = defineEnum({ a: 0 }).parse(0);`,
  ...Object.fromEntries(
    ["core/adapter", "typebox/fastify", "sql", "sql/drizzle", "sql/pg"].map((entry) => [
      entry,
      `import * as A from "@polyenum/${entry}";
declare const some: (typeof A)[keyof typeof A];
// @ts-expect-error
export const none: null = some;`,
    ]),
  ),
};

test("there is a module for every entry", () => {
  const paths = Object.keys(MODULES).map((entry) => `./${entry}`.replace("/core", ""));
  expect(paths.sort()).toEqual(Object.keys(exports).sort());
});

// These tests use TypeScript 5.9, because TypeScript 7 no longer supports `node10` resolution.
let compiler = "";
beforeAll(() => {
  compiler = project("TypeScript 5.9 for resolution", "typescript@5.9");
});

describe.each([
  ["polyenum", [ROOT_TARBALL], (code) => code.replace(/"@polyenum(\/core)?/g, '"polyenum')],
  ["@polyenum/*", PACKAGES.map(tarball), (code) => code],
])("%s", (title, tarballs, rename) => {
  let folder = "";
  beforeAll(() => {
    folder = project(`resolution of ${tarballs.length} ${title}`, ...tarballs, ...peers);
  });

  test.each([
    ["node10", "commonjs", "ts"],
    ["node16", "node16", "mts"],
    ["node16", "node16", "cts"],
    ["nodenext", "nodenext", "mts"],
    ["nodenext", "nodenext", "cts"],
    ["bundler", "esnext", "ts"],
  ])("has types under %s, with module %s, in a .%s file", (moduleResolution, module, extension) => {
    // TypeBox 1.x is ESM only, and under `node16` a CommonJS file cannot import an ES module.
    const lacksTypeBox1 = module === "node16" && extension === "cts";
    const files = Object.entries(MODULES)
      .filter(([entry]) => !(lacksTypeBox1 && entry === "typebox/v1"))
      .map(([entry, code]) => [`${entry}.${extension}`, rename(code)]);
    const options = { moduleResolution, module, noEmit: true, skipLibCheck: true };
    expect(compile(folder, Object.fromEntries(files), options, compiler)).toEqual([]);
  });
});
