import type { Issue } from "../base/issue.ts";
import { sharedByCopies } from "../base/shared.ts";

/** A function that returns polyenum's `Issue` for an input that an enum refused. */
export type Explain = (received: unknown) => Issue;

interface Marks {
  write(target: object, explain: Explain): void;
  read(target: object): Explain | undefined;
}

// When a base class's constructor returns an object, that object becomes `this` in the subclass. So
// `new Mark(target)` adds the private field `#explain` to `target` itself. Unlike a property, a
// private field never shows up in the validator's error, and it is much cheaper to write than a
// WeakMap entry.
class Adopt {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: explained above
    return target;
  }
}

class Mark extends Adopt {
  #explain: Explain | undefined;

  static write(target: object, explain: Explain): void {
    const marked = #explain in target ? target : new Mark(target);
    marked.#explain = explain;
  }

  static read(target: object): Explain | undefined {
    return #explain in target ? target.#explain : undefined;
  }
}

// A private field can be read only by the class that wrote it. If a program loads several copies of
// core, they must therefore all use the same `Mark` class.
let marks: Marks | undefined;
const sharedMarks = (): Marks => (marks ??= sharedByCopies<Marks>("marks", () => Mark));

/**
 * Attaches a hidden note to a validator's error, to record which enum refused the input. Returns
 * the same object. The adapter's `issuesOf` later reads `explain` back with `markOf`.
 *
 * Mark an error that you have just created. A copy of the object does not have the mark, so if your
 * validator copies its errors, mark a part of the error that it keeps.
 *
 * @example
 * const { explain } = refusalOf(defineEnum(["open", "closed"]));
 * const error = mark({ message: "Invalid option" }, explain);
 * markOf(error) === explain; // => true
 * Object.keys(error); // => ["message"]
 */
export function mark<T extends object>(target: T, explain: Explain): T {
  sharedMarks().write(target, explain);
  return target;
}

/**
 * Returns the `Explain` function that `mark` attached to the target, or `undefined` if the target
 * has no mark.
 *
 * @example
 * const { explain } = refusalOf(defineEnum(["open", "closed"]));
 * markOf(mark({}, explain))?.("lost").code; // => "invalid_member"
 * markOf({}); // => undefined
 */
export const markOf = (target: unknown): Explain | undefined =>
  typeof target === "object" && target ? sharedMarks().read(target) : undefined;
