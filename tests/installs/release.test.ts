// Rehearses a release in a copy of the repository, without publishing anything.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { manifestOf, PACKAGES, pnpm, read, root, run } from "./support/commands.ts";
import { repository } from "./support/projects.ts";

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
