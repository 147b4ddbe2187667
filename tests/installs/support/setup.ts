// Packs all of the packages once, before any test file runs.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root, run } from "./commands.ts";

export default function setup({ provide }) {
  for (const packed of ["polyenum.tgz", "packs"])
    rmSync(join(root, packed), { recursive: true, force: true });
  run(root, "npm", ["run", "pack"]);

  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "polyenum-installs-")));
  provide("scratch", scratch);
  provide("node20", run(scratch, "npx", ["-y", "node@20", "-p", "process.execPath"]));
  return () => rmSync(scratch, { recursive: true, force: true });
}
