/**
 * Checks whether the input is an array. Unlike `Array.isArray`, it also narrows readonly arrays.
 */
export const isList: (input: unknown) => input is readonly unknown[] = Array.isArray;

/**
 * Checks whether the input is an object other than an array or `null`.
 *
 * This helper is meant for polyenum's own adapters.
 *
 * @internal
 * @example
 * isObject({ a: 1 }); // => true
 * isObject([1]); // => false
 */
export const isObject = (input: unknown): input is Record<string, unknown> =>
  typeof input === "object" && input !== null && !isList(input);

/** Checks whether the input is a plain object, such as `{ a: 1 }`, and not a class instance. */
export function isPlainObject(input: unknown): input is Record<string, unknown> {
  if (!isObject(input)) return false;
  const prototype: unknown = Object.getPrototypeOf(input);
  // A plain object has either no prototype or `Object.prototype`, which has no prototype itself.
  // Comparing with `Object.prototype` directly would fail for an object from an iframe or a `vm`
  // context, because each of those has a separate copy.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * Returns the value at a path in the input, or `undefined` if the path leads nowhere.
 *
 * Inherited properties such as `constructor` are never read, because the keys in the path may come
 * from untrusted input. This helper is meant for polyenum's own adapters.
 *
 * @internal
 * @example
 * valueAt({ items: ["a", "b"] }, ["items", 1]); // => "b"
 * valueAt({}, ["constructor"]); // => undefined
 */
export const valueAt = (input: unknown, path: readonly PropertyKey[]): unknown =>
  path.reduce<unknown>(
    (at, key) =>
      typeof at === "object" && at && Object.hasOwn(at, key) ? Reflect.get(at, key) : undefined,
    input,
  );

/**
 * Checks whether the input implements the Standard Schema interface (standardschema.dev). Every
 * result of `defineEnum` or `defineUnion` does, and so do the schemas of validators such as zod.
 */
export const isSchema = (input: unknown): boolean =>
  isObject(input) && isObject(input["~standard"]) && "validate" in input["~standard"];
