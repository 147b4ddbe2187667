// Checks the error that polyenum's zod 4 entries give with a version of zod that they do not
// support.
import { beforeAll, describe, expect, test } from "vitest";
import { run } from "./support/commands.ts";
import { project, ROOT_TARBALL, write } from "./support/projects.ts";

const MESSAGE =
  "polyenum/zod and polyenum/zod/mini need zod 4.1 or later, except 4.4.0 to 4.4.2. Upgrade zod, or use polyenum/zod/v3 with zod 3 schemas.";

// This script calls each schema function of an entry with each kind of enum, from both ESM and
// CommonJS, and prints the outcomes.
const script = `
import { createRequire } from "node:module";
const [entry, validator] = process.argv.slice(2);
const outcomes = {};
for (const load of [(name) => import(name), createRequire(import.meta.url)]) {
  const { defineEnum, defineUnion } = await load("polyenum");
  const { issuesOf, ...functions } = await load(entry);
  const z = await load(validator);
  for (const source of [{ a: "a", b: "b" }, ["a", "b"], { a: 1, b: 2 }, defineEnum({ a: 1, b: 2 })]) {
    const special = {
      recordOf: [source, z.number()],
      tagOf: [source, source.a === 1 ? 1 : "a"],
      flagsOf: [source.a === 1 ? source : defineEnum({ a: 1, b: 2 })],
      unionOf: [defineUnion({ a: { count: z.number() } })],
    };
    for (const [name, make] of Object.entries(functions)) {
      let outcome = "a schema";
      try {
        make(...(special[name] ?? [source]));
      } catch (error) {
        outcome = error.message;
      }
      outcomes[name] = [...new Set(outcomes[name]).add(outcome)];
    }
  }
}
console.log(JSON.stringify(outcomes));`;

describe.each(["3.25.1", "3.25.76", "4.0.0", "4.4.1"])("with zod %s", (version) => {
  let folder = "";
  beforeAll(() => {
    folder = project(`old zod ${version}`, ROOT_TARBALL, `zod@${version}`);
    write(folder, { "main.mjs": script });
  });

  function expectEveryFunction(entry, validator, outcome) {
    const outcomes = JSON.parse(run(folder, process.execPath, ["main.mjs", entry, validator]));
    const names = Object.keys(outcomes);
    expect(names).toEqual(expect.arrayContaining(["enumOf", "plainOf", "openOf", "unionOf"]));
    expect(outcomes).toEqual(Object.fromEntries(names.map((name) => [name, [outcome]])));
  }

  test.each([
    ["polyenum/zod", "zod/v4"],
    ["polyenum/zod/mini", "zod/v4-mini"],
  ])("every schema function of %s names the version that it needs", (entry, validator) => {
    expectEveryFunction(entry, validator, MESSAGE);
  });

  test("the entry that the message advises works", () => {
    expectEveryFunction("polyenum/zod/v3", "zod/v3", "a schema");
  });
});
