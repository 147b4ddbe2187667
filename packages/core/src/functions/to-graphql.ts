import { show, type Value } from "../base/text.ts";
import { checkDefined } from "../enum/check-defined.ts";
import { wordsOf } from "../enum/label.ts";
import type { AnyEnum } from "../enum/types.ts";
import type { OutputOf } from "../rules/schema-types.ts";
import { type Output, subjectOf } from "../rules/subject-of.ts";

// GraphQL reserves the names that start with two underscores for itself.
const GRAPHQL_NAME = /^(?!__)[A-Za-z_]\w*$/;

/** Converts a member's name to CONSTANT_CASE, using only the characters that GraphQL allows. */
function constantOf(name: string): string {
  const key = wordsOf(name)
    .join("_")
    .normalize("NFKD")
    .toUpperCase()
    .replace(/\p{M}/gu, "")
    .replace(/[^A-Z\d]+/g, "_")
    .replace(/^_|_$/g, "");
  if (key === "") {
    throw new TypeError(`toGraphQL: ${show(name)} has no Latin letter or digit: rename the member`);
  }
  return /^\d/.test(key) ? `_${key}` : key;
}

/**
 * Converts an enum to the configuration that `GraphQLEnumType` and the Pothos schema builder take.
 *
 * The GraphQL names are the members' names in CONSTANT_CASE, and descriptions and deprecations are
 * included. Resolvers receive and return the members' names, or their values with
 * `output: "value"`.
 *
 * @example
 * const Task = defineEnum({ inProgress: 1 }, { name: "Task" });
 * toGraphQL(Task); // => { name: "Task", values: { IN_PROGRESS: { value: "inProgress" } } }
 */
export function toGraphQL<E extends AnyEnum, O extends Output = "name">(
  E: E,
  options?: {
    /** The name of the GraphQL type. It defaults to the enum's `id`, or else to its `name`. */
    readonly name?: string | undefined;
    /** Chooses whether resolvers work with the members' names (the default) or their values. */
    readonly output?: O | undefined;
  },
): {
  name: string;
  values: Record<
    string,
    { value: OutputOf<E, NoInfer<O>>; description?: string; deprecationReason?: string }
  >;
};
export function toGraphQL(
  E: AnyEnum,
  options: { readonly name?: string | undefined; readonly output?: Output | undefined } = {},
): unknown {
  checkDefined(E, "toGraphQL");
  const { name = E.options.id ?? E.options.name } = options;
  if (name === undefined || !GRAPHQL_NAME.test(name)) {
    throw new TypeError(
      `toGraphQL needs a name such as "Status", not ${show(name)}: pass { name }`,
    );
  }
  const { outputs } = subjectOf(E, options);
  const owners = new Map<string, string>();
  const values: Record<string, { value: Value | undefined }> = {};
  for (const member of E.members) {
    const key = constantOf(member.name);
    if (owners.has(key)) {
      throw new TypeError(
        `toGraphQL: ${show(owners.get(key))} and ${show(member.name)} both become ${key}: rename one`,
      );
    }
    owners.set(key, member.name);
    values[key] = {
      value: outputs[member.index],
      ...(member.description && { description: member.description }),
      // This text is the default that GraphQL uses when `@deprecated` is given no reason.
      ...(member.deprecated && { deprecationReason: "No longer supported" }),
    };
  }
  return { name, values };
}
