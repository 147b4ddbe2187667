// Prints the tables of docs/performance.md. To run only some benchmarks, pass their keys in `parts`
// as arguments. Add `--chart` to redraw the chart on that page.
import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import type { AdapterRatios } from "./adapter.ts";
import { addedToApp, BUNDLED, constantSize } from "./apps.ts";
import { type Bar, chart } from "./chart.ts";
import { COMPILERS, instantiations } from "./instantiations.ts";
import { addedToPage, buildNextApp, NEXT } from "./next-app.ts";
import type { PlainRatios } from "./plain.ts";
import { median, printTable, times } from "./report.ts";
import { ADAPTERS, addedSize, coreSize } from "./sizes.ts";
import { validators } from "./validators.ts";

const args = process.argv.slice(2);

const run = (...nodeArgs: string[]): string =>
  execFileSync(process.execPath, nodeArgs, {
    cwd: import.meta.dirname,
    encoding: "utf8",
  }).trimEnd();

/**
 * Runs a script in three processes for each validator, and returns the validator's name with a
 * function that reads the median of a ratio. One process is not enough: calls take a few
 * nanoseconds, and V8 optimises them differently in each process.
 */
function measureEach<Ratios extends object>(
  script: string,
): [name: string, middle: (key: keyof Ratios) => number][] {
  return Object.keys(validators).map((name) => {
    const runs: Record<keyof Ratios, number | undefined>[] = Array.from({ length: 3 }, () =>
      JSON.parse(run(script, name)),
    );
    return [name, (key) => median(runs.map((ratios) => ratios[key] ?? Number.NaN))];
  });
}

function plain(): void {
  printTable(
    "`enumOf` of a native enum of strings, over the plain enum",
    ["", "making it", "checking with it"],
    measureEach<PlainRatios>("plain.ts").map(([name, middle]) => [
      name,
      times(middle("making")),
      times(middle("checking")),
    ]),
  );
}

function adapters(): void {
  const found = measureEach<AdapterRatios>("adapter.ts");
  const rowsOf = (...keys: (keyof AdapterRatios)[]): string[][] =>
    found.map(([name, middle]) => [name, ...keys.map(middle).map(times)]);
  printTable(
    "A request body, over the same with plain enums",
    ["", "sent as names", "sent as values", "the validator's own parse or check, alone"],
    rowsOf("body", "valueBody", "check"),
  );
  printTable(
    "One schema alone, over the validator's own",
    [
      "",
      "`enumOf`",
      "`listOf`, 10",
      "`listOf`, 10,000",
      "`unionOf`",
      "any spelling, over the recipe",
    ],
    rowsOf("names", "shortList", "longList", "union", "spellings"),
  );
  if (args.includes("--chart")) {
    const title = "Time to parse and decode a request body (shorter is faster)";
    const bars = found.map(([name, middle]): Bar => [name, middle("body")]);
    writeFileSync(new URL("../docs/performance.svg", import.meta.url), chart(title, bars));
  }
}

async function bundles(): Promise<void> {
  const rows: string[][] = [];
  for (const validator of BUNDLED) {
    const sizes = [await addedToApp(validator, "esbuild"), await addedToApp(validator, "rolldown")];
    rows.push([validator, ...sizes.map(String)]);
  }
  printTable(
    "Bytes that a definition and `enumOf` add to an app",
    ["app", "esbuild", "rolldown"],
    rows,
  );
  const page = existsSync(NEXT)
    ? addedToPage(buildNextApp("next-bench"))
    : "run `npm run test:tools` first";
  printTable(
    "Bytes, beside code that is not used",
    ["", "bytes"],
    [
      ["one constant, in Rollup", `${await constantSize("Rollup")}`],
      ["one constant, in rolldown", `${await constantSize("rolldown")}`],
      ["one constant, in esbuild with comments", `${await constantSize("esbuild")}`],
      ["`defineEnum` on a Next.js page", `${page}`],
    ],
  );
}

const parts: Record<string, () => void | Promise<void>> = {
  plain,
  adapters,
  fastify: () => console.log(run("fastify.ts")),
  core: () => console.log(run("core.ts")),
  define: () => console.log(run("--expose-gc", "define.ts")),
  sizes: () =>
    printTable(
      "Bytes, minified and gzipped",
      ["import", "bytes"],
      [
        ["`defineEnum`", `${coreSize()}`],
        ...ADAPTERS.filter((adapter) => !BUNDLED.some((bundled) => bundled === adapter)).map(
          (adapter) => [`+ \`enumOf\` from ${adapter}`, `${addedSize("enumOf", adapter)}`],
        ),
        ["+ `defineUnion`", `${addedSize("defineUnion", "core")}`],
      ],
    ),
  bundles,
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
for (const name of named.length > 0 ? named : Object.keys(parts)) await parts[name]?.();
