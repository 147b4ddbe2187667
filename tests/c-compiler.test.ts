import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { defineEnum, fromNative, toCEnum } from "@polyenum/core";
import { expect, onTestFinished, test } from "vitest";

// CI installs a C compiler, so CI must never skip these tests. On other machines, they run only if
// `cc` is available.
const canCompile = process.env.POLYENUM_CI || spawnSync("cc", ["--version"]).status === 0;

test.runIf(canCompile).each([
  ["counted", defineEnum([["a", 1], "b", ["c", 4]], { name: "letters" }), ""],
  ["extreme", defineEnum({ low: -(2 ** 31), zero: 0, high: 2 ** 31 - 1 }), ""],
  ["keyword", defineEnum(["default", "int", "404"], { startAt: 0 }), "K_"],
  ["signal", fromNative(constants.signals, { name: "signal_number" }), "MY_"],
])("C reads back the values of the %s enum", (_title, E, prefix) => {
  const folder = mkdtempSync(join(tmpdir(), "polyenum-c-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const prints = E.names.map((name) => `printf("%d\\n", ${prefix}${name});`).join("\n");
  const source = `#include <stdio.h>\n${toCEnum(E, { prefix })}int main(void) {\n${prints}\nreturn 0;\n}\n`;
  writeFileSync(join(folder, "main.c"), source);
  execFileSync("cc", ["-std=c99", "-pedantic", "-Wall", "-Werror", "-o", "main", "main.c"], {
    cwd: folder,
  });
  const output = execFileSync(join(folder, "main"), { encoding: "utf8" });
  expect(output.trim().split("\n").map(Number)).toEqual(E.values);
});
