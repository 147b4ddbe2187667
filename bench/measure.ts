// Times functions with mitata, and compares their times with a baseline.
import { do_not_optimize, measure } from "mitata";
import { median } from "./report.ts";

/** A function to measure, and the inputs to call it with. */
export type Case = readonly [run: (input: never) => unknown, inputs: readonly unknown[]];

let loops = 0;

// Compiles a separate loop for each measured function. V8 would stop inlining in a shared loop
// after a few functions, and the cost of the call would then hide the differences between them.
function loopOver(run: Case[0]): (inputs: unknown[]) => void {
  const source = `return (inputs) => { let last; for (let i = 0; i < inputs.length; i++) last = run(inputs[i]) ?? last; keep(last); } // ${loops++}`;
  return new Function("run", "keep", source)(run, do_not_optimize);
}

/**
 * Returns the nanoseconds that one call takes.
 *
 * The inputs are parsed from JSON again before each sample, outside the timing. A string that has
 * been looked up once is faster to look up again, because V8 caches its hash or interns it. The
 * strings of a real request never have that advantage.
 */
async function timeOf(
  loop: (inputs: unknown[]) => void,
  inputs: readonly unknown[],
): Promise<number> {
  const text = JSON.stringify(inputs);
  const { p50 } = await measure(
    function* () {
      yield { 0: () => JSON.parse(text), bench: loop };
    },
    { min_cpu_time: 25e6, min_samples: 3, batch_threshold: 0, gc: false },
  );
  return p50 / inputs.length;
}

/**
 * Returns the time per call of each of `others`, divided by the time per call of `baseline`. The
 * cases take turns for nine rounds, and each result is the median of those rounds.
 */
export async function ratios(baseline: Case, ...others: Case[]): Promise<number[]> {
  const cases = [baseline, ...others].map(([run, inputs]) => ({ loop: loopOver(run), inputs }));
  const rounds: number[][] = [];
  for (let round = 0; round < 9; round++) {
    const nanoseconds: number[] = [];
    for (const { loop, inputs } of cases) nanoseconds.push(await timeOf(loop, inputs));
    rounds.push(nanoseconds);
  }
  return others.map((_, index) =>
    median(rounds.map((round) => (round[index + 1] ?? 0) / (round[0] ?? 0))),
  );
}
