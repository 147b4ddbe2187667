// Compares the speed of core's `cast`, `dump` and `load` with a bare `Map` and with other enum
// libraries.
import { Enum } from "enum-plus";
import { $enum } from "ts-enum-util";
import { type Case, ratios } from "./measure.ts";
import { printTable, times } from "./report.ts";
import { SIZES, sampleOf } from "./samples.ts";

const rows = new Map<string, string[]>();

for (const size of SIZES) {
  const { E, names, values, spellings, misses } = sampleOf(size);
  const plain = Object.fromEntries(E.members.map(({ name, value }) => [name, Number(value)]));
  const [plus, util] = [Enum(plain), $enum(plain)];
  const toName = new Map<unknown, unknown>(
    E.spellings.map((spelling) => [spelling, E.cast(spelling)]),
  );
  const byValue = new Map<unknown, unknown>(E.members.map(({ name, value }) => [value, name]));
  const byName = new Map<unknown, unknown>(Object.entries(plain));

  const groups: [Map<unknown, unknown>, unknown[], Record<string, Case[0]>][] = [
    [toName, spellings, { "`cast`, hit": E.cast }],
    [toName, spellings, { "`dump`, any spelling": E.dump }],
    [toName, misses, { "`cast`, miss": E.cast }],
    [
      byValue,
      values,
      {
        "`load`": E.load,
        "enum-plus `key`": (x) => plus.key(x),
        "ts-enum-util `getKeyOrThrow`": (x) => util.getKeyOrThrow(x),
      },
    ],
    [
      byName,
      names,
      {
        "`dump`": E.dump,
        "enum-plus `[name]`": (x) => plus[x],
        "ts-enum-util `getValueOrThrow`": (x) => util.getValueOrThrow(x),
      },
    ],
  ];
  for (const [map, inputs, runs] of groups) {
    const found = await ratios(
      [(x) => map.get(x), inputs],
      ...Object.values(runs).map((run): Case => [run, inputs]),
    );
    Object.keys(runs).forEach((title, index) => {
      rows.set(title, [...(rows.get(title) ?? []), times(found[index] ?? Number.NaN)]);
    });
  }
}

printTable(
  "Core, against `Map.get`",
  ["members", ...SIZES.map((size) => size.toLocaleString("en"))],
  [...rows].map(([title, cells]) => [title, ...cells]),
);
