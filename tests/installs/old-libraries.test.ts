// Checks the error that a user sees when a library is too old for the polyenum entry that needs it.
// old-zod.test.ts covers the unsupported versions of zod from 3.25 on.
import { beforeAll, describe, expect, test } from "vitest";
import { attempt, run } from "./support/commands.ts";
import { install, locked, project, ROOT_TARBALL, tarball, write } from "./support/projects.ts";

// This script calls each function of an entry that creates a schema or a column, and prints the
// distinct outcomes.
const script = `
import { createRequire } from "node:module";
const [format, entry] = process.argv.slice(2);
const load = format === "esm" ? (name) => import(name) : createRequire(import.meta.url);
const { defineEnum, defineUnion } = await load("polyenum");
const { pgEnum } = await load("polyenum/sql");
const { issuesOf, openApiOf, standard, ...functions } = await load("polyenum/" + entry);
const E = defineEnum({ a: 1, b: 2 });
const special = {
  tagOf: [E, "a"],
  recordOf: [E, {}],
  unionOf: [defineUnion({ a: {} })],
  pgEnumType: [pgEnum(E, { name: "e" })],
  checkCondition: [E, {}],
};
const calls = Object.keys(functions).map((name) => [name, special[name] ?? [E]]);
if (functions.enumOf) calls.push(["enumOf", [["a", "b"]]]);
const outcomes = calls.map(([name, args]) => {
  try {
    functions[name](...args);
    return name + " did not throw";
  } catch (error) {
    return error.message;
  }
});
for (const outcome of new Set(outcomes)) console.log("outcome:", outcome);`;

const NEEDS = {
  zod: "zod 4.1 or later",
  "zod/mini": "zod 4.1 or later",
  "zod/v3": "zod 3.25.1 or later",
  valibot: "valibot 1 or later",
  "io-ts": "io-ts 2.1.3 or later",
  typebox: "@sinclair/typebox 0.34.11 or later",
  "typebox/v1": "typebox 1.4.3 or later",
  "sql/drizzle": "drizzle-orm 0.45 or later",
};

describe.each([
  "zod@3.23.8 valibot@0.42.1 io-ts@2.1.2 fp-ts@2 @sinclair/typebox@0.32.35 typebox@1.1.0 drizzle-orm@0.44.7",
  "zod@3.24.4 valibot@0.30.0 io-ts@1.10.4 @sinclair/typebox@0.27.8 typebox@1.0.0 drizzle-orm@0.30.10",
])("beside %s", (libraries) => {
  let folder = "";
  beforeAll(() => {
    folder = project(libraries.split(" ")[0], "--save-exact", ...libraries.split(" "));
    install(folder, ROOT_TARBALL, ...["core", "sql", "typebox"].map(tarball));
    write(folder, { "main.mjs": script });
  });

  // Returns all that the script printed, because an entry may fail either while it loads or when
  // its functions are called.
  const outputOf = (format, entry) =>
    attempt(folder, process.execPath, ["main.mjs", format, entry]).output;

  describe.each(["esm", "cjs"])("from %s", (format) => {
    test.each(Object.entries(NEEDS))("%s says that it needs %s", (entry, needs) => {
      const lines = outputOf(format, entry).split("\n");
      const errors = lines.filter((line) => /^(\w*Error|outcome)\b/.test(line));
      // An ES module cannot catch a failed import. So the importing file is named after the version
      // that it needs, and Node's error shows that file name.
      const isFileName = format === "esm" && entry.startsWith("zod");
      const text = isFileName ? `needs ${needs}`.replaceAll(" ", "-") : `polyenum needs ${needs}`;
      expect(errors).toEqual([expect.stringContaining(text)]);
    });
  });

  test("the entry of a supported library works", () => {
    const app = `import { defineEnum } from "polyenum";
import { enumOf } from "polyenum/valibot";
import "polyenum/typebox/fastify";
import "@polyenum/sql";
import * as v from "valibot";
console.log(v.parse(enumOf(defineEnum({ a: 0, b: 1 })), "1"));`;
    install(folder, locked("valibot"));
    write(folder, { "app.mjs": app });
    expect(run(folder, process.execPath, ["app.mjs"])).toBe("b");
  });
});
