/**
 * One value for all copies of core in a program, made by the first that asks. A program can load the
 * ESM and the CJS build, or two versions, so the shape of what stands under a key never changes.
 */
export function sharedByCopies<T>(key: string, make: () => T): T {
  const symbol = Symbol.for(`polyenum.${key}`);
  if (!(symbol in globalThis)) Object.defineProperty(globalThis, symbol, { value: make() });
  return Reflect.get(globalThis, symbol);
}
