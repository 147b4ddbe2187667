import type { AnyEnum, Value } from "@polyenum/core";
import {
  type DefinedTypes,
  flagsRule,
  type ListOptions,
  listRule,
  nullableRule,
  type OptionalOptions,
  type Options,
  type Output,
  type OutputOf,
  type OutputOptions,
  openRule,
  optionalRule,
  outputsOf,
  type RecordOptions,
  type RecordOutput,
  recordRule,
  refusalOf,
  type SchemaTypes,
  type Source,
  type Subject,
  subjectOf,
  tagEnum,
  typed,
} from "@polyenum/core/adapter";
import * as t from "io-ts";
import { enumCodec, keyofCodec, keysOf, nameOf } from "./enum-of.ts";
import { nativeRule, partsOf } from "./rule-codec.ts";
import type { Api } from "./types.ts";
import { requireSupportedIoTs } from "./version.ts";

const namesOf = (subject: Subject): string => nameOf(refusalOf(subject));

/**
 * Creates a codec that works like `enumOf`, but decodes blank input or a missing key to
 * `undefined`. If you give a `default`, the codec returns the default instead. Inside a
 * `t.partial`, a missing key stays missing even with a default.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * optionalOf(Status).decode(""); // => t.success(undefined)
 * optionalOf(Status, { default: "pending" }).decode(undefined); // => t.success("pending")
 */
export const optionalOf: Api["optionalOf"] = (
  source: Source,
  options?: Options<OptionalOptions<Value | undefined>>,
) => {
  const subject = subjectOf(source, options);
  // The codec's name lists only the members, so reporters print the same error as for `t.keyof`.
  const parts = partsOf(namesOf(subject), optionalRule(subject, options));
  return typed(new t.UnionType(...parts, [keyofCodec(subject, options), t.undefined]));
};

/**
 * Creates a codec that works like `enumOf`, but decodes blank input to `null`.
 *
 * A missing key stays missing, so an update can tell a cleared field from a field that was not
 * sent.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * nullableOf(Status).decode(""); // => t.success(null)
 * nullableOf(Status).decode(undefined); // => t.success(undefined)
 */
export const nullableOf: Api["nullableOf"] = (source: Source, options?: Options) => {
  const subject = subjectOf(source, options);
  const parts = partsOf(namesOf(subject), nullableRule(subject, options));
  return typed(new t.UnionType(...parts, [keyofCodec(subject, options), t.null, t.undefined]));
};

/**
 * Creates a codec that decodes an array of spellings, or a single spelling, to an array of names
 * (or values, for a native enum or with `output: "value"`).
 *
 * Blank input and `false` decode to `[]`. So does a missing key, unless you set `optional`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * listOf(Status).decode([0, "shipped"]); // => t.success(["pending", "shipped"])
 * listOf(Status).decode("1"); // => t.success(["shipped"])
 */
export const listOf: Api["listOf"] = (source: Source, options?: Options<ListOptions>) => {
  const subject = subjectOf(source, options);
  const item = keyofCodec(subject, options);
  return typed(
    new t.ArrayType(...partsOf(`Array<${item.name}>`, listRule(subject, options)), item),
  );
};

/**
 * Creates a codec that decodes a bit mask, or a list of spellings, to the flags that are set, in
 * declared order. By default, the flags are names, and `encode` turns them back into the mask.
 *
 * @example
 * const Access = defineEnum({ read: 1, write: 2, admin: 4 });
 * flagsOf(Access).decode(3); // => t.success(["read", "write"])
 * flagsOf(Access).encode(["read", "admin"]); // => 5
 */
export const flagsOf: Api["flagsOf"] = (source: Source, options?: Options) => {
  const subject = subjectOf(source, options);
  const member = keyofCodec(subject, options);
  // The `types` of this `t.UnionType` leave out `t.number`, although a mask is a number. With
  // `t.number`, a tool that builds a new `t.union` from `types` would accept masks with bits that
  // the enum does not declare.
  return typed(
    new t.UnionType(...partsOf(member.name, flagsRule(subject, options)), [
      member,
      t.array(member),
    ]),
  );
};

/**
 * Creates a codec that works like `enumOf`, but also accepts any other non-blank string or safe
 * integer. Such input decodes to `{ unknown: input }`, which `encode` turns back into the input.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * openOf(Status).decode(1); // => t.success("shipped")
 * openOf(Status).decode(7); // => t.success({ unknown: 7 })
 */
