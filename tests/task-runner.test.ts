// Checks how scripts/run.mjs responds to a missing or unknown task name.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";

const script = join(import.meta.dirname, "../scripts/run.mjs");

test.each([[["tset"]], [["toString"]], [[]]])(
  "the task runner lists its tasks for %j, and installs nothing",
  (args) => {
    const { status, stderr } = spawnSync(process.execPath, [script, ...args], { encoding: "utf8" });
    expect(status).toBe(2);
    expect(stderr).toMatch(/The tasks are: .*test:slow/);
    expect(stderr).not.toMatch("Installing");
  },
);
