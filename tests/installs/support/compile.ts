import { join } from "node:path";
import { attempt, root } from "./commands.ts";
import { write } from "./projects.ts";

/**
 * Writes files into a project, compiles them, and returns the compiler's errors. The compiler is
 * the TypeScript that is installed in `compilerFolder`, which defaults to the project itself.
 */
export function compile(folder, files, options = {}, compilerFolder = folder) {
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "nodenext",
    outDir: "out",
    rootDir: ".",
    types: [],
    ...options,
  };
  write(folder, {
    ...files,
    "tsconfig.json": JSON.stringify({ compilerOptions, files: Object.keys(files) }),
  });
  const tsc = join(compilerFolder, "node_modules/typescript/bin/tsc");
  const { status, stdout, output } = attempt(folder, process.execPath, [tsc, "--pretty", "false"]);
  // The output is split only before unindented lines, because an indented line continues the error
  // above it.
  const errors = stdout.split(/\n(?! )/).filter((line) => /error TS\d+/.test(line));
  if (status !== 0 && errors.length === 0) throw new Error(output);
  return errors;
}

export const NODE_TYPES = { types: ["node"], typeRoots: [join(root, "node_modules/@types")] };
