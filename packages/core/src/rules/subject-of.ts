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

// Like `Accept`, this has no name in the compiler's messages.
/** Whether a schema returns members as their names or as their values. */
export type Output = ["name" | "value"][0];

/** The option that chooses what a schema returns. */
export interface OutputOptions<O extends Output = Output> {
  /** What the schema returns: `"name"` (default) or `"value"`. A native enum always gives its values. */
  readonly output?: O | undefined;
}

/** The parts of a subject whose outputs are the values. */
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
  // A list read at run time may be empty. Third-party adapters compile against the narrower type.
  const members = [...new Set(entries.map(([, value]) => value))] as [Value, ...Value[]];
  // The members come last, so that a member "1" wins over the decimal string of a member 1.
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

/** Whether this is a defined enum or a subject, and no native enum. */
export const isOurs = (source: Source | Subject): source is SubjectLike =>
  isObject(source) && typeof source["~issue"] === "function";

/**
 * The subject to hand to rules, for what a schema function was given. A subject passes unchanged.
 * What is no enum throws.
 */
export function subjectOf(source: Source | Subject, options: OutputOptions = {}): Subject {
  const { output = "name" } = options;
  if (output !== "name" && output !== "value") {
    throw new TypeError(`output must be "name" or "value", not ${show(output)}`);
  }
  if (!isOurs(source)) return nativeSubject(source);
  return output === "name" || "outputs" in source ? asSubject(source) : valueSubject(source);
}
