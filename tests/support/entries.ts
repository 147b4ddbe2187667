import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const packages = join(import.meta.dirname, "../../packages");

/** Every entry of every package, such as `@polyenum/zod/mini`, with its declaration file. */
export const entries = readdirSync(packages).flatMap((folder) =>
  Object.entries(JSON.parse(readFileSync(join(packages, folder, "package.json"), "utf8")).exports)
    .filter(([, files]) => files.import)
    .map(([path, files]) => ({
      folder,
      name: `@polyenum/${folder}${path.slice(1)}`,
      types: files.import.replace(".mjs", ".d.mts"),
    })),
);
