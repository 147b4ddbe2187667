// Builds the picklists behind `enumOf` and the other valibot schemas. An "output" is what a schema
// returns for a member, which is its name or its value. `~run` is the method that valibot calls to
// parse a value.

import type { AnyEnum, Infer } from "@polyenum/core";
import {
  casterOf,
  type DefinedTypes,
  mark,
  type Options,
  type Output,
  type OutputOptions,
  plainRefusalOf,
  type Refusal,
  refusalOf,
  type SchemaOptions,
  type SchemaTypes,
  type Source,
  type Subject,
  stringsOf,
  subjectOf,
} from "@polyenum/core/adapter";
import * as v from "valibot";
import { describedMembers } from "./described.ts";
import type { EnumSchema } from "./types.ts";
import { requireSupportedValibot } from "./version.ts";

// For an enum with up to this many members, comparing a newly received string with each member is
// faster than hashing the string for a `Map` lookup.
const MOST_COMPARED = 64;

type Picklist = v.GenericSchema<unknown, unknown, v.PicklistIssue>;

/** The second argument of `v.picklist`: an error message, or a function that returns a message. */
type NativeMessage = v.ErrorMessage<v.PicklistIssue>;

const isMessage = (given: unknown): given is NativeMessage =>
  typeof given === "string" || typeof given === "function";

/**
 * Creates a `v.picklist` that marks each issue it raises, so that `issuesOf` can tell which enum
 * refused the input. `own` is a message in valibot's format, and overrides polyenum's message.
 */
function markingPicklist(
  choices: v.PicklistOptions,
  { explain, message }: Pick<Refusal, "explain" | "message">,
  own?: NativeMessage,
): Picklist {
  requireSupportedValibot();
  const picklist: Picklist = v.picklist(
    choices,
    own ?? (message && ((issue) => message(issue.input))),
  );
  const run = picklist["~run"];
  function markIssue(issue: v.PicklistIssue): void {
    if (own === undefined) mark(issue, explain);
    else mark(issue, (received) => ({ ...explain(received), message: issue.message }));
  }
  // An issue does not refer to the schema that raised it, so it has to be marked during the parse.
  return Object.assign(picklist, {
    "~run"(dataset, config) {
      const result = run.call(this, dataset, config);
      if (result.issues) markIssue(result.issues[0]);
      return result;
    },
  } satisfies Pick<Picklist, "~run">);
}

/**
 * Creates a picklist that lists an enum's members but refuses every input. Callers run it to get
 * valibot's usual issue for input that they already know is invalid.
 */
export function refusingPicklist(refusal: Refusal, own?: NativeMessage): Picklist {
  const picklist = markingPicklist(refusal.choices, refusal, own);
  // `~run` checks the input against `this.options`, so a copy with no options refuses everything.
  // The copy's issue still lists the members, which come from `expects`. The copy also keeps
  // `reference`, by which valibot looks up translated messages.
  const empty: Picklist = { ...picklist, ...{ options: [] } };
  return Object.assign(picklist, { "~run": empty["~run"].bind(empty) });
}

/**
 * Creates a picklist that casts its input, and raises the usual picklist issue if that fails. `own`
 * is a message in valibot's format, and overrides polyenum's message.
 */
export function castingPicklist(
  subject: Subject,
  options?: SchemaOptions,
  own?: NativeMessage,
): Picklist {
  const cast = casterOf(subject);
  // These spellings cast to themselves, as a name usually does, so the parse can skip the cast. The
  // list is empty for a large enum, where searching it would be slower than casting.
  const compared: unknown[] =
    subject.outputs.length > MOST_COMPARED ? [] : subject.spellings.filter(subject.is);
  const schema = refusingPicklist(refusalOf(subject, options), own);
  const refuse = schema["~run"];
  return Object.assign(schema, {
    options: [...subject.described],
    "~run"(dataset: { typed?: boolean; value: unknown }, config: v.Config<v.BaseIssue<unknown>>) {
      const output = compared.includes(dataset.value) ? dataset.value : cast(dataset.value);
      // `UnknownDataset` means that `typed` is not true, but an earlier schema in a pipe may have
      // set it. The assertion is still safe, because `refuse` always fails and sets `typed` to
      // false. On success, `dataset` is changed in place, as in valibot's schemas.
      if (output === undefined) return refuse(dataset as v.UnknownDataset, config);
      dataset.typed = true;
      dataset.value = output;
      return dataset;
    },
  });
}

