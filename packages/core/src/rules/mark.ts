import type { Issue } from "../base/issue.ts";
import { sharedByCopies } from "../base/shared.ts";

/** Gives core's issue for an input that an enum refused. */
export type Explain = (received: unknown) => Issue;

interface Marks {
  write(target: object, explain: Explain): void;
  read(target: object): Explain | undefined;
}

// A base constructor that returns an object makes it `this`, so the subclass's private field lands
// on that object. Unlike a property it never shows in a validator's issue, and unlike a WeakMap
// entry it costs a failing parse next to nothing.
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

// Only the class that wrote a private field can read it, so all copies of core use the same class.
let marks: Marks | undefined;
const sharedMarks = (): Marks => (marks ??= sharedByCopies<Marks>("marks", () => Mark));

/** Marks a new native issue, or a part of one, as an enum's, for `issuesOf` to find. */
export function mark<T extends object>(target: T, explain: Explain): T {
  sharedMarks().write(target, explain);
  return target;
}

/** What `mark` left on the target, if anything. */
export const markOf = (target: unknown): Explain | undefined =>
  typeof target === "object" && target ? sharedMarks().read(target) : undefined;
