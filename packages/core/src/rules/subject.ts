// A schema returns names, or values, or a native enum's members. So that rules and adapters need to
// know only the first case, the other two are shown to them as an enum whose "names" are those outputs.
import { EnumError } from "../base/issue.ts";
import { isObject } from "../base/objects.ts";
import type { JsonSchema } from "../base/standard.ts";
import { isText, show, type Value } from "../base/text.ts";
import { enumIssue, expecting, reworded } from "../enum/enum-issue.ts";
import { type NativeEnum, nativeEntries } from "../enum/native.ts";
import { badDefinition } from "../enum/read-members.ts";
import type { AnyEnum } from "../enum/types.ts";
import { encodesNames } from "../enum/wire.ts";

/** What a schema function takes: a defined enum or a native one. */
export type Source = AnyEnum | NativeEnum;

/** Whether a schema returns members as their names or as their values. */
export type Output = "name" | "value";

/** The option that chooses what a schema returns. */
export interface OutputOptions<O extends Output = Output> {
  /** What the schema returns: `"name"` (default) or `"value"`. A native enum always gives its values. */
  readonly output?: O | undefined;
}

/** What differs between the two kinds of subject. The lists are in the order of the members. */
interface Parts extends Pick<AnyEnum, "spellings" | "options" | "~issue"> {
  readonly origin: Source;
  readonly outputs: readonly Value[];
  /** The accepted spelling that errors and tools show for each output. */
  readonly shown: readonly Value[];
  /** Each key that code writes, with its output. */
  readonly constants: object;
  cast(input: unknown): Value | undefined;
  encode(output: Value): Value;
  jsonSchema: AnyEnum["~standard"]["jsonSchema"];
}

function assemble(parts: Parts): AnyEnum {
  const { origin, outputs, shown, constants, encode, jsonSchema, ...same } = parts;
  const members = outputs.map((name, index) => ({ name, value: shown[index], index }));
  const byOutput = new Map<unknown, object>(members.map((member) => [member.name, member]));
  function member(output: unknown): object {
    const found = byOutput.get(output);
    if (!found) throw new EnumError([enumIssue(output, outputs.map(String), expecting(outputs))]);
    return found;
  }
  const subject = {
    ...same,
    names: outputs,
    values: shown,
    members,
    enum: constants,
    member,
    is: (output: unknown) => byOutput.has(output),
    dump: encode,
    "~lineage": { synonyms: new Map(), origin },
    "~standard": { jsonSchema },
  };
  // It has all that rules and adapters read of an enum, with outputs where the type says strings.
  return subject as never;
}

/** The `type` of a JSON Schema that lists these, if they have one. */
export function typeOf(items: readonly Value[], numbers: string): JsonSchema {
  if (items.every(isText)) return { type: "string" };
  return items.some(isText) ? {} : { type: numbers };
}

function nativeSubject(native: NativeEnum): AnyEnum {
  const entries = nativeEntries(native);
  for (const [key, value] of entries) {
    if (!isText(value) && !Number.isFinite(value)) {
      badDefinition(
        `${show(key)} holds ${show(value)}: give an enum of strings and finite numbers`,
      );
    }
  }
  const outputs = [...new Set(entries.map(([, value]) => value))];
  if (outputs.length === 0) badDefinition("give at least one member");
  // The members come last, so that a member "1" wins over the decimal string of a member 1.
  const casts = new Map<unknown, Value>([
    ...outputs.map((output) => [`${output}`, output] as const),
    ...outputs.map((output) => [output, output] as const),
  ]);
  const expected = outputs.map(String);
  const describe = (): JsonSchema => ({ ...typeOf(outputs, "number"), enum: [...outputs] });
  return assemble({
    origin: native,
    outputs,
    shown: outputs,
    constants: isObject(native) ? native : Object.fromEntries(entries),
    spellings: [...new Set([...outputs, ...expected])],
    options: { describeAs: "value" },
    cast: (input) => casts.get(input),
    encode: (output) => output,
    "~issue": (received, message) =>
      reworded(enumIssue(received, expected, expecting(outputs)), message),
    jsonSchema: { input: describe, output: describe },
  });
}

function valueSubject(E: AnyEnum): AnyEnum {
  const { accept, describeAs } = E.options;
  const showsNames = accept === "name" || (accept !== "value" && describeAs === "name");
  const { input, output } = E["~standard"].jsonSchema;
  const constants = Object.keys(E.enum).map((name) => [name, E.dump(name)]);
  return assemble({
    origin: E,
    outputs: E.values,
    shown: showsNames ? E.names : E.values,
    constants: Object.fromEntries(constants),
    spellings: E.spellings,
    // To a rule, what is shown is the subject's values, and `dump` is what it encodes to.
    options: { ...E.options, accept: "value", encodeAs: "value" },
    cast(given) {
      const name = E.cast(given);
      return name === undefined ? undefined : E.dump(name);
    },
    encode: (value) => (encodesNames(E) ? E.load(value) : value),
    "~issue": E["~issue"],
    jsonSchema: {
      input,
      output: (asked) => ({
        ...output(asked),
        ...typeOf(E.values, "integer"),
        enum: [...E.values],
      }),
    },
  });
}

export const isDefined = (source: Source): source is AnyEnum =>
  isObject(source) && "~lineage" in source && typeof source["~issue"] === "function";

/**
 * The enum to hand to rules, for what a schema function was given. Its `names` are the schema's
 * outputs, and may be numbers or `""`. A subject passes unchanged. What is no enum throws.
 */
export function subjectOf(source: Source, { output = "name" }: OutputOptions = {}): AnyEnum {
  if (output !== "name" && output !== "value") {
    throw new TypeError(`output must be "name" or "value", not ${show(output)}`);
  }
  if (!isDefined(source)) return nativeSubject(source);
  return output === "name" || source["~lineage"].origin ? source : valueSubject(source);
}
