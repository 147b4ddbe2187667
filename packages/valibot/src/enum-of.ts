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

// Up to this many names, comparing a request's fresh string with each is faster than hashing it.
const MOST_COMPARED = 64;

type Picklist = v.GenericSchema<unknown, unknown, v.PicklistIssue>;

/** What `v.picklist` takes as its second argument. */
type NativeMessage = v.ErrorMessage<v.PicklistIssue>;

const isMessage = (given: unknown): given is NativeMessage =>
  typeof given === "string" || typeof given === "function";

/** valibot's own picklist, whose issue is marked for `issuesOf`. `own` replaces its message. */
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
  // Nothing in the issue leads back to the schema, so only the run can tell whose it is.
  return Object.assign(picklist, {
    "~run"(dataset, config) {
      const result = run.call(this, dataset, config);
      if (result.issues) markIssue(result.issues[0]);
      return result;
    },
  } satisfies Pick<Picklist, "~run">);
}

/** The picklist of an enum, with a run that always refuses. */
export function refusingPicklist(refusal: Refusal, own?: NativeMessage): Picklist {
  const picklist = markingPicklist(refusal.choices, refusal, own);
  // `~run` reads `this.options`, so with none it refuses everything. The copy keeps the picklist's
  // text and `reference`, on which translations are keyed.
  const empty: Picklist = { ...picklist, ...{ options: [] } };
  return Object.assign(picklist, { "~run": empty["~run"].bind(empty) });
}

/** A picklist that casts first. `own` replaces its message. */
export function castingPicklist(
  subject: Subject,
  options?: SchemaOptions,
  own?: NativeMessage,
): Picklist {
  const cast = casterOf(subject);
  // The spellings that are outputs already, which the cast would give back as they are.
  const compared: unknown[] =
    subject.outputs.length > MOST_COMPARED ? [] : subject.spellings.filter(subject.is);
  const schema = refusingPicklist(refusalOf(subject, options), own);
  const refuse = schema["~run"];
  return Object.assign(schema, {
    options: [...subject.described],
    "~run"(dataset: { typed?: boolean; value: unknown }, config: v.Config<v.BaseIssue<unknown>>) {
      const output = compared.includes(dataset.value) ? dataset.value : cast(dataset.value);
      // Still untyped here: valibot's schemas, too, change their dataset in place.
      if (output === undefined) return refuse(dataset as v.UnknownDataset, config);
      dataset.typed = true;
      dataset.value = output;
      return dataset;
    },
  });
}

/** A casting picklist that also shows the exporter what `annotate` and `id` ask for. */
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

/** A spelling to its name. Anything else gets `v.picklist`'s own issue. */
export function enumOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions & OutputOptions<"name">,
): EnumSchema<DefinedTypes<E>["enumInput"], Infer<E>>;
/** For a list of strings: `v.picklist` itself. */
export function enumOf<
  const X extends readonly string[],
  const M extends NativeMessage | undefined = undefined,
>(list: X, options?: M | Options): v.PicklistSchema<X, M>;
/** For a native enum of strings: `v.picklist` of its members. */
export function enumOf<
  const X extends Readonly<Record<string, string>>,
  const M extends NativeMessage | undefined = undefined,
>(native: X, options?: M | Options): v.PicklistSchema<X[keyof X][], M>;
/** The same for any other native enum, with `output: "value"`, or with a message as `v.picklist` takes it. */
export function enumOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: (SchemaOptions & OutputOptions<O>) | NativeMessage,
): EnumSchema<SchemaTypes<X, NoInfer<O>>["enumInput"], SchemaTypes<X, NoInfer<O>>["output"]>;
// It takes the options too, because TypeScript 7 explains a mistake by the last overload alone.
/** The same with a message that was written for `v.enum`. It gets a picklist's issue. */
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
