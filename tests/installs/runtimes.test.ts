// Runs the packed packages on each supported JavaScript runtime. The runtimes themselves are
// installed from npm.
import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, expect, inject, test } from "vitest";
import { attempt, PACKAGES, read, userEnv } from "./support/commands.ts";
import { locked, project, tarball, write } from "./support/projects.ts";

const VALIDATORS = ["zod", "valibot", "io-ts", "fp-ts", "@sinclair/typebox", "typebox"];
const RUNTIMES = ["bun@1.5.0", "deno@2.9.6", "workerd@1.20261211.1"];
const QUIET = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", NO_COLOR: "1" };

let folder = "";
const bin = (name) => join(folder, "node_modules/.bin", name);

beforeAll(() => {
  folder = project("runtimes", ...PACKAGES.map(tarball), ...VALIDATORS.map(locked), ...RUNTIMES);
  const print = "console.log(JSON.stringify(results()));";
  write(folder, {
    "checks.mjs": read(import.meta.dirname, "support/runtime-checks.mjs"),
    "main.mjs": `import { results } from "./checks.mjs"; ${print}`,
    // The checks run inside a handler, because a Cloudflare Worker may use `eval` while it starts
    // but not in a handler.
    "worker.mjs": `import { results } from "./checks.mjs"; export default { test() { ${print} } };`,
    "worker.capnp": `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "checks", worker = (
        modules = [(name = "worker", esModule = embed "bundle.mjs")],
        compatibilityDate = "2026-12-01",
      ))]);`,
  });
  buildSync({
    absWorkingDir: folder,
    entryPoints: ["worker.mjs"],
    outfile: "bundle.mjs",
    bundle: true,
    format: "esm",
    conditions: ["workerd"],
  });
});

test.each([
  ["Node 20", () => [inject("node20"), "main.mjs"], true],
  [
    "Node without eval",
    () => [process.execPath, "--disallow-code-generation-from-strings", "main.mjs"],
    false,
  ],
  ["Bun", () => [bin("bun"), "--no-install", "main.mjs"], true],
  ["Deno", () => [bin("deno"), "run", "--cached-only", "main.mjs"], true],
  ["workerd", () => [bin("workerd"), "test", "worker.capnp"], false],
])("%s", (_name, commandLine, allowsEval) => {
  const [command, ...args] = commandLine();
  const { status, output } = attempt(folder, command, args, { ...userEnv, ...QUIET });
  expect(status, output).toBe(0);
  expect(JSON.parse(/\{"parsed".*\}/.exec(output)[0])).toEqual({
    parsed: Array(6).fill(["in_transit", "in_transit", "refused"]),
    label: "In transit",
    check: 'CHECK ("s" IN (0, 1))',
    allowsEval,
  });
});
