// Builds the repository's root as the single package `polyenum`, which users get when they install
// from git.
import type { UserConfig } from "tsdown";
import { library } from "./tsdown.base.ts";

const source = (path: string): string => `${import.meta.dirname}/packages/${path}.ts`;
const [core, adapter] = [source("core/src/index"), source("core/src/adapter")];

export default {
  ...library({
    index: core,
    adapter,
    zod: source("zod/src/index"),
    "zod-mini": source("zod/src/mini"),
    "zod-v3": source("zod/src/v3/index"),
    valibot: source("valibot/src/index"),
    "io-ts": source("io-ts/src/index"),
    typebox: source("typebox/src/v0/index"),
    "typebox-v1": source("typebox/src/v1/index"),
    "typebox-fastify": source("typebox/src/fastify/index"),
    sql: source("sql/src/index"),
    "sql-drizzle": source("sql/src/drizzle/index"),
    "sql-pg": source("sql/src/pg"),
  }),
  alias: { "@polyenum/core/adapter": adapter, "@polyenum/core": core },
  // Each declaration file imports core's two entries. TypeScript can name core's types in a user's
  // declarations only if it has already loaded an entry that exports those types.
  banner({ format }) {
    const extension = format === "cjs" ? "cjs" : "mjs";
    return { dts: `import "./index.${extension}";\nimport "./adapter.${extension}";` };
  },
  tsconfig: "tsconfig.bundle.json",
} satisfies UserConfig;
