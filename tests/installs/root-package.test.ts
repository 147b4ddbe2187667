// Tests installing the repository's root as the single package `polyenum`, both from its tarball
// and from git.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { manifestOf, root, run, userEnv } from "./support/commands.ts";
import { expectRootPackage } from "./support/examples.ts";
import { emptyProject, locked, project, ROOT_TARBALL, repository } from "./support/projects.ts";

const peers = Object.keys(manifestOf(root).peerDependencies).map(locked);
const INSTALL_SCRIPTS = ["preinstall", "install", "postinstall", "prepare"];

test.each([
  ["npm", "npm", ["install", "--no-audit"]],
  ["pnpm 10", "npx", ["-y", "pnpm@10", "add"]],
  ["yarn 1", "npx", ["-y", "yarn@1", "add"]],
  ["bun", "npx", ["-y", "bun@1", "add"]],
])("%s installs the tarball, which has no install script", (name, command, args) => {
  const folder = emptyProject(`tarball with ${name}`);
  cpSync(ROOT_TARBALL, join(folder, "polyenum.tgz"));
  // Yarn 1 gets an empty cache, because it would otherwise reuse an earlier tarball of the same
  // name.
  const env = { ...userEnv, YARN_CACHE_FOLDER: join(folder, ".cache") };
  run(folder, command, [...args, "./polyenum.tgz", ...peers], env);

  const { scripts } = manifestOf(folder, "node_modules/polyenum");
  expect(INSTALL_SCRIPTS.filter((script) => script in scripts)).toEqual([]);
  expectRootPackage(folder);
});

test("npm installs it from git", () => {
  expectRootPackage(project("from git", `git+${pathToFileURL(repository("source"))}`, ...peers));
});
