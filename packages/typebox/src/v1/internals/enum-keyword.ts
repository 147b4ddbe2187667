import type { Value } from "@polyenum/core";
import { mark, type Refusal } from "@polyenum/core/adapter";
import { Locale } from "typebox/system";

// This key has two uses. On the array of an `enum` keyword, it holds the user's custom message. On
// TypeBox's locale function, which words every error, it shows that `installMessages` has already
// wrapped the function. The symbol is global, so that polyenum's ESM and CJS builds recognize each
// other's wrapper.
const MESSAGE = /* @__PURE__ */ Symbol.for("polyenum.message");

/**
 * Wraps TypeBox's global locale function, which is the only way to customize a message. The wrapper
 * returns an enum's custom message, and passes all other errors to the previous locale.
 */
function installMessages(): void {
  const previous = Locale.Get();
  if (MESSAGE in previous) return;
  const wrapper: typeof previous = (error) =>
    (error.keyword === "enum" && Reflect.get(error.params.allowedValues, MESSAGE)) ||
    previous(error);
  Locale.Set(Object.assign(wrapper, { [MESSAGE]: true }));
}

/**
 * Attaches the wording of an enum's error (`explain` and any custom message) to `items`, and
 * returns `items`. The caller uses that array as an `enum` keyword.
 *
 * TypeBox's error does not say which schema failed, but it holds this same array as
 * `allowedValues`. That is how `issuesOf` and polyenum's locale function find the wording again.
 */
export function withRefusal(
  { explain, message }: Pick<Refusal, "explain" | "message">,
  items: Value[],
  input?: unknown,
): Value[] {
  if (message) {
    installMessages();
    Object.defineProperty(items, MESSAGE, { value: message(input) });
  }
  return mark(items, explain);
}