export const openOf: Api["openOf"] = (source: Source, options?: Options) => {
  const subject = subjectOf(source, options);
  const text = t.refinement(t.string, (input) => input.trim() !== "", "NonBlankString");
  const types = [keyofCodec(subject, options), text, t.Int];
  return typed(new t.UnionType(...partsOf(namesOf(subject), openRule(subject, options)), types));
};

/**
 * Creates a codec for an object with one key for each member. A key may be any spelling, and is
 * decoded to the member's name. `codec` decodes the data under each key.
 *
 * Every member is required, unless you set `partial` or `codec` accepts `undefined`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Counts = recordOf(Status, t.number);
 * Counts.decode({ 0: 5, shipped: 2 }); // => t.success({ pending: 5, shipped: 2 })
 */
export function recordOf<E extends AnyEnum, A, O, Partial extends boolean = false>(
  E: E,
  codec: t.Type<A, O>,
  options?: RecordOptions<Partial> & OutputOptions<"name">,
): t.Type<RecordOutput<E, A, NoInfer<Partial>>, DefinedTypes<E, O>["recordInput"]>;
/**
 * Creates a codec for an object with one key for each member. For a native enum or with
 * `output: "value"`, the decoded keys are the members' values. `codec` decodes the data under each
 * key.
 *
 * Every member is required, unless you set `partial` or `codec` accepts `undefined`.
 *
 * @example
 * const Stock = recordOf(["small", "large"], t.number, { partial: true });
 * Stock.decode({ small: 3 }); // => t.success({ small: 3 })
 */
export function recordOf<
  const X extends Source,
  A,
  Encoded,
  Partial extends boolean = false,
  O extends Output = "name",
>(
  source: X,
  codec: t.Type<A, Encoded>,
  options?: RecordOptions<Partial> & OutputOptions<O>,
): t.Type<
  SchemaTypes<X, NoInfer<O>, A>[[Partial] extends [false] ? "recordOutput" : "partialRecordOutput"],
  SchemaTypes<X, NoInfer<O>, Encoded>["recordInput"]
>;
export function recordOf(
  source: Source,
  codec: t.Mixed,
  options?: Options<RecordOptions>,
): unknown {
  const subject = subjectOf(source, options);
  requireSupportedIoTs();
  const name = `{ [K in ${namesOf(subject)}]${options?.partial ? "?" : ""}: ${codec.name} }`;
  const parts = partsOf(name, recordRule(subject, nativeRule(codec), options));
  if (!options?.partial) return new t.DictionaryType(...parts, keyofCodec(subject, options), codec);
  return new t.PartialType(
    ...parts,
    Object.fromEntries(subject.described.map((key) => [key, codec])),
  );
}

/**
 * Creates a codec that accepts the spellings of a single member, and returns the member's name. For
 * a native enum or with `output: "value"`, it returns the value instead. Use it for the key that
 * tells the branches of a `t.union` apart.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Shipped = t.type({ status: tagOf(Status, "shipped") });
 * Shipped.decode({ status: 1 }); // => t.success({ status: "shipped" })
 */
export const tagOf: Api["tagOf"] = (source: Source, member: Value, options?: Options) =>
  typed(enumCodec(tagEnum(source, member, options), options));

/**
 * The type of the codec that `plainOf` returns. It is a `t.keyof` if every member is a string.
 * `t.keyof` cannot hold numbers, so an enum with numbers uses `t.literal` for each member.
 */
export type PlainCodec<Member> = [Member] extends [string]
  ? t.KeyofC<{ [Key in Member]: null }>
  : t.Type<Member>;

/**
 * Creates an ordinary io-ts codec that accepts only the members' names, or only their values if you
 * pass a native enum or `output: "value"`. The codec does not cast other spellings.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * plainOf(Status).decode("shipped"); // => t.success("shipped")
 * plainOf(Status).decode(1)._tag; // => "Left"
 */
export function plainOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: OutputOptions<O>,
): PlainCodec<OutputOf<X, NoInfer<O>>> {
  requireSupportedIoTs();
  const outputs = outputsOf(source, options);
  if (outputs.every((output) => typeof output === "string")) return typed(t.keyof(keysOf(outputs)));
  const first = t.literal(outputs[0]);
  const [second, ...others] = outputs.slice(1).map((output) => t.literal(output));
  return typed(second ? t.union([first, second, ...others]) : first);
}
