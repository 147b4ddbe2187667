import type { JsonSchema, Value } from "@polyenum/core";
import type { PlainList } from "../hooks.ts";
import type { Check, Converter } from "../own-codec.ts";

/** The schemas that references may name. */
export type Scope = Readonly<Record<string, JsonSchema>>;

/** What the decoder needs from one TypeBox. */
export interface Dialect {
  /** Whether its `Decode` also fills defaults, converts and drops undeclared keys, as in 1.x. */
  readonly tidies: boolean;
  /** The scope inside a schema. */
  enter(schema: JsonSchema, scope: Scope): Scope;
  check(schema: JsonSchema, scope: Scope): Check;
  /** TypeBox's own `Decode`, for a schema that may stand behind a reference. */
  decode(schema: JsonSchema, scope: Scope, isReferred?: boolean): Converter;
  /** Whether `Decode` fills a missing key that has this schema. */
  fills(schema: JsonSchema, scope: Scope): boolean;
  /** TypeBox's own enum. */
  plain(members: readonly Value[]): JsonSchema;
  /** TypeBox's own array of a plain enum. */
  list(list: PlainList): JsonSchema;
  /** An array's schema that also refuses holes, which `Decode` fills and a check may skip. */
  dense(array: JsonSchema): JsonSchema;
  /** The copy that `Decode` starts with. In 1.x it drops keys such as `__proto__`. */
  readonly copy: Converter;
}
