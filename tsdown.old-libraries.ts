// An old version of a library may lack a subpath that polyenum imports. For example, zod has no
// `zod/v3` before 3.25. Such an import fails before any version check can run, so this file makes
// the failure itself name the version that is needed.
import type { Rolldown } from "tsdown";

/**
 * Groups the code that imports zod's subpaths into files that are named after the zod version they
 * need. An ES module cannot catch a failed import, but the error from Node or a bundler shows the
 * importing file's name.
 */
export const zodFiles = [
  // `errors/failure.ts` is left out of this group, because the entry for zod 3 also imports it.
  {
    name: "needs-zod-4.1-or-later",
    test: /zod[\\/]src[\\/]shared[\\/](?!errors[\\/]failure\.)[\w\\/-]+\.ts$/,
  },
  { name: "mini-needs-zod-4.1-or-later", test: /zod[\\/]src[\\/]mini-schemas\.ts$/ },
  { name: "needs-zod-3.25.1-or-later", test: /zod[\\/]src[\\/]v3[\\/](?!index\.)[\w-]+\.ts$/ },
].map((group) => ({ ...group, includeDependenciesRecursively: false }));

const NEEDS: Record<string, string> = {
  "zod/v3": "zod 3.25.1 or later",
  "zod/v4/core": "zod 4.1 or later",
  "zod/v4-mini": "zod 4.1 or later",
  // The first releases of TypeBox 1.x cannot be loaded with `require`.
  typebox: "typebox 1.4.3 or later",
};

/**
 * Wraps each `require` of a path in `NEEDS` in a `try`. If the library lacks that path, the
 * CommonJS build throws an error that names the needed version, as polyenum's version checks do.
 */
export const explainFailedRequire: Rolldown.Plugin = {
  name: "explain-failed-require",
  renderChunk: (code) =>
    code.replace(/^let (\w+) = require\("(.+)"\);$/gm, (line, variable, specifier) => {
      const needs = NEEDS[specifier];
      if (!needs) return line;
      return `let ${variable};
try {
	${variable} = require("${specifier}");
} catch (cause) {
	if (cause.code !== "ERR_PACKAGE_PATH_NOT_EXPORTED") throw cause;
	throw new Error("polyenum needs ${needs}", { cause });
}`;
    }),
};
