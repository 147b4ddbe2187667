// Checks that no export is ever removed. After adding an export, update the snapshot with
// `npm test -- -u`. Never remove a name from the snapshot.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { entries } from "./support/entries.ts";

const root = join(import.meta.dirname, "..");
const read = (...path) => readFileSync(join(root, ...path), "utf8");

/** Returns the names of the values and types that an entry's declaration file exports. */
const declared = ({ folder, types }) =>
  [
    ...read("packages", folder, types).matchAll(
      /^export (?:type )?\{(.*?)\}|^export (?:declare )?\w+ (\w+)/gms,
    ),
  ]
    .flatMap(([, list, one]) => one ?? list.split(","))
    .map((item) => item.trim().split(" ").at(-1))
    .filter((name) => name !== "default")
    .filter((name, index, all) => name && all.indexOf(name) === index)
    .sort();

describe.each(entries)("$name", (entry) => {
  test("keeps its exports", async () => {
    const values = Object.keys(await import(entry.name)).sort();
    expect({
      values: values.join(" "),
      types: declared(entry)
        .filter((name) => !values.includes(name))
        .join(" "),
    }).toMatchSnapshot();
  });

  test("documents each of them, in the code and in the reference", () => {
    const dist = readdirSync(join(root, "packages", entry.folder, "dist")).filter((file) =>
      file.endsWith(".d.mts"),
    );
    const code = dist.map((file) => read("packages", entry.folder, "dist", file)).join("\n");
    const reference = read("docs/api.md");
    const isDocumented = (name) =>
      new RegExp(`\\*/\\n(export )?(declare )?\\w+ ${name}\\b`).test(code) &&
      new RegExp(`\`${name}\\b`).test(reference);
    expect(declared(entry).filter((name) => !isDocumented(name))).toEqual([]);
  });
});

test("every adapter exports the same schemas", async () => {
  const shared = [
    "enumOf",
    "flagsOf",
    "nullableOf",
    "plainOf",
    "issuesOf",
    "listOf",
    "openOf",
    "optionalOf",
    "recordOf",
    "tagOf",
    "unionOf",
  ];
  const isAdapter = ({ folder, name }) =>
    !["core", "sql"].includes(folder) && !name.endsWith("/fastify");
  for (const { name } of entries.filter(isAdapter)) {
    expect(Object.keys(await import(name))).toEqual(expect.arrayContaining(shared));
  }
});

test("the root package has an entry for each", () => {
  const paths = entries.map(({ name }) => name.replace(/^@polyenum(\/core)?/, "."));
  expect(Object.keys(JSON.parse(read("package.json")).exports).sort()).toEqual(paths.sort());
});
