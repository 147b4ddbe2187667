import { do_not_optimize, measure } from "mitata";
import { median } from "./report.ts";

/** A function, and the inputs to call it with. */
export type Case = readonly [run: (input: never) => unknown, inputs: readonly unknown[]];

let loops = 0;

// A loop of its own for each case. A shared one would stop inlining after a few functions, and hide
// the differences between them behind the cost of the call.
function loopOver(run: Case[0]): (inputs: unknown[]) => void {
  const source = `return (inputs) => { let last; for (let i = 0; i < inputs.length; i++) last = run(inputs[i]) ?? last; keep(last); } // ${loops++}`;
  return new Function("run", "keep", source)(run, do_not_optimize);
}

/**
 * Nanoseconds a call. The inputs are parsed anew, untimed, for each sample: a string that has been
 * looked up once keeps its hash or is interned, which a request's strings never are.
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

/** Each case's time a call over the first one's: the median of rounds in which they take turns. */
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
