// The newest release of each validator, under the conformance suite. Only `npm run test:newest` runs it.
import { beforeAll, describe, test } from "vitest";
import { manifestOf } from "./support/commands.ts";
import { expectConformance } from "./support/conformance.ts";
import { project, tarball } from "./support/projects.ts";

// How its names begin in tests/support/adapters.ts, our package, and the packages to take at their newest.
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
      // A release counts even if it is outside the peer range, or newer than npm's cache.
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
