// Checks that the source's imports run in one direction, so that a reader can understand each
// folder without the folders that come after it.
import { globSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { expect, test } from "vitest";

const packages = join(import.meta.dirname, "../packages");
const ORDER = ["base", "enum", "rules", "union", "functions", "adapter.ts", "index.ts"];

const importsIn = (code) =>
  [...code.matchAll(/(?:from|import)\s*\(?"([^"]+)"/g)].map(([, specifier]) => specifier);

/**
 * Returns each import in a package's source, as a pair of the importing file and the import's
 * specifier.
 */
function importsOf(name) {
  const cwd = join(packages, name, "src");
  return globSync("**/*.ts", { cwd, exclude: ["**/*.test.ts", "**/*.test-d.ts"] }).flatMap((file) =>
    importsIn(readFileSync(join(cwd, file), "utf8")).map((specifier) => [file, specifier]),
  );
}

const targetOf = (file, specifier) => posix.join(dirname(file), specifier);
const rank = (path) => ORDER.indexOf(path.split("/")[0]);

function isInOrder([file, specifier]) {
  const target = specifier.startsWith(".") ? rank(targetOf(file, specifier)) : -1;
  return target >= 0 && target <= rank(file);
}

test("a folder of core imports only from those before it", () => {
  expect(readdirSync(join(packages, "core/src")).sort()).toEqual(ORDER.toSorted());
  expect(importsOf("core").length).toBeGreaterThan(100);
  expect(importsOf("core").filter((each) => !isInOrder(each))).toEqual([]);
});

test.each(['import type { A } from "../union/types.ts"', 'import "../index.ts"', 'import("zod")'])(
  "%s would be caught",
  (code) => {
    expect(importsIn(code).map((specifier) => isInOrder(["rules/a.ts", specifier]))).toEqual([
      false,
    ]);
  },
);

const MIGRATION_ORDER = ["base", "clients", "catalogue", "planning", "rebuilding", "applying"];

test("a folder of the migration code imports only from those before it", () => {
  const folders = readdirSync(join(packages, "sql/src/migration")).filter(
    (name) => !name.endsWith(".ts"),
  );
  expect(folders.sort()).toEqual(MIGRATION_ORDER.toSorted());

  // A file that is directly in `migration`, such as migrate.ts, ranks after all of the folders.
  const step = (path) => {
    const index = MIGRATION_ORDER.indexOf(path.split("/")[1]);
    return index >= 0 ? index : MIGRATION_ORDER.length;
  };
  const imports = importsOf("sql")
    .map(([file, specifier]) => [file, targetOf(file, specifier)])
    .filter((pair) => pair.every((path) => path.startsWith("migration/")));
  expect(imports.length).toBeGreaterThan(50);
  expect(imports.filter(([file, target]) => step(target) > step(file))).toEqual([]);
});

/**
 * Returns the files that import each other in a circle, or `undefined` if there is no such circle.
 */
function circleIn(imports) {
  const cleared = new Set();
  function search(file, path) {
    if (path.includes(file)) return path.slice(path.indexOf(file));
    if (cleared.has(file)) return undefined;
    const targets = imports.filter(
      ([from, specifier]) => from === file && specifier.startsWith("."),
    );
    for (const [, specifier] of targets) {
      const circle = search(targetOf(file, specifier), [...path, file]);
      if (circle) return circle;
    }
    cleared.add(file);
  }
  return imports.map(([file]) => search(file, [])).find(Boolean);
}

test.each(readdirSync(packages))("no files of %s import each other in a circle", (name) => {
  expect(importsOf(name).length).toBeGreaterThan(10);
  expect(circleIn(importsOf(name))).toBeUndefined();
});

test("a circle would be caught", () => {
  const imports = [
    ["a.ts", "./x/b.ts"],
    ["x/b.ts", "./c.ts"],
    ["x/c.ts", "../a.ts"],
  ];
  expect(circleIn(imports)).toEqual(["a.ts", "x/b.ts", "x/c.ts"]);
});

test.each(readdirSync(packages))("%s uses only core's public entries, and no adapter", (name) => {
  const strays = importsOf(name).filter(([file, specifier]) =>
    specifier.startsWith(".")
      ? targetOf(file, specifier).startsWith("..")
      : /^@polyenum\/(?!core(\/adapter)?$)/.test(specifier),
  );
  expect(strays).toEqual([]);
});
