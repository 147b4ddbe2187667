/**
 * Returns a function that calls `make` on first use, and returns the same result from then on.
 *
 * Use it to put off work, such as reading a recursive schema that is not complete yet. If `make`
 * returns `null` or `undefined`, `make` is called again the next time. This helper is meant for
 * polyenum's own adapters.
 *
 * @internal
 * @example
 * const cache = once(() => new Map());
 * cache() === cache(); // => true
 */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
