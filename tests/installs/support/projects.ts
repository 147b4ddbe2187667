// Creates temporary projects and installs packages into them, as a user would.
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, inject } from "vitest";
import { attempt, manifestOf, root, run } from "./commands.ts";

const scratch = inject("scratch");

/** The path at which `npm run pack` writes the tarball of the root package. */
export const ROOT_TARBALL = join(root, "polyenum.tgz");

export const tarball = (name) => join(root, "packs", `${name}.tgz`);

/** Returns `name@version` for the version of a package that is installed in this repository. */
export const locked = (name) => `${name}@${manifestOf(root, "node_modules", name).version}`;

export function write(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

export function emptyProject(name, manifest = {}) {
  const folder = join(scratch, name.replaceAll(/\W+/g, "-"));
  write(folder, { "package.json": JSON.stringify({ private: true, type: "module", ...manifest }) });
  return folder;
}

/** Runs `npm install`, and checks that npm succeeds without any warning about peer dependencies. */
export function install(folder, ...args) {
  const flags = ["--no-audit", "--no-fund", "--prefer-offline", "--loglevel=warn"];
  const { status, output } = attempt(folder, "npm", ["install", ...flags, ...args]);
  expect(status, output).toBe(0);
  expect(output).not.toMatch(/ERESOLVE|peer/i);
}

export function project(name, ...dependencies) {
  const folder = emptyProject(name);
  install(folder, ...dependencies);
  return folder;
}

/**
 * Creates a git repository that holds this checkout's current files, including uncommitted changes,
 * and returns its path.
 */
export function repository(name) {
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
