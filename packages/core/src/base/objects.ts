/** `Array.isArray`, with a type that also narrows to a readonly array. */
export const isList: (input: unknown) => input is readonly unknown[] = Array.isArray;

/** Whether the input is an object other than an array. */
export const isObject = (input: unknown): input is Record<string, unknown> =>
  typeof input === "object" && input !== null && !isList(input);

/** Whether the input is an object that no class made. */
export function isPlainObject(input: unknown): input is Record<string, unknown> {
  if (!isObject(input)) return false;
  const prototype: unknown = Object.getPrototypeOf(input);
  // Not compared with `Object.prototype`, of which each realm has its own.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What stands at a path in the input. It reads own properties only, as the path is the sender's. */
export const valueAt = (input: unknown, path: readonly PropertyKey[]): unknown =>
  path.reduce<unknown>(
    (at, key) =>
      typeof at === "object" && at && Object.hasOwn(at, key) ? Reflect.get(at, key) : undefined,
    input,
  );

/** Whether the input is a Standard Schema, as each of our enums and unions is. */
export const isSchema = (input: unknown): boolean =>
  isObject(input) && isObject(input["~standard"]) && "validate" in input["~standard"];
