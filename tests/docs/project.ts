// Writes examples into a temporary TypeScript project, and compiles and runs them there.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "../..");

/** Returns the name of the file that holds a page's examples. */
export const fileOf = (page) => `example-${page.replaceAll(/\W/g, "-")}.ts`;

function node(folder, ...args) {
  const options = { cwd: folder, encoding: "utf8", timeout: 50_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return status === 0 ? "ok" : `${status}\n${stdout}${stderr}`;
}

/** Compiles the modules in a folder, and returns "ok" or the compiler's errors. */
export const compile = (folder) => node(folder, join(root, "node_modules/typescript/bin/tsc"));

/**
 * Runs a module in a new process. Returns "ok" if the module succeeds, and otherwise its exit
 * status and output.
 */
export function run(folder, file) {
  // The script exits explicitly, because a PGlite database that an example leaves open would keep
  // the process alive for ten more seconds.
  const script = `await import(${JSON.stringify(`./${file}`)}); process.exit();`;
  // `--liftoff-only` stops V8 from optimising PGlite's WebAssembly. An example ends too soon for
  // that optimisation to pay off.
  const flags = ["--liftoff-only", "--experimental-transform-types"];
  return node(folder, ...flags, "--input-type=module", "-e", script);
}

/**
 * Writes modules and a tsconfig.json into a new folder, and returns the folder's path. Each module
 * is a pair of a file name and its code.
 */
export function project(name, modules, parent = import.meta.dirname) {
  const folder = join(parent, ".generated", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [file, code] of modules) writeFileSync(join(folder, file), code);
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({
      extends: join(root, "tsconfig.types.json"),
      compilerOptions: { erasableSyntaxOnly: false },
      include: ["*.ts"],
      exclude: [],
    }),
  );
  return folder;
}
