// Prints the tables of docs/performance.md. Name parts to run only those, and add --chart to redraw
// that page's chart.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import type { AdapterRatios } from "./adapter.ts";
import { chart, type Group } from "./chart.ts";
import { COMPILERS, instantiations } from "./instantiations.ts";
import { median, printTable, times } from "./report.ts";
import { ADAPTERS, addedSize, coreSize } from "./sizes.ts";
import { validators } from "./validators.ts";

const args = process.argv.slice(2);

const run = (...nodeArgs: string[]): string =>
  execFileSync(process.execPath, nodeArgs, {
    cwd: import.meta.dirname,
    encoding: "utf8",
  }).trimEnd();

function adapters(): void {
  const rows: string[][] = [];
  const groups: Group[] = [];
  for (const name of Object.keys(validators)) {
    // At a few nanoseconds, the optimizer's choices differ from one process to the next.
    const runs: AdapterRatios[] = Array.from({ length: name.startsWith("TypeBox") ? 1 : 5 }, () =>
      JSON.parse(run("adapter.ts", name)),
    );
    const middle = (pick: (ratios: AdapterRatios) => number | null | undefined): number | null =>
      runs.every((each) => pick(each) != null) ? median(runs.map((each) => pick(each) ?? 0)) : null;
    const show = (ratio: number | null): string => (ratio === null ? "–" : times(ratio));
    const bySize = (of: "hit" | "miss" | "recipe"): (number | null)[] =>
      [0, 1, 2].map((size) => middle((each) => each[of][size]));
    const [hit, miss, recipe] = [bySize("hit"), bySize("miss"), bySize("recipe")];
    rows.push([
      name,
      ...[hit, miss, recipe].map((ratios) => ratios.map(show).join(" / ")),
      show(middle((each) => each.union)),
    ]);
    if (!name.includes("compiled")) groups.push([name, [hit[0] ?? null, recipe[0] ?? null]]);
  }
  printTable(
    "Adapters, against the validator's own: 4 / 250 / 10,000 members",
    ["", "`enumOf`, hit", "`enumOf`, miss", "recipe, hit", "`unionOf`"],
    rows,
  );
  if (args.includes("--chart")) {
    const series = { enumOf: "#3b4bc8", "union and transform": "#b9bdcb" };
    writeFileSync(
      new URL("../docs/performance.svg", import.meta.url),
      chart("Time to cast a spelling of 4 members (shorter is faster)", series, groups),
    );
  }
}

const parts: Record<string, () => void> = {
  core: () => console.log(run("core.ts")),
  adapters,
  define: () => console.log(run("--expose-gc", "define.ts")),
  sizes: () =>
    printTable(
      "Bytes, minified and gzipped",
      ["import", "bytes"],
      [
        ["`defineEnum`", `${coreSize()}`],
        ...ADAPTERS.map((adapter) => [
          `+ \`enumOf\` from ${adapter}`,
          `${addedSize("enumOf", adapter)}`,
        ]),
        ["+ `defineUnion`", `${addedSize("defineUnion", "core")}`],
      ],
    ),
  types: () =>
    printTable(
      "Type instantiations",
      ["members", "250", "500", "1,000"],
      Object.entries(COMPILERS).map(([version, compiler]) => [
        `TypeScript ${version}`,
        ...[250, 500, 1000].map((members) =>
          instantiations(compiler, members).toLocaleString("en"),
        ),
      ]),
    ),
  migration: () => console.log(run("migration.ts")),
};

const named = args.filter((arg) => arg !== "--chart");
const unknown = named.find((name) => !Object.hasOwn(parts, name));
if (unknown)
  throw new Error(`There is no part "${unknown}". The parts are: ${Object.keys(parts).join(", ")}`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of named.length > 0 ? named : Object.keys(parts)) parts[name]?.();
