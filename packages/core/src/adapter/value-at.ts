/** What stands at a path in the input. It reads own properties only, as the path is the sender's. */
export const valueAt = (input: unknown, path: readonly PropertyKey[]): unknown =>
  path.reduce<unknown>(
    (at, key) =>
      typeof at === "object" && at && Object.hasOwn(at, key) ? Reflect.get(at, key) : undefined,
    input,
  );
