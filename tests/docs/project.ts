import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "../..");

/** The file that holds a page's examples. */
export const fileOf = (page) => `example-${page.replaceAll(/\W/g, "-")}.ts`;

function node(folder, ...args) {
  const options = { cwd: folder, encoding: "utf8", timeout: 50_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return status === 0 ? "ok" : `${status}\n${stdout}${stderr}`;
}

/** Compiles the modules in a folder, giving "ok" or the compiler's errors. */
export const compile = (folder) => node(folder, join(root, "node_modules/typescript/bin/tsc"));

/** Runs a module, giving "ok" or its output. */
export function run(folder, file) {
  // A PGlite that an example leaves open would keep the process for ten more seconds.
  const script = `await import(${JSON.stringify(`./${file}`)}); process.exit();`;
  // An example ends too soon to repay optimising the WebAssembly of PGlite.
  const flags = ["--liftoff-only", "--experimental-transform-types"];
  return node(folder, ...flags, "--input-type=module", "-e", script);
}

/** Writes modules, each a file name with its code, into a new folder. */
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
