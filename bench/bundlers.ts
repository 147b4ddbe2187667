// Bundles an app that is held in memory with esbuild, rolldown or Rollup.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build, transform } from "esbuild";
import { rolldown } from "rolldown";
import { rollup } from "rollup";

/**
 * The source code of an app's modules, keyed by the name under which each module is imported. The
 * module named "app" is the entry point.
 */
export type Modules = Readonly<Record<string, string>> & { readonly app: string };

/**
 * The folder in which the apps' modules appear to be. Bundlers resolve the workspace's packages
 * from this folder.
 */
export const APP_FOLDER = join(import.meta.dirname, ".generated");
mkdirSync(APP_FOLDER, { recursive: true });

/**
 * Returns a bundler plugin that serves an app's modules from memory, as if they were files in
 * `APP_FOLDER`.
 */
function served(modules: Modules) {
  const pathOf = (name: string): string => join(APP_FOLDER, `${name}.js`);
  const files = new Map(Object.entries(modules).map(([name, code]) => [pathOf(name), code]));
  return {
    name: "served",
    resolveId: (name: string) => (Object.hasOwn(modules, name) ? pathOf(name) : null),
    load: (path: string) => files.get(path) ?? null,
  };
}

/**
 * One function for each bundler. Each function bundles an app with its imports, and returns the
 * minified code.
 */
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
    // The SQL package depends on postgres-array, which is CommonJS. Rollup would need another
    // plugin to read CommonJS, so postgres-array stays out of the bundle.
    const external = ["postgres-array"];
    // Logging is off because Rollup would warn about the circular imports inside Drizzle.
    await using bundle = await rollup({ input: "app", plugins, external, logLevel: "silent" });
    const [{ code }] = (await bundle.generate({})).output;
    // Rollup has no minifier, so esbuild minifies the result. esbuild is not asked to tree-shake,
    // so the size shows which code Rollup dropped.
    return (await transform(code, { minify: true })).code;
  },
};

export type Bundler = keyof typeof bundlers;

export const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length;
