// Checks that the doc comments survive building and packing, by reading them from installed
// tarballs.
import { expect, test } from "vitest";
import { docCommentsOf, poorHovers } from "../docs/doc-comments.ts";
import { entries } from "../support/entries.ts";
import { manifestOf, PACKAGES, root } from "./support/commands.ts";
import { locked, project, tarball } from "./support/projects.ts";

const peers = Object.keys(manifestOf(root).peerDependencies).map(locked);
const folder = project("hover", ...PACKAGES.map(tarball), ...peers);

test.each(entries.map(({ name }) => name))(
  "each function of %s shows its doc comment in an editor",
  (entry) => {
    const comments = docCommentsOf(folder, entry);
    expect(comments.functions).not.toEqual([]);
    expect(poorHovers(folder, comments)).toEqual([]);
  },
);
