import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { expect, inject } from "vitest";
import { moduleOf } from "../../docs/examples.ts";
import { manifestOf, read, root, run, tool } from "./commands.ts";

const nodes = { 20: inject("node20"), 24: process.execPath };

/** Runs a page's examples on both Nodes, from ESM and CJS, and compiles them in both forms. */
export function expectExample(folder, markdown) {
  const source = `${moduleOf(markdown)}\nconsole.log(process.versions.node.split(".")[0]);`;
  for (const [format, extension] of [
    ["esm", "m"],
    ["cjs", "c"],
  ]) {
    writeFileSync(
      join(folder, `example.${extension}js`),
      transformSync(source, { loader: "ts", format }).code,
    );
    writeFileSync(join(folder, `example.${extension}ts`), source);
    for (const [version, node] of Object.entries(nodes))
      expect(run(folder, node, [`example.${extension}js`])).toBe(version);
  }
  const flags = [
    "--strict",
    "--noEmit",
    "--skipLibCheck",
    "--module",
    "nodenext",
    "--types",
    "node",
    "--typeRoots",
    join(root, "node_modules/@types"),
  ];
  run(folder, tool("tsc"), [...flags, "example.mts", "example.cts"], process.env);
}

const readme = (name) => read(root, "packages", name, "README.md");
export const EXAMPLES = [
  ["core", "core", [], readme("core")],
  ["zod", "zod", ["zod"], read(root, "README.md")],
  [
    "zod/mini",
    "zod",
    ["zod"],
    readme("zod")
      .replace(/(from "(@polyenum\/)?zod)"/g, '$1/mini"')
      .replace("Order.encode(", "z.encode(Order, "),
  ],
  ["valibot", "valibot", ["valibot"], readme("valibot")],
  ["io-ts", "io-ts", ["io-ts", "fp-ts"], readme("io-ts")],
  ["TypeBox 0.34", "typebox", ["@sinclair/typebox"], readme("typebox")],
  [
    "TypeBox 1.x",
    "typebox",
    ["typebox"],
    readme("typebox")
      .replace(/from "@polyenum\/typebox"/, 'from "@polyenum/typebox/v1"')
      .replaceAll("@sinclair/", ""),
  ],
  ["sql", "sql", [], readme("sql")],
];

/** Checks a project that has the root package, `polyenum`, and all of its peers. */
export function expectRootPackage(folder) {
  for (const [, , , markdown] of EXAMPLES)
    expectExample(folder, markdown.replace(/"@polyenum(\/core)?/g, '"polyenum'));

  const count = `Promise.all(${JSON.stringify(ENTRIES)}.flatMap((name) => [require(name), import(name)])).then((all) => console.log(all.length))`;
  expect(run(folder, nodes[20], ["--input-type=commonjs", "-e", count])).toBe(
    `${2 * ENTRIES.length}`,
  );
}

const ENTRIES = Object.keys(manifestOf(root).exports).map((path) => `polyenum${path.slice(1)}`);
