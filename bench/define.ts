// Measures how the time and memory of `defineEnum` grow with the number of members, compared with
// filling one bare `Map`. Run this file with `--expose-gc`.
import { defineEnum } from "@polyenum/core";
import { median, printTable, times } from "./report.ts";
import { namesOf } from "./samples.ts";

// This array keeps the measured objects alive, so that the garbage collector does not free them
// before their memory is counted.
const held: unknown[] = [];

function costOf(make: (names: string[]) => object, size: number): { time: number; memory: number } {
  const names: string[] = JSON.parse(JSON.stringify(namesOf(size)));
  held.splice(0, held.length, names);
  // Two collections are needed, because V8's string table frees the previous run's strings one
  // collection late.
  gc?.();
  gc?.();
  const [before, start] = [process.memoryUsage().heapUsed, performance.now()];
  held.push(make(names));
  const time = performance.now() - start;
  gc?.();
  return { time, memory: process.memoryUsage().heapUsed - before };
}

const makers: Record<string, (names: string[]) => object> = {
  "`defineEnum`": (names) => defineEnum(names, { startAt: 0 }),
  "one bare `Map`": (names) => new Map(names.map((name, index) => [name, index])),
};

printTable(
  "Defining 100,000 members, against 10,000",
  ["", "time", "memory", "100,000 members take"],
  Object.entries(makers).map(([title, make]) => {
    // The two sizes take turns, so that other load on the machine affects both equally.
    const runs = Array.from({ length: 21 }, () => ({
      large: costOf(make, 100_000),
      small: costOf(make, 10_000),
    }));
    const growth = (of: "time" | "memory"): string =>
      times(median(runs.map(({ large, small }) => large[of] / small[of])));
    const cost = (of: "time" | "memory"): number => median(runs.map(({ large }) => large[of]));
    return [
      title,
      growth("time"),
      growth("memory"),
      `${cost("time").toFixed(0)} ms, ${(cost("memory") / 1e6).toFixed(0)} MB`,
    ];
  }),
);
