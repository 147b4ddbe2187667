// Runs the conformance suite against the newest release of each validator. Only
// `npm run test:newest` runs this file.
import { beforeAll, describe, test } from "vitest";
import { manifestOf } from "./support/commands.ts";
import { expectConformance } from "./support/conformance.ts";
import { project, tarball } from "./support/projects.ts";

// Each row has the prefix of the validator's names in tests/support/adapters.ts, the polyenum
// package to test, and the packages to install at their newest version.
const NEWEST = [
  ["zod", "zod", ["zod"]],
  ["valibot", "valibot", ["valibot", "@valibot/i18n", "@valibot/to-json-schema"]],
  ["io-ts", "io-ts", ["io-ts", "fp-ts"]],
  ["TypeBox", "typebox", ["@sinclair/typebox", "typebox"]],
];

describe.each(NEWEST)("the newest %s", (title, adapter, peers) => {
  let folder = "";

  beforeAll(() => {
    folder = project(
      `newest ${adapter}`,
      // These flags make npm install the newest release even if it is outside polyenum's peer
      // range, or is newer than npm's cache.
      "--legacy-peer-deps",
      "--no-prefer-offline",
      ...["core", adapter].map(tarball),
      ...peers.map((name) => `${name}@latest`),
    );
    for (const name of peers) console.log(name, manifestOf(folder, "node_modules", name).version);
  });

  test.each(["esm", "cjs"])("passes the conformance suite from %s", (format) => {
    const packages = ["@polyenum/core", `@polyenum/${adapter}`, ...peers];
    expectConformance(folder, format, { packages, names: `^${title}` });
  });
});
