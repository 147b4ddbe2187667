// Installs the packages as users do, outside the checkout, and runs the READMEs' examples.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import { moduleOf } from "../docs/examples.ts";

const root = join(import.meta.dirname, "../..");
const scratch = mkdtempSync(join(tmpdir(), "polyenum-installs-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const read = (...path) => readFileSync(join(...path), "utf8");
const manifestOf = (...folder) => JSON.parse(read(...folder, "package.json"));
const tool = (name) => join(root, "node_modules/.bin", name);

// A user has neither the checkout's tools, nor its Node 24, nor the settings that pnpm passes down.
const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^(npm_(?!config_(registry|ca|cache))|pnpm_|VITEST|NODE_PATH)/.test(key),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !/node_modules/.test(folder))
    .join(delimiter),
};

function run(cwd, command, args, env = userEnv) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")}\n${error ?? `${stdout}${stderr}`.slice(-6000)}`);
  return stdout.trim();
}

const pnpm = (cwd, ...args) =>
  run(cwd, "npx", ["-y", manifestOf(root).packageManager, ...args], process.env);

function project(name, ...dependencies) {
  const folder = join(scratch, name.replaceAll(/\W+/g, "-"));
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(folder, "npm", ["install", "--no-audit", "--no-fund", ...dependencies]);
  return folder;
}

const nodes = {
  20: run(scratch, "npx", ["-y", "node@20", "-p", "process.execPath"]),
  24: process.execPath,
};

/** Runs a page's examples on both Nodes, from ESM and CJS, and compiles them in both forms. */
function expectExample(folder, markdown) {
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

const PACKAGES = readdirSync(join(root, "packages"));
const tarball = (name) =>
  join(scratch, `polyenum-${name}-${manifestOf(root, "packages", name).version}.tgz`);
for (const name of PACKAGES)
  pnpm(join(root, "packages", name), "pack", "--pack-destination", scratch);

const readme = (name) => read(root, "packages", name, "README.md");
const EXAMPLES = [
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

describe("the tarballs", () => {
  test.each(PACKAGES)("%s passes publint and attw", (name) => {
    run(scratch, tool("publint"), ["--strict", tarball(name)], process.env);
    expect(run(scratch, tool("attw"), ["--no-color", tarball(name)], process.env)).toMatch(
      "No problems found",
    );
  });

  test.each(EXAMPLES)(
    "%s works with only its own validator installed",
    (title, name, peers, markdown) => {
      const folder = project(title, ...new Set([tarball("core"), tarball(name)]), ...peers);
      const installed = Object.keys(manifestOf(root).peerDependencies).filter(
        (peer) => `node_modules/${peer}` in JSON.parse(read(folder, "package-lock.json")).packages,
      );
      expect(installed.sort()).toEqual(peers.toSorted());
      expectExample(folder, markdown);
    },
  );

  test("the oldest version of each peer passes the conformance suite and the column tests", () => {
    const ranges = Object.assign(
      {},
      ...PACKAGES.map((name) => manifestOf(root, "packages", name).peerDependencies),
    );
    const { "@polyenum/core": _, ...peers } = ranges;
    expect(manifestOf(root).peerDependencies).toEqual(peers);

    const oldest = Object.entries(peers).map(([name, range]) => [name, range.slice(1)]);
    const helpers = [
      "vitest",
      "vite",
      "ajv",
      "@valibot/i18n",
      "@valibot/to-json-schema",
      "drizzle-kit",
      "@electric-sql/pglite",
      "pg",
      "mysql2",
    ];
    const pinned = helpers.map((name) => [name, manifestOf(root, "node_modules", name).version]);
    // The helpers' own ranges ask for newer validators.
    const folder = project(
      "oldest",
      "--legacy-peer-deps",
      ...PACKAGES.map(tarball),
      ...[...oldest, ...pinned].map((pair) => pair.join("@")),
    );
    for (const [name, version] of oldest)
      expect(manifestOf(folder, "node_modules", name).version).toBe(version);

    for (const path of ["conformance", "support", "sql/columns.test.ts", "sql/databases.ts"]) {
      cpSync(join(root, "tests", path), join(folder, path), { recursive: true });
    }
    const report = run(folder, nodes[24], [
      "node_modules/vitest/vitest.mjs",
      "run",
      "--reporter=json",
      "--outputFile=report.json",
      "--reporter=dot",
      "--testTimeout=60000",
    ]);
    expect(JSON.parse(read(folder, "report.json")).numPassedTests, report).toBeGreaterThan(2000);
  });
});

/** A repository with the checkout's files as they are now, committed or not. */
function repository(name) {
  const folder = join(scratch, name);
  const list = (...flags) => run(root, "git", ["ls-files", ...flags]).split("\n");
  const deleted = list("--deleted");
  for (const file of list("--cached", "--others", "--exclude-standard")) {
    if (!deleted.includes(file)) cpSync(join(root, file), join(folder, file));
  }
  run(folder, "git", ["init", "--quiet", "--initial-branch=main"]);
  run(folder, "git", ["add", "."]);
  run(folder, "git", [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--message=test",
  ]);
  return folder;
}

test("an install from git gives polyenum, polyenum/zod and the rest", () => {
  const folder = project(
    "from git",
    `git+${pathToFileURL(repository("source"))}`,
    ...Object.keys(manifestOf(root).peerDependencies),
  );
  for (const [, , , markdown] of EXAMPLES)
    expectExample(folder, markdown.replace(/"@polyenum(\/core)?/g, '"polyenum'));

  const entries = Object.keys(manifestOf(root).exports).map((path) => `polyenum${path.slice(1)}`);
  const count = `Promise.all(${JSON.stringify(entries)}.flatMap((name) => [require(name), import(name)])).then((all) => console.log(all.length))`;
  expect(run(folder, nodes[20], ["--input-type=commonjs", "-e", count])).toBe(
    `${2 * entries.length}`,
  );
});

test("changeset version and a dry-run publish work", () => {
  const folder = repository("release");
  writeFileSync(
    join(folder, ".changeset/rehearsal.md"),
    '---\n"@polyenum/core": patch\n---\n\nA rehearsal.\n',
  );
  run(folder, "npm", ["run", "version-packages"]);
  const versions = new Set(PACKAGES.map((name) => manifestOf(folder, "packages", name).version));
  expect(versions.size).toBe(1);
  expect(versions).not.toContain(manifestOf(root, "packages/core").version);
  expect(read(folder, "packages/core/CHANGELOG.md")).toMatch("A rehearsal.");

  run(folder, "npm", ["run", "build"]);
  const output = pnpm(folder, "publish", "--recursive", "--dry-run", "--no-git-checks", "--force");
  for (const name of PACKAGES) expect(output).toMatch(`@polyenum/${name}@${[...versions][0]}`);
});
