import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";

export const root = join(import.meta.dirname, "../../..");
export const PACKAGES = readdirSync(join(root, "packages"));

export const read = (...path) => readFileSync(join(...path), "utf8");
export const manifestOf = (...folder) => JSON.parse(read(...folder, "package.json"));
export const tool = (name) => join(root, "node_modules/.bin", name);

// These environment variables imitate a user's shell. They leave out this repository's tools, its
// copy of Node 24, and the settings that pnpm passes to child processes.
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^(npm_(?!config_(registry|ca|cache))|pnpm_|VITEST|NODE_PATH)/.test(key),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !/node_modules/.test(folder))
    .join(delimiter),
};

/**
 * Runs a command that is allowed to fail. The result's `output` holds both standard output and
 * standard error.
 */
export function attempt(cwd, command, args, env = userEnv) {
  const options = { cwd, env, encoding: "utf8", maxBuffer: Number.POSITIVE_INFINITY };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (error) throw error;
  return { status, stdout: stdout.trim(), output: `${stdout}${stderr}` };
}

/** Runs a command, and returns its standard output. Throws if the command fails. */
export function run(cwd, command, args, env = userEnv) {
  const { status, stdout, output } = attempt(cwd, command, args, env);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")}\n${output.slice(-6000)}`);
  return stdout;
}

export const pnpm = (cwd, ...args) =>
  run(cwd, "npx", ["-y", manifestOf(root).packageManager, ...args], process.env);
