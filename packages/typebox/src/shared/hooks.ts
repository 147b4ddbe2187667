import type { JsonSchema } from "@polyenum/core";
import type { Explain } from "@polyenum/core/adapter";

/** Where a schema keeps its hooks. A symbol, so that TypeBox copies it and JSON leaves it out. */
export const HOOKS: unique symbol = /* @__PURE__ */ Symbol.for("polyenum");

/** What one of our schemas tells the rest of the adapter. */
export interface Hooks {
  readonly check: (input: unknown) => boolean;
  /** Present on an enum, which refuses input as a whole. */
  readonly explain?: Explain;
  /** The text that replaces TypeBox's own, if any. */
  readonly message?: ((input: unknown) => string | undefined) | undefined;
}

/** A schema that may be one of ours. */
export type Hooked = JsonSchema & { readonly [HOOKS]?: Hooks };
