import type { Message } from "../base/issue.ts";
import { isObject } from "../base/objects.ts";
import { isBlank, isText, show, type Value } from "../base/text.ts";
import { enumIssue, expecting, reworded } from "../enum/enum-issue.ts";
import { typeOf } from "../enum/json-schema.ts";
import { type NativeEnum, nativeEntries } from "../enum/native.ts";
import { badDefinition } from "../enum/read-members.ts";
import type { AnyEnum } from "../enum/types.ts";
import { describeAsOf, encodesNames } from "../enum/wire.ts";
import { asSubject, definedParts, type Source, type Subject, type SubjectLike } from "./subject.ts";

// Writing the type as `[T][0]` makes compiler messages show `"name" | "value"` instead of `Output`.
/** The type of the `output` option, which makes a schema return either names or values. */
export type Output = ["name" | "value"][0];

/** The option that chooses whether a schema returns names or values. */
export interface OutputOptions<O extends Output = Output> {
  /**
   * Whether the schema returns a member's `"name"` (the default) or its `"value"`. A schema for a
   * native enum always returns the enum's values.
   */
  readonly output?: O | undefined;
}

/**
 * Returns the properties that are the same for every subject whose schema returns values instead of
 * names.
 */
function returning(
  values: Subject["outputs"],
): Pick<Subject, "outputs" | "names" | "values" | "synonyms" | "is" | "outputOf"> {
  const known = new Map<unknown, Value>(values.map((value) => [value, value]));
  return {
    outputs: values,
    names: values,
    values,
    synonyms: new Map(),
    is: (output) => known.has(output),
    outputOf: (written) => known.get(written),
  };
}

function nativeSubject(native: NativeEnum): Subject {
  const entries = nativeEntries(native);
  for (const [key, value] of entries) {
    if (!isText(value) && !Number.isFinite(value)) {
      badDefinition(
        `${show(key)} holds ${show(value)}: give strings and finite numbers, as in ["a", "b"], or use defineEnum`,
      );
    }
  }
  // This type assertion is wrong for an empty list, which a caller may build at run time.
  // `Subject.outputs` keeps its non-empty type because third-party adapters compile against it.
  const members = [...new Set(entries.map(([, value]) => value))] as [Value, ...Value[]];
  // The members come after their string forms, because later items win in a Map. So if an enum has
  // both `1` and `"1"` as members, the input `"1"` casts to the member `"1"`.
  const casts = new Map<unknown, Value>([
    ...members.map((member) => [`${member}`, member] as const),
    ...members.map((member) => [member, member] as const),
  ]);
  const expected = members.map(String);
  return {
    ...returning(members),
    kind: "native",
    source: native,
    choices: members,
    described: members,
    spellings: [...new Set([...members, ...expected])],
    enum: Object.fromEntries(entries),
    options: { describeAs: "value" },
    cast: (input) => casts.get(input),
    encode: (output) => output,
    isBlank,
    listed: () => members,
    jsonSchema: () =>
      members.length > 0 ? { ...typeOf(members, "number"), enum: [...members] } : { not: {} },
    "~issue": (received: unknown, message?: Message) =>
      reworded(enumIssue(received, expected, expecting(members)), message),
  };
}

function valueSubject(E: AnyEnum): Subject {
  const { accept } = E.options;
  const showsNames =
    accept === "name" || (accept !== "value" && describeAsOf(E.options) === "name");
  const shown = showsNames ? E.names : E.values;
  return {
    ...returning(E.values),
    ...definedParts(E, { outputs: E.values, described: shown }),
    kind: "value",
    choices: shown,
    spellings: E.spellings,
    enum: Object.fromEntries(Object.keys(E.enum).map((name) => [name, E.dump(name)])),
    cast(input) {
      const name = E.cast(input);
      return name === undefined ? undefined : E.dump(name);
    },
    encode: encodesNames(E) ? E.load : (value) => value,
    "~issue": E["~issue"],
  };
}

/** Checks whether the source is a defined enum or a `Subject`, as opposed to a native enum. */
export const isOurs = (source: Source | Subject): source is SubjectLike =>
  isObject(source) && typeof source["~issue"] === "function";

/**
 * Converts a defined or native enum to a `Subject`, which is the form that `casterOf`, `listRule`
 * and the like take. Call `subjectOf` first in each of an adapter's schema functions.
 *
 * The `output` option chooses whether the schema returns names or values. If the source is already
 * a `Subject`, it is returned unchanged and the option has no effect. Throws a `TypeError` if the
 * source is not an enum.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * subjectOf(Status).cast("1"); // => "shipped"
 * subjectOf(Status, { output: "value" }).cast("shipped"); // => 1
 * subjectOf(["open", "closed"]).outputs; // => ["open", "closed"]
 */
export function subjectOf(source: Source | Subject, options: OutputOptions = {}): Subject {
  const { output = "name" } = options;
  if (output !== "name" && output !== "value") {
    throw new TypeError(`output must be "name" or "value", not ${show(output)}`);
  }
  if (!isOurs(source)) return nativeSubject(source);
  return output === "name" || "outputs" in source ? asSubject(source) : valueSubject(source);
}
