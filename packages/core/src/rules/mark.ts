import type { Issue } from "../base/issue.ts";

/** Gives core's issue for an input that an enum refused. */
export type Explain = (received: unknown) => Issue;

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
  #explain: Explain;

  constructor(target: object, explain: Explain) {
    super(target);
    this.#explain = explain;
  }

  static read(target: object): Explain | undefined {
    return #explain in target ? target.#explain : undefined;
  }
}

/** Marks a new native issue, or a part of one, as an enum's, for `issuesOf` to find. */
export function mark<T extends object>(target: T, explain: Explain): T {
  new Mark(target, explain);
  return target;
}

/** What `mark` left on the target, if anything. */
export const markOf = (target: unknown): Explain | undefined =>
  typeof target === "object" && target ? Mark.read(target) : undefined;
