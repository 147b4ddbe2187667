import { join } from "node:path";
import { attempt, root } from "./commands.ts";
import { write } from "./projects.ts";

/** Compiles files with the project's own TypeScript, or with another's, and gives the errors. */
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
  // The lines that explain an error are indented.
  const errors = stdout.split(/\n(?! )/).filter((line) => /error TS\d+/.test(line));
  if (status !== 0 && errors.length === 0) throw new Error(output);
  return errors;
}

export const NODE_TYPES = { types: ["node"], typeRoots: [join(root, "node_modules/@types")] };
