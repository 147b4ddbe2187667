// The oldest validators that are supported, under the conformance suite.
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

// adapters  the packages of ours to install
// peers     the validators to install beside them
// helpers   what the suites need that must share those validators
// packages  the imports that the suites take from this install
// names     the entries of tests/support/adapters.ts to run
const zod4 = (version) => ({
  title: `zod ${version}`,
  adapters: ["zod"],
  peers: [["zod", version]],
  packages: ["@polyenum/core", "@polyenum/zod", "zod"],
  names: "^zod(?!/v3)",
});

const FLOORS = [
  {
    // zod 3.25.0 was published without its JavaScript.
    title: "zod 3.25.1",
    adapters: ["zod"],
    peers: [["zod", "3.25.1"]],
    packages: ["@polyenum/core", "@polyenum/zod/v3", "zod/v3"],
    names: "^zod/v3",
  },
  zod4("4.1.0"),
  zod4("4.3.0"),
  // From 4.4.0 to 4.4.2, zod refuses a missing key that `listOf` would fill.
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
    // "*" matches no prerelease, and npm reads "* || anything" as "*".
    "drizzle-orm": "<1 || >=1.0.0-0",
  });
  // A change to this range needs a change to the floors above.
  expect(peers.zod).toBe("^3.25.1 || >=4.1.0 <4.4.0 || ^4.4.3");
});

describe.each(FLOORS)("$title", (floor) => {
  const { title, adapters, peers, helpers } = floor;
  let folder = "";

  beforeAll(() => {
    const versions = peers.map((peer) => peer.join("@"));
    folder = project(title, "--save-exact", ...["core", ...adapters].map(tarball), ...versions);
    // The helpers' own ranges ask for newer validators.
    if (helpers) install(folder, "--legacy-peer-deps", ...helpers.map(locked));
    for (const [name, version] of peers)
      expect(manifestOf(folder, "node_modules", name).version).toBe(version);
  });

  test.each(["esm", "cjs"])("passes the conformance suite from %s", (format) => {
    expectConformance(folder, format, floor);
  });
});
