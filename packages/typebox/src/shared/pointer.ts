/** Splits a JSON Pointer into its keys, so that "/items/0" becomes `["items", "0"]`. */
export const pathOf = (pointer: string): string[] =>
  pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));

/** Joins keys into a JSON Pointer, so that `["items", 0]` becomes "/items/0". */
export const pointerOf = (keys: readonly (string | number)[]): string =>
  keys.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
