import type { Value } from "@polyenum/core";
import { mark, type Refusal } from "@polyenum/core/adapter";
import { Locale } from "typebox/system";

// It is on a list that has a custom message, and on the locale that reads it. Our ESM and CJS builds
// share it, so that neither wraps the other's locale.
const MESSAGE = /* @__PURE__ */ Symbol.for("polyenum.message");

/** TypeBox's only way to a custom message is its global locale, so ours wraps it. */
function installMessages(): void {
  const previous = Locale.Get();
  if (MESSAGE in previous) return;
  const wrapper: typeof previous = (error) =>
    (error.keyword === "enum" && Reflect.get(error.params.allowedValues, MESSAGE)) ||
    previous(error);
  Locale.Set(Object.assign(wrapper, { [MESSAGE]: true }));
}

/**
 * Attaches a refusal to the list of an `enum` keyword. TypeBox's error does not name its schema, but
 * holds this very list as `allowedValues`, where the locale and `issuesOf` find the refusal again.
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
