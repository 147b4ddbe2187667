// Steps for containers, made once a schema. Each visits only the parts that have a step of their
// own, and passes on what is not its kind of container.
import { isFields, type Step } from "./nodes.ts";

/** What a step throws for a value that it refuses. It is no `Error`, whose stack would be slow. */
export class Refused<Problem> {
  /** The keys that lead to the value. Each container adds its own. */
  readonly path: (string | number)[] = [];
  readonly errors: readonly Problem[];
  constructor(errors: readonly Problem[]) {
    this.errors = errors;
  }
}

export const same: Step = (value) => value;

/** Runs a step on the value under a key. */
export function stepAt(step: Step, value: unknown, key: string | number): unknown {
  try {
    return step(value);
  } catch (error) {
    if (error instanceof Refused) error.path.unshift(key);
    throw error;
  }
}

/** The step for an object whose keys are not known in advance. */
export const recordStep =
  (stepFor: (key: string) => Step): Step =>
  (value) => {
    if (!isFields(value)) return value;
    const copy = { ...value };
    for (const key of Object.keys(copy)) copy[key] = stepAt(stepFor(key), copy[key], key);
    return copy;
  };

/** The step for an array or a tuple. */
export const itemsStep =
  (stepFor: (index: number) => Step): Step =>
  (value) =>
    Array.isArray(value) ? value.map((item, index) => stepAt(stepFor(index), item, index)) : value;

/** Something that is made when it is first needed, as a recursion must be. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
