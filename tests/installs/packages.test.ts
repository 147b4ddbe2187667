// The `@polyenum/*` packages, as they would be published.
import { expect, test } from "vitest";
import { manifestOf, PACKAGES, read, root, run, tool } from "./support/commands.ts";
import { EXAMPLES, expectExamples } from "./support/examples.ts";
import { project, tarball } from "./support/projects.ts";

test.each(PACKAGES)("%s passes publint and attw", (name) => {
  run(root, tool("publint"), ["--strict", tarball(name)], process.env);
  expect(run(root, tool("attw"), ["--no-color", tarball(name)], process.env)).toMatch(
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
    expectExamples(folder, [markdown]);
  },
);
