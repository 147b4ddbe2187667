import { transformSync } from "esbuild";
import { expect, inject } from "vitest";
import { moduleOf } from "../../docs/examples.ts";
import { manifestOf, read, root, run } from "./commands.ts";
import { compile, NODE_TYPES } from "./compile.ts";
import { write } from "./projects.ts";

const nodes = { 20: inject("node20"), 24: process.execPath };

/**
 * Runs the examples of Markdown pages on Node 20 and Node 24, as both ESM and CommonJS. Also
 * type-checks the examples in both formats.
 */
export function expectExamples(folder, pages) {
  const sources = {};
  for (const [format, prefix] of [
    ["esm", "m"],
    ["cjs", "c"],
  ]) {
    const scripts = pages.map((markdown, index) => {
      const source = moduleOf(markdown);
      const script = `./example-${index}.${prefix}js`;
      sources[`example-${index}.${prefix}ts`] = source;
      write(folder, { [script]: transformSync(source, { loader: "ts", format }).code });
      return script;
    });
    const main = `for (const script of ${JSON.stringify(scripts)}) await import(script);
      console.log(process.versions.node.split(".")[0]);`;
    write(folder, { "main.mjs": main });
    for (const [version, node] of Object.entries(nodes))
      expect(run(folder, node, ["main.mjs"])).toBe(version);
  }
  expect(
    compile(folder, sources, { ...NODE_TYPES, noEmit: true, skipLibCheck: true }, root),
  ).toEqual([]);
}

const readme = (name) => read(root, "packages", name, "README.md");
export const EXAMPLES = [
  ["core", "core", [], readme("core")],
  ["zod", "zod", ["zod"], readme("zod")],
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

/**
 * Checks that the READMEs' examples run and that every entry loads, in a project that has installed
 * the root package, `polyenum`, and all of its peers.
 */
export function expectRootPackage(folder) {
  const pages = [read(root, "README.md"), ...EXAMPLES.map(([, , , markdown]) => markdown)].map(
    (markdown) => markdown.replace(/"@polyenum(\/core)?/g, '"polyenum'),
  );
  expectExamples(folder, pages);

  const count = `Promise.all(${JSON.stringify(ENTRIES)}.flatMap((name) => [require(name), import(name)])).then((all) => console.log(all.length))`;
  expect(run(folder, nodes[20], ["--input-type=commonjs", "-e", count])).toBe(
    `${2 * ENTRIES.length}`,
  );
}

const ENTRIES = Object.keys(manifestOf(root).exports).map((path) => `polyenum${path.slice(1)}`);
