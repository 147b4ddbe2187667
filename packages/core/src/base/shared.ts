/**
 * Returns a value that all copies of `@polyenum/core` in a program share. The first copy that asks
 * for `key` creates the value with `make`.
 *
 * A program can load both the ESM and the CJS build, or two versions of the package. The shape of
 * the value under a key must therefore never change between releases.
 */
export function sharedByCopies<T>(key: string, make: () => T): T {
  const symbol = Symbol.for(`polyenum.${key}`);
  if (!(symbol in globalThis)) Object.defineProperty(globalThis, symbol, { value: make() });
  return Reflect.get(globalThis, symbol);
}