/**
 * Creates a picklist that casts its input. The enum's options `annotate` and `id` change its JSON
 * Schema. If it has either, that JSON Schema is attached as metadata for valibot's exporter.
 */
export function enumSchema(
  subject: Subject,
  options?: SchemaOptions,
  own?: NativeMessage,
): v.GenericSchema {
  const picklist = castingPicklist(subject, options, own);
  return subject.options.annotate || subject.options.id
    ? describedMembers(picklist, subject)
    : picklist;
}

/**
 * Creates a valibot schema that accepts any spelling of a member and returns the member's name.
 *
 * Input that does not cast gets the same issue as in `v.picklist`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * v.parse(enumOf(Status), "1"); // => "shipped"
 */
export function enumOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions & OutputOptions<"name">,
): EnumSchema<DefinedTypes<E>["enumInput"], Infer<E>>;
/**
 * Creates a plain `v.picklist` from a list of strings.
 *
 * The second argument is either polyenum's options or an error message, as in `v.picklist`.
 *
 * @example
 * const Size = enumOf(["small", "large"]);
 * v.parse(Size, "small"); // => "small"
 */
export function enumOf<
  const X extends readonly string[],
  const M extends NativeMessage | undefined = undefined,
>(list: X, options?: M | Options): v.PicklistSchema<X, M>;
/**
 * Creates a plain `v.picklist` from the members of a TypeScript `enum` or constant object that
 * holds only strings.
 *
 * The second argument is either polyenum's options or an error message, as in `v.picklist`.
 *
 * @example
 * const Size = { Small: "s", Large: "l" } as const;
 * v.parse(enumOf(Size), "s"); // => "s"
 */
export function enumOf<
  const X extends Readonly<Record<string, string>>,
  const M extends NativeMessage | undefined = undefined,
>(native: X, options?: M | Options): v.PicklistSchema<X[keyof X][], M>;
/**
 * Creates a valibot schema that accepts any spelling of a member of a defined or native enum.
 *
 * For a defined enum, the schema returns the member's name, or its value if you pass
 * `output: "value"`. For a native enum, it returns the enum's own member, and also accepts a
 * numeric member as a decimal string. The second argument may be an error message, as in
 * `v.picklist`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * v.parse(enumOf(Status, { output: "value" }), "shipped"); // => 1
 * v.parse(enumOf({ Low: 0, High: 1 }), "1"); // => 1
 */
export function enumOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: (SchemaOptions & OutputOptions<O>) | NativeMessage,
): EnumSchema<SchemaTypes<X, NoInfer<O>>["enumInput"], SchemaTypes<X, NoInfer<O>>["output"]>;
// The overload below also accepts the options, because TypeScript 7 reports a wrong argument
// against the last overload only. A mistake in the options would otherwise get a misleading error.
/**
 * Creates a valibot schema that accepts any spelling of a member, with an error message that was
 * written for `v.enum`.
 *
 * The schema is still a picklist, so a message function receives a picklist's issue.
 *
 * @example
 * const message = (issue: v.EnumIssue) => `Unknown level ${issue.received}`;
 * v.parse(enumOf({ Low: 0, High: 1 }, message), 7); // throws Unknown level 7
 */
export function enumOf<const X extends Source, O extends Output = "name">(
  source: X,
  message: v.ErrorMessage<v.EnumIssue> | (SchemaOptions & OutputOptions<O>),
): EnumSchema<SchemaTypes<X, NoInfer<O>>["enumInput"], SchemaTypes<X, NoInfer<O>>["output"]>;
export function enumOf(
  source: Source,
  second?: Options | NativeMessage | v.ErrorMessage<v.EnumIssue>,
): unknown {
  const options = typeof second === "object" ? second : undefined;
  const own = isMessage(second) ? second : undefined;
  const strings = stringsOf(source);
  return strings
    ? markingPicklist(strings, plainRefusalOf(strings, options), own)
    : enumSchema(subjectOf(source, options), options, own);
}
