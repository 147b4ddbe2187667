import { isList } from "../base/objects.ts";

// A price of 500 does not show whether a field has already multiplied it by 100. So the objects that
// a union returns are remembered, and a constructor that is given one does not transform it again.
const made = /* @__PURE__ */ new WeakSet<object>();

export function rememberAsMade(data: object): void {
  made.add(data);
}

export const wasMade = (input: unknown): boolean =>
  typeof input === "object" && input !== null && made.has(input);

/** Whether the input is such an object, or a list of them. */
export const holdsMade = (input: unknown): boolean =>
  isList(input) ? input.length > 0 && input.every(wasMade) : wasMade(input);
