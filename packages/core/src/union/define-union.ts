import { EnumError, type SafeParseResult } from "../base/issue.ts";
import { isObject } from "../base/objects.ts";
import type { Value } from "../base/text.ts";
import { isText } from "../base/text.ts";
import { createEnum } from "../enum/create-enum.ts";
import type { Flat } from "../enum/definition-types.ts";
import type { AnyEnum, Enum } from "../enum/types.ts";
import { collectIssues } from "../rules/collect-issues.ts";
import type { Fault } from "../rules/rule.ts";
import { checkTags, checkVariants } from "./check-definition.ts";
import { fieldLabel } from "./fields.ts";
import { standaloneJsonSchema } from "./json-schema.ts";
import { whileConstructing } from "./made.ts";
import { type Reading, readUnion } from "./read-union.ts";
import { constructing, dumping, loading, parsing } from "./readings.ts";
import type { AnyUnion, DataOf, Union, UnionOptions, Variants } from "./types.ts";

function unwrap(result: SafeParseResult<unknown>): unknown {
  if (result.success) return result.data;
  const [first] = result.issues;
  const place = first?.path.length ? ` (at ${first.path.slice(-5).join(".")})` : "";
  throw new EnumError(result.issues, first?.message + place);
}

function createUnion(definition: Variants, options: UnionOptions = {}): AnyUnion {
  const { tag = "type" } = options;
  const variants = checkVariants(definition, tag);
  const tags = options.tags ?? createEnum(Object.keys(variants), { name: tag });
  checkTags(tags, variants);

  function walk(reading: Reading, input: unknown, faults: Fault[] = []): SafeParseResult<unknown> {
    const data = whileConstructing(reading === constructing, () =>
      readUnion(self, reading).decode(input, faults),
    );
    return faults.length === 0
      ? { success: true, data }
      : { success: false, issues: collectIssues(faults, input) };
  }

  const constructorOf =
    (name: string) =>
    (fields: Record<string, unknown> = {}): unknown => {
      // `parse` drops unknown keys. A constructor refuses them instead, because an unknown key that
      // is written in code is probably a typo.
      const strays = Object.entries(fields)
        .filter(([key, value]) =>
          key === tag ? value !== name : !Object.hasOwn(variants[name] ?? {}, key),
        )
        .map(
          ([key, received]): Fault => ({
            kind: "other",
            path: [key],
            received,
            message: `Unknown ${fieldLabel(name, key)}`,
          }),
        );
      // An object that already has the right tag is not copied, because a union may have returned
      // it earlier. `wasMade` would not recognise a copy, so the fields would be transformed again.
      const input = fields[tag] === name ? fields : { ...fields, [tag]: name };
      return unwrap(walk(constructing, input, strays));
    };

  const self: AnyUnion = Object.freeze({
    tag,
    tags,
    variants,
    of: Object.freeze(Object.fromEntries(tags.names.map((name) => [name, constructorOf(name)]))),
    is: (input: unknown, name?: unknown) =>
      (!isText(name) || (isObject(input) && input[tag] === name)) &&
      readUnion(self, parsing).is(input),
    parse: (input) => unwrap(walk(parsing, input)),
    safeParse: (input) => walk(parsing, input),
    dump: (data) => unwrap(walk(dumping, data)),
    load: (stored) => unwrap(walk(loading, stored)),
    "~derive": (others, otherTags) => createUnion(others, { tag, tags: otherTags }),
    "~standard": Object.freeze({
      version: 1,
      vendor: "polyenum",
      validate(input) {
        const result = walk(parsing, input);
        return result.success ? { value: result.data } : { issues: result.issues };
      },
      jsonSchema: {
        input: ({ target }) => standaloneJsonSchema(self, { io: "input", target }),
        output: ({ target }) => standaloneJsonSchema(self, { io: "output", target }),
      },
    } satisfies AnyUnion["~standard"]),
  } satisfies AnyUnion);
  return self;
}

/**
 * The type of a union's `tags` enum when the `tags` option is not given. Each variant's name is
 * also its stored value.
 */
type PlainTags<V> = V extends unknown
  ? Enum<Flat<{ [Name in keyof V as `${Name & Value}`]: `${Name & Value}` }>>
  : never;

// This is the return type of `defineUnion`. Wrapping it in `[T][...]` stops TypeScript from
// inferring type arguments from an annotation, as in `const Tree: Union<Tree> = defineUnion(...)`.
// `NoInfer` would do that too, but it would show up in the editor's hover.
type Defined<V, Tag extends string, Tags> = [
  Union<
    DataOf<V, Tag>,
    Tag,
    Tags extends AnyEnum ? Tags : PlainTags<V>,
    DataOf<V, Tag, "input">,
    DataOf<V, Tag, "stored">
  >,
][V extends unknown ? 0 : never];

/**
 * Defines a tagged union, which is like an enum whose members carry data. Each member is called a
 * variant, and its data is a plain object. That object has the variant's fields, and a tag that
 * holds the variant's name.
 *
 * In the definition, give each field a type guard or a synchronous Standard Schema. zod schemas,
 * defined enums and other unions are all Standard Schemas.
 *
 * The option `tag` sets the tag's key, which is `"type"` by default. The option `tags` takes an
 * enum that gives each tag a stored value. Throws a `TypeError` if the definition is invalid.
 *
 * @example
 * const Shape = defineUnion({ circle: { radius: z.number() }, point: {} });
 * Shape.of.circle({ radius: 5 }); // => { type: "circle", radius: 5 }
 * Shape.parse("point"); // => { type: "point" }
 */
export const defineUnion: <
  V extends Variants,
  const Tag extends string = "type",
  Tags extends AnyEnum | undefined = undefined,
>(
  variants: V,
  options?: UnionOptions<Tag, Tags>,
) => Defined<V, Tag, Tags> =
  // The type assertions are needed because `createUnion` loops over the fields at run time, and the
  // compiler cannot track the type of each field through that loop.
  /* @__NO_SIDE_EFFECTS__ */ (variants, options) =>
    createUnion(variants, options as never) as never;
