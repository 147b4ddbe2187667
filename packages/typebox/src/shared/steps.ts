// Steps for containers, made once a schema. Each visits only the parts that have a step of their
// own, and passes on what is not its kind of container.
import { isFields, type Step } from "./nodes.ts";

export const same: Step = (value) => value;

/** The step for an object whose keys are not known in advance. */
export const recordStep =
  (step: Step): Step =>
  (value) => {
    if (!isFields(value)) return value;
    const copy = { ...value };
    for (const key of Object.keys(copy)) copy[key] = step(copy[key]);
    return copy;
  };

/** The step for an array or a tuple. */
export const itemsStep =
  (stepFor: (index: number) => Step): Step =>
  (value) =>
    Array.isArray(value) ? value.map((item, index) => stepFor(index)(item)) : value;

/** Something that is made when it is first needed, as a recursion must be. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
