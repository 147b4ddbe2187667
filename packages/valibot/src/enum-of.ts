import type { AnyEnum, Infer } from "@polyenum/core";
import {
  casterOf,
  describedOf,
  type EnumInput,
  mark,
  type Refusal,
  refusalOf,
  type SchemaOptions,
} from "@polyenum/core/adapter";
import * as v from "valibot";

/** The valibot schema of an enum: a picklist that casts first. */
export interface EnumSchema<Input, Name extends string>
  extends v.BaseSchema<Input, Name, v.PicklistIssue> {
  readonly type: "picklist";
  readonly reference: typeof v.picklist;
  /** One spelling a member: the names, or the values where `accept` or `describeAs` asks for them. */
  readonly options: readonly Input[];
}

// Up to this many names, comparing a request's fresh string with each is faster than hashing it.
const MOST_COMPARED = 64;

type Picklist = v.GenericSchema<unknown, unknown, v.PicklistIssue>;

/** valibot's own picklist for an enum, with a run that always refuses. */
export function refusingPicklist({ choices, explain, message }: Refusal): Picklist {
  const picklist = v.picklist(choices, message && ((issue) => message(issue.input)));
  // It keeps the picklist's text and `reference`, on which translations are keyed.
  const empty: Picklist = { ...picklist, ...{ options: [] } };
  return Object.assign(picklist, {
    "~run"(dataset, config) {
      const result = empty["~run"](dataset, config);
      const issue = result.issues?.[result.issues.length - 1];
      if (issue) mark(issue, explain);
      return result;
    },
  } satisfies Pick<Picklist, "~run">);
}

/** A spelling to its name. Anything else gets `v.picklist`'s own issue. */
export function enumOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
): EnumSchema<EnumInput<E>, Infer<E>>;
export function enumOf(E: AnyEnum, options?: SchemaOptions): unknown {
  const cast = casterOf(E);
  const compared: unknown[] = E.names.length > MOST_COMPARED ? [] : E.spellings.filter(E.is);
  const schema = refusingPicklist(refusalOf(E, options));
  const refuse = schema["~run"];
  return Object.assign(schema, {
    options: [...describedOf(E)],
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
