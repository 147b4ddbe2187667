// Runs the conformance suite against the oldest supported version of each validator. Such a version
// is called a "floor".
import { beforeAll, describe, expect, test } from "vitest";
import { manifestOf, PACKAGES, root } from "./support/commands.ts";
import { expectConformance } from "./support/conformance.ts";
import { install, locked, project, tarball } from "./support/projects.ts";

const peersOf = (name) => manifestOf(root, "packages", name).peerDependencies;
const others = Object.entries({
  "@sinclair/typebox": "0.34.11",
  "drizzle-orm": "0.45.0",
  "fp-ts": peersOf("io-ts")["fp-ts"].slice(1),
  "io-ts": peersOf("io-ts")["io-ts"].slice(1),
  typebox: "1.4.3",
  valibot: peersOf("valibot").valibot.slice(1),
});

// Each entry of `FLOORS` has these fields:
// - `adapters` lists the polyenum packages to install.
// - `peers` lists the validators to install with them, each with its version.
// - `helpers` lists other packages that the tests need and that must use the same validators.
// - `packages` lists the imports that the tests take from the new install, not from the checkout.
// - `names` is a pattern that selects which entries of tests/support/adapters.ts to run.
const zod4 = (version) => ({
  title: `zod ${version}`,
  adapters: ["zod"],
  peers: [["zod", version]],
  packages: ["@polyenum/core", "@polyenum/zod", "zod"],
  names: "^zod(?!/v3)",
});

const FLOORS = [
  {
    // The oldest usable version is 3.25.1, because zod 3.25.0 was published without its JavaScript.
    title: "zod 3.25.1",
    adapters: ["zod"],
    peers: [["zod", "3.25.1"]],
    packages: ["@polyenum/core", "@polyenum/zod/v3", "zod/v3"],
    names: "^zod/v3",
  },
  zod4("4.1.0"),
  zod4("4.3.0"),
  // zod 4.4.0 to 4.4.2 are not supported, because they refuse a missing key that `listOf` would
  // fill in.
  zod4("4.4.3"),
  {
    title: "the other peers",
    adapters: ["valibot", "io-ts", "typebox", "sql"],
    peers: others,
    helpers: ["@valibot/i18n", "@valibot/to-json-schema", "@electric-sql/pglite", "pg", "mysql2"],
    packages: [
      "@polyenum/core",
      "@polyenum/valibot",
      "@polyenum/io-ts",
      "@polyenum/typebox",
      "@polyenum/sql",
      "@valibot",
      ...others.map(([name]) => name),
    ],
    names: "^(?!zod)",
    suites: ["conformance/*.test.ts", "sql/columns.test.ts"],
  },
];

test("the root package has the peers of the packages, at any version", () => {
  const ranges = PACKAGES.map(peersOf);
  const { "@polyenum/core": _, ...peers } = Object.assign({}, ...ranges);
  expect(manifestOf(root).peerDependencies).toEqual({
    ...Object.fromEntries(Object.keys(peers).map((name) => [name, "*"])),
    // Drizzle needs its own range so that prereleases of 1.0 are allowed. "*" matches no
    // prerelease, and npm simplifies any range of the form "* || …" to "*".
    "drizzle-orm": "<1 || >=1.0.0-0",
  });
  // If you change zod's range, also change the versions in `FLOORS`.
  expect(peers.zod).toBe("^3.25.1 || >=4.1.0 <4.4.0 || ^4.4.3");
});

describe.each(FLOORS)("$title", (floor) => {
  const { title, adapters, peers, helpers } = floor;
  let folder = "";

  beforeAll(() => {
    const versions = peers.map((peer) => peer.join("@"));
    folder = project(title, "--save-exact", ...["core", ...adapters].map(tarball), ...versions);
    // `--legacy-peer-deps` is needed because the helper packages ask for newer validators than the
    // ones being tested.
    if (helpers) install(folder, "--legacy-peer-deps", ...helpers.map(locked));
    for (const [name, version] of peers)
      expect(manifestOf(folder, "node_modules", name).version).toBe(version);
  });

  test.each(["esm", "cjs"])("passes the conformance suite from %s", (format) => {
    expectConformance(folder, format, floor);
  });
});
