// Tests polyenum's type declarations with old versions of TypeScript, with large enums, and with
// pnpm's strict node_modules layout.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { manifestOf, PACKAGES, read, root, run } from "./support/commands.ts";
import { compile } from "./support/compile.ts";
import { emptyProject, locked, project, ROOT_TARBALL, tarball, write } from "./support/projects.ts";
import { schemasModule, typedModule, VALIDATORS } from "./support/validators.ts";

const peers = Object.keys(manifestOf(root).peerDependencies).map(locked);
const entriesOf = ({ name, exports }) =>
  Object.keys(exports)
    .filter((path) => path !== "./package.json")
    .map((path) => name + path.slice(1));
const ENTRIES = [
  manifestOf(root),
  ...PACKAGES.map((name) => manifestOf(root, "packages", name)),
].flatMap(entriesOf);

const modulesOf = (validators) =>
  Object.fromEntries(
    validators.map((validator) => [`${validator.entry}.mts`, typedModule(validator)]),
  );

let folder = "";
beforeAll(() => {
  folder = project("declarations", ROOT_TARBALL, ...PACKAGES.map(tarball), ...peers);
});

test("every entry compiles on TypeScript 5.4 with skipLibCheck off", () => {
  const compiler = project("TypeScript 5.4", "typescript@5.4");
  const all = ENTRIES.map((entry, index) => `export * as entry${index} from "${entry}";`).join(
    "\n",
  );
  // TypeBox 1.x is ESM only, and TypeScript 5.4 does not let a CommonJS file import an ES module.
  // So the CommonJS file leaves that entry out.
  const required = all.replace(/.*typebox\/v1.*/g, "");
  const files = { "all.mts": all, "all.cts": required, ...modulesOf(VALIDATORS) };
  write(folder, files);

  const ts = createRequire(join(compiler, "package.json"))("typescript");
  const paths = Object.keys(files).map((file) => join(folder, file));
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  const program = ts.createProgram(paths, options);
  // Drizzle's own declarations are skipped. They have errors, such as imports of drivers that are
  // not installed, and take most of a minute to check. The test uses the compiler's API because the
  // command line cannot skip a single package.
  const checked = program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes("/drizzle-orm/"));
  const errors = checked.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost(options))).toBe("");
  expect(
    checked.filter(({ fileName }) => /polyenum\/.*dist/.test(fileName)).length,
  ).toBeGreaterThanOrEqual(ENTRIES.length + required.match(/export/g).length);
});

test("TypeScript 5.0 needs skipLibCheck and a global NoInfer", () => {
  const compiler = project("TypeScript 5.0", "typescript@5.0");
  const files = {
    "no-infer.d.ts": "type NoInfer<T> = [T][T extends unknown ? 0 : never];",
    ...modulesOf(VALIDATORS),
  };
  expect(compile(folder, files, { noEmit: true, skipLibCheck: true }, compiler)).toEqual([]);
});

test.each(VALIDATORS)("an enum of 10,000 members compiles with $entry", (validator) => {
  const members = Array.from({ length: 10_000 }, (_, index) => `M${index}`);
  const code = typedModule(validator, members);
  // `plainOf` is left out for TypeBox 1.x. TypeBox types its own enum as a tuple, and TypeScript
  // cannot build a tuple of 10,000 members.
  const files = {
    "large.mts": validator.entry === "typebox/v1" ? code.replace(/.*plainOf.*/, "") : code,
  };
  expect(compile(folder, files, { noEmit: true, skipLibCheck: true }, root)).toEqual([]);
});

describe("a generic helper around enumOf emits its declarations", () => {
  let compilers = [];
  beforeAll(() => {
    compilers = [root, project("TypeScript 5.9 for helpers", "typescript@5.9")];
  });

  const helpers = (from) => `import { enumOf } from "${from}";
export function ofList<const T extends readonly [string, ...string[]]>(list: T) {
  return enumOf(list);
}
export function ofObject<T extends Record<string, string>>(object: T) {
  return enumOf(object);
}`;

  test.each(VALIDATORS)("with $entry", ({ entry }) => {
    const files = {
      "helpers-of-package.mts": helpers(`@polyenum/${entry}`),
      "helpers-of-tarball.mts": helpers(`polyenum/${entry}`),
    };
    for (const compiler of compilers) {
      expect(compile(folder, files, { declaration: true, skipLibCheck: true }, compiler)).toEqual(
        [],
      );
      for (const file of Object.keys(files))
        expect(read(folder, "out", file.replace(".mts", ".d.mts"))).not.toMatch(/\): any;/);
    }
  });
});

describe("a constant that holds one of our functions emits its declaration", () => {
  const FUNCTIONS = [
    "enumOf",
    "optionalOf",
    "nullableOf",
    "listOf",
    "flagsOf",
    "openOf",
    "recordOf",
    "tagOf",
    "plainOf",
    "unionOf",
    "issuesOf",
  ];
  const errorsOf = (entry, constantOf) => {
    const lines = [`import * as A from "polyenum/${entry}";`, ...FUNCTIONS.map(constantOf)];
    const options = { declaration: true, skipLibCheck: true };
    return compile(folder, { "constants.mts": lines.join("\n") }, options, root);
  };

  test.each(VALIDATORS)("with $entry, if `typeof` annotates it", ({ entry }) => {
    expect(
      errorsOf(entry, (name) => `export const ${name}: typeof A.${name} = A.${name};`),
    ).toEqual([]);
  });

  test.each(["valibot", "io-ts"])("with %s, also without that", (entry) => {
    expect(errorsOf(entry, (name) => `export const ${name} = A.${name};`)).toEqual([]);
  });
});

describe("under pnpm, a package that extends a library's schema", () => {
  const app = `import * as V from "zod";
import { Schema } from "library";
export const Extended = Schema.extend({ note: V.string() });
export const parse = (input: unknown) => Extended.parse(input);
export const echo = (input: V.input<typeof Extended>) => ({ ...input });`;

  test.each(["zod", "zod/v3"])(
    "emits declarations that import nothing of ours, with %s",
    (entry) => {
      const zod = manifestOf(root, "node_modules/zod").version;

      const library = emptyProject(`library for ${entry}`, {
        name: "library",
        version: "1.0.0",
        exports: "./out/index.js",
        files: ["out"],
        dependencies: {
          "@polyenum/core": `file:${tarball("core")}`,
          "@polyenum/zod": `file:${tarball("zod")}`,
          zod,
        },
      });
      const options = { declaration: true, skipLibCheck: true };
      const add = (cwd, ...args) =>
        run(cwd, "npx", ["-y", "pnpm@10", "add", "--prefer-offline", ...args]);

      add(library, `zod@${zod}`);
      const source = schemasModule(VALIDATORS.find((validator) => validator.entry === entry));
      expect(compile(library, { "index.ts": source }, options, root)).toEqual([]);

      const consumer = emptyProject(`consumer for ${entry}`);
      add(consumer, `file:${library}`, `zod@${zod}`);
      expect(existsSync(join(consumer, "node_modules/@polyenum"))).toBe(false);
      for (const compiler of [root, project(`TypeScript 5.9 for ${entry}`, "typescript@5.9")]) {
        expect(
          compile(consumer, { "index.ts": app.replace('"zod"', `"${entry}"`) }, options, compiler),
        ).toEqual([]);
        expect(read(consumer, "out/index.d.ts")).not.toMatch("polyenum");
      }
    },
  );
});
