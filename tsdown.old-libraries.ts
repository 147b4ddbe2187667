// An old library may lack a subpath that an entry imports, as zod does before 3.25. That import fails
// before any version check can run, so the build makes the failure name the version that is needed.
import type { Rolldown } from "tsdown";

/**
 * An ES module cannot catch a failed import. But Node and bundlers name the importing file, so the
 * files that import zod's subpaths are named after the version that they need.
 */
export const zodFiles = [
  // `failure.ts` is left out because the entry for zod 3 imports it too.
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
  // The first releases of TypeBox 1.x have no entry for `require`.
  typebox: "typebox 1.4.3 or later",
};

/** CommonJS can catch the failure, and throws the same kind of error as the version checks. */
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
