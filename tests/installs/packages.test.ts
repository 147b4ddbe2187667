// Tests the `@polyenum/*` packages in the packed form in which they would be published.
import { expect, test } from "vitest";
import { manifestOf, PACKAGES, read, root, run, tool } from "./support/commands.ts";
import { EXAMPLES, expectExamples } from "./support/examples.ts";
import { project, ROOT_TARBALL, tarball } from "./support/projects.ts";

test.each([["polyenum", ROOT_TARBALL], ...PACKAGES.map((name) => [name, tarball(name)])])(
  "%s passes publint and attw",
  (_, file) => {
    run(root, tool("publint"), ["--strict", file], process.env);
    expect(run(root, tool("attw"), ["--no-color", file], process.env)).toMatch("No problems found");
  },
);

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
