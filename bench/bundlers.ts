import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build, transform } from "esbuild";
import { rolldown } from "rolldown";
import { rollup } from "rollup";

/** The modules of an app, each under the name by which it is imported. "app" is the entry. */
export type Modules = Readonly<Record<string, string>> & { readonly app: string };

/** Where the apps stand. They find the workspace's packages from here. */
export const APP_FOLDER = join(import.meta.dirname, ".generated");
mkdirSync(APP_FOLDER, { recursive: true });

/** Serves an app's modules as if they were files in that folder. */
function served(modules: Modules) {
  const pathOf = (name: string): string => join(APP_FOLDER, `${name}.js`);
  const files = new Map(Object.entries(modules).map(([name, code]) => [pathOf(name), code]));
  return {
    name: "served",
    resolveId: (name: string) => (Object.hasOwn(modules, name) ? pathOf(name) : null),
    load: (path: string) => files.get(path) ?? null,
  };
}

/** Each of these gives an app as one minified module, with all that it imports. */
export const bundlers = {
  async esbuild(modules: Modules): Promise<string> {
    const { name, resolveId, load } = served(modules);
    const { outputFiles } = await build({
      entryPoints: ["app"],
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      plugins: [
        {
          name,
          setup({ onResolve, onLoad }) {
            onResolve({ filter: /./ }, (imported) => {
              const path = resolveId(imported.path);
              return path ? { path } : null;
            });
            onLoad({ filter: /./ }, ({ path }) => {
              const contents = load(path);
              return contents ? { contents } : null;
            });
          },
        },
      ],
    });
    return outputFiles.map(({ text }) => text).join("");
  },

  async rolldown(modules: Modules): Promise<string> {
    await using bundle = await rolldown({ input: "app", plugins: [served(modules)] });
    return (await bundle.generate({ minify: true })).output[0].code;
  },

  async Rollup(modules: Modules): Promise<string> {
    const plugins = [served(modules), nodeResolve()];
    // This dependency of the SQL package is CommonJS, which Rollup reads only with a further plugin.
    const external = ["postgres-array"];
    // It would warn of the circular imports inside Drizzle.
    await using bundle = await rollup({ input: "app", plugins, external, logLevel: "silent" });
    const [{ code }] = (await bundle.generate({})).output;
    // Rollup has no minifier. This one is not asked to drop any code.
    return (await transform(code, { minify: true })).code;
  },
};

export type Bundler = keyof typeof bundlers;

export const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length;
