import type { AnyEnum, Infer } from "@polyenum/core";
import type { DefinedTypes } from "@polyenum/core/adapter";
import {
  casterOf,
  mark,
  type Output,
  type OutputOptions,
  type Refusal,
  refusalOf,
  type SchemaOptions,
  type SchemaTypes,
  type Source,
  type Subject,
  subjectOf,
} from "@polyenum/core/adapter";
import * as v from "valibot";

// Picked out of a tuple to lose its name, so that a user's declarations import only from valibot.
/** The valibot schema of an enum: a picklist that casts first. */
export type EnumSchema<Input, Name> = [
  v.BaseSchema<Input, Name, v.PicklistIssue> & {
    readonly type: "picklist";
    readonly reference: typeof v.picklist;
    /** One spelling a member: the names, or the values where `accept` or `describeAs` asks for them. */
    readonly options: readonly Input[];
  },
][0];

// Up to this many names, comparing a request's fresh string with each is faster than hashing it.
const MOST_COMPARED = 64;

type Picklist = v.GenericSchema<unknown, unknown, v.PicklistIssue>;

/** What `v.picklist` takes as its second argument. */
type NativeMessage = v.ErrorMessage<v.PicklistIssue>;

const isMessage = (given: unknown): given is NativeMessage =>
  typeof given === "string" || typeof given === "function";

/** valibot's own picklist for an enum, with a run that always refuses. `own` replaces its message. */
export function refusingPicklist(
  { choices, explain, message }: Refusal,
  own?: NativeMessage,
): Picklist {
  const picklist = v.picklist(choices, own ?? (message && ((issue) => message(issue.input))));
  // It keeps the picklist's text and `reference`, on which translations are keyed.
  const empty: Picklist = { ...picklist, ...{ options: [] } };
  return Object.assign(picklist, {
    "~run"(dataset, config) {
      const result = empty["~run"](dataset, config);
      const issue = result.issues?.[result.issues.length - 1];
      if (!issue) return result;
      if (own === undefined) mark(issue, explain);
      else mark(issue, (received) => ({ ...explain(received), message: issue.message }));
      return result;
    },
  } satisfies Pick<Picklist, "~run">);
}

/** A picklist that casts first. `own` replaces its message. */
export function castingPicklist(
  E: Subject,
  options?: SchemaOptions,
  own?: NativeMessage,
): Picklist {
  const cast = casterOf(E);
  const compared: unknown[] = E.outputs.length > MOST_COMPARED ? [] : E.spellings.filter(E.is);
  const schema = refusingPicklist(refusalOf(E, options), own);
  const refuse = schema["~run"];
  return Object.assign(schema, {
    options: [...E.described],
    "~run"(dataset: { typed?: boolean; value: unknown }, config: v.Config<v.BaseIssue<unknown>>) {
      const name = compared.includes(dataset.value) ? dataset.value : cast(dataset.value);
      // Still untyped here: valibot's schemas, too, change their dataset in place.
      if (name === undefined) return refuse(dataset as v.UnknownDataset, config);
      dataset.typed = true;
      dataset.value = name;
      return dataset;
    },
  });
}

/** A spelling to its name. Anything else gets `v.picklist`'s own issue. */
export function enumOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions & OutputOptions<"name">,
): EnumSchema<DefinedTypes<E>["enumInput"], Infer<E>>;
/** The same for a native enum, with `output: "value"`, or with a message as `v.picklist` takes it. */
export function enumOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: (SchemaOptions & OutputOptions<O>) | NativeMessage,
): EnumSchema<SchemaTypes<X, NoInfer<O>>["enumInput"], SchemaTypes<X, NoInfer<O>>["output"]>;
/** The same with a message that was written for `v.enum`. It gets a picklist's issue. */
export function enumOf<const X extends Source>(
  source: X,
  message: v.ErrorMessage<v.EnumIssue>,
): EnumSchema<SchemaTypes<X>["enumInput"], SchemaTypes<X>["output"]>;
export function enumOf(
  source: Source,
  second?: (SchemaOptions & OutputOptions) | NativeMessage | v.ErrorMessage<v.EnumIssue>,
): unknown {
  const options = typeof second === "object" ? second : undefined;
  return castingPicklist(
    subjectOf(source, options),
    options,
    isMessage(second) ? second : undefined,
  );
}
