import type { JsonSchema, Value } from "@polyenum/core";
import type { PlainList } from "../hooks.ts";
import type { Check, Converter } from "../own-codec.ts";

/** The schemas that a `$ref` can point to, keyed by the name that the `$ref` uses. */
export type Scope = Readonly<Record<string, JsonSchema>>;

/**
 * The operations that `decoderOf` needs from TypeBox. Versions 0.34 and 1.x each implement them.
 */
export interface Dialect {
  /**
   * Whether this version's `Decode` tidies a value before validating it. To tidy is to fill in
   * defaults, convert types and drop undeclared keys. TypeBox 1.x does this, and 0.34 does not.
   */
  readonly tidies: boolean;
  /** Returns `scope` plus the definitions that `schema` makes available to its children. */
  enter(schema: JsonSchema, scope: Scope): Scope;
  check(schema: JsonSchema, scope: Scope): Check;
  /**
   * Returns a function that calls TypeBox's `Decode` with the schema. `isReferred` says that the
   * schema was reached through a reference, which changes how 1.x decodes a union.
   */
  decode(schema: JsonSchema, scope: Scope, isReferred?: boolean): Converter;
  /** Checks whether `Decode` fills in a default when a key with this schema is missing. */
  fills(schema: JsonSchema, scope: Scope): boolean;
  /** Creates a plain TypeBox enum of the given strings or numbers, which casts nothing. */
  plain(members: readonly Value[]): JsonSchema;
  /**
   * Creates a plain `Type.Array` of `list.min` to `list.max` items, each of them in `list.names`.
   */
  list(list: PlainList): JsonSchema;
  /**
   * In TypeBox 1.x, makes an array schema reject an array with holes, such as `[1, , 3]`. There,
   * `Decode` fills the holes, but a compiled check may skip over them. 0.34 needs no change.
   */
  dense(array: JsonSchema): JsonSchema;
  /**
   * Copies a value as `Decode` does before it starts. In 1.x the copy lacks keys such as
   * `__proto__`. In 0.34 no copy is made.
   */
  readonly copy: Converter;
}
