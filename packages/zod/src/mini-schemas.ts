// "zod/v4-mini" is the same module as "zod/mini", but it also exists in zod 3.25. Importing it lets
// this entry load under that version, and then throw an error that asks for a newer zod.
import * as z from "zod/v4-mini";
import { enumOfSchema, plainSchema, tagSchema } from "./shared/schemas/enum-schema.ts";
import { recordSchema } from "./shared/schemas/record-schema.ts";
import {
  flagsSchema,
  listSchema,
  nullableSchema,
  openSchema,
  optionalSchema,
} from "./shared/schemas/rule-schemas.ts";
import { unionSchema } from "./shared/schemas/union-schema.ts";
import { withBuilders } from "./shared/schemas/with-builders.ts";
import type * as Types from "./shared/types.ts";

export { issuesOf } from "./shared/errors/issues-of.ts";

type Api = Types.Api<"mini">;

// Each export receives only the zod functions ("builders") that it needs, so that a bundler can
// drop the unused parts of zod.
const enums = () => ({ enum: z.enum });
const wrappers = () => ({
  enum: z.enum,
  array: z.array,
  optional: z.optional,
  nullable: z.nullable,
  _default: z._default,
  union: z.union,
});

/**
 * Creates a zod schema that accepts any spelling of a member and returns the member's name.
 *
 * By default, `z.encode` turns the name into the stored value. Input that does not cast gets the
 * same issue as in `z.enum`.
 *
 * For a native enum or with `output: "value"`, the schema returns the value instead. A native enum
 * of strings gives a plain `z.enum`. For a native enum with numbers, the schema also accepts each
 * number as a decimal string, such as `"1"`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * enumOf(Status).parse("1"); // => "shipped"
 * z.encode(enumOf(Status), "shipped"); // => 1
 */
export const enumOf: Types.EnumOf<"mini"> = /* @__PURE__ */ withBuilders(enumOfSchema, enums);

/**
 * Creates a plain zod enum of the members' names, or of their values if you pass a native enum or
 * `output: "value"`.
 *
 * The schema does not cast, so it accepts no other spelling. Use it with a tool that needs zod's
 * plain enum.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * plainOf(Status).parse("shipped"); // => "shipped"
 * plainOf(Status).safeParse(1).success; // => false
 */
export const plainOf: Types.PlainOf<"mini"> = /* @__PURE__ */ withBuilders(plainSchema, enums);

/**
 * Creates a schema for a member that may be left out, such as a `<select>` that may be empty.
 *
 * The schema casts as `enumOf` does. For a missing key or blank input, such as `""` or `null`, it
 * returns `undefined`, or the `default` if you set that option.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * optionalOf(Status).parse(""); // => undefined
 * optionalOf(Status, { default: "pending" }).parse(""); // => "pending"
 */
export const optionalOf: Api["optionalOf"] = /* @__PURE__ */ withBuilders(optionalSchema, wrappers);

/**
 * Creates a schema for a member that may be cleared, such as a field in a PATCH request.
 *
 * The schema casts as `enumOf` does, but returns `null` for blank input, such as `""` or `null`. A
 * missing key stays missing.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Patch = z.object({ status: nullableOf(Status) });
 * Patch.parse({ status: "" }); // => { status: null }
 * Patch.parse({}); // => {}
 */
export const nullableOf: Api["nullableOf"] = /* @__PURE__ */ withBuilders(nullableSchema, wrappers);

/**
 * Creates a schema that accepts an array of spellings, or a single spelling, and returns an array
 * of names (or values, for a native enum or with `output: "value"`).
 *
 * Blank input and `false` (an unticked checkbox) give `[]`. A missing key also gives `[]`, unless
 * you set `optional: true`, in which case the key stays missing.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * listOf(Status).parse(["pending", 1]); // => ["pending", "shipped"]
 * listOf(Status).parse("1"); // => ["shipped"]
 */
export const listOf: Types.ListOf<"mini"> = /* @__PURE__ */ withBuilders(listSchema, wrappers);

/**
 * Creates a schema that accepts a bit mask or a list of spellings, and returns the names of the
 * flags that are set.
 *
 * The flags come in declared order, and are values for a native enum or with `output: "value"`. A
 * mask with an undeclared bit is refused. By default, `z.encode` turns the flags back into the
 * mask.
 *
 * @example
 * const Access = defineEnum({ read: 1, write: 2, admin: 4 });
 * flagsOf(Access).parse(3); // => ["read", "write"]
 * z.encode(flagsOf(Access), ["read", "admin"]); // => 5
 */
export const flagsOf: Api["flagsOf"] = /* @__PURE__ */ withBuilders(flagsSchema, () => ({
  enum: z.enum,
  array: z.array,
}));

/**
 * Creates a schema for an enum that may gain members which your code does not know yet.
 *
 * The schema casts as `enumOf` does, but returns any other non-blank string or safe integer as
 * `{ unknown: input }`. `z.encode` turns that object back into the original input.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * openOf(Status).parse(1); // => "shipped"
 * openOf(Status).parse(7); // => { unknown: 7 }
 */
export const openOf: Api["openOf"] = /* @__PURE__ */ withBuilders(openSchema, () => ({
  enum: z.enum,
  union: z.union,
  object: z.object,
  string: z.string,
  int: z.int,
  array: z.array,
}));

/**
 * Creates a schema for an object that has a key for each member.
 *
 * The input may use any spelling as a key, and the output is keyed by names (or values, for a
 * native enum or with `output: "value"`). The second argument is the schema for the data under each
 * key. Every member is required, unless you set `partial: true`. A key may also be missing if the
 * second argument is optional or has a default.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Counts = recordOf(Status, z.number());
 * Counts.parse({ 0: 5, shipped: 6 }); // => { pending: 5, shipped: 6 }
 */
export const recordOf: Api["recordOf"] = /* @__PURE__ */ withBuilders(recordSchema, () => ({
  enum: z.enum,
  record: z.record,
  array: z.array,
}));

/**
 * Creates a schema that accepts the spellings of a single member and returns that member's name.
 *
 * Use it as the discriminator in `z.discriminatedUnion`. For a native enum or with
 * `output: "value"`, it returns the value instead.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Shipped = z.object({ type: tagOf(Status, "shipped") });
 * const Update = z.discriminatedUnion("type", [Shipped]);
 * Update.parse({ type: 1 }); // => { type: "shipped" }
 */
export const tagOf: Types.TagOf<"mini"> = /* @__PURE__ */ withBuilders(tagSchema, enums);

/**
 * Creates a zod schema for a tagged union that was made with `defineUnion`.
 *
 * The schema picks the variant by its tag, and reports only that variant's issues.
 *
 * @example
 * const Shape = defineUnion({ circle: { radius: z.number() }, dot: {} });
 * unionOf(Shape).parse({ type: "circle", radius: 2 }); // => { type: "circle", radius: 2 }
 * unionOf(Shape).parse("dot"); // => { type: "dot" }
 */
export const unionOf: Api["unionOf"] = /* @__PURE__ */ withBuilders(unionSchema, () => ({
  enum: z.enum,
  discriminatedUnion: z.discriminatedUnion,
  object: z.object,
  array: z.array,
  lazy: z.lazy,
  unknown: z.unknown,
}));
