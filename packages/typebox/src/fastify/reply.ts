// Encodes and writes a reply. First any transforms run backwards. Then each member is checked and
// encoded, by default from its name to its value. Finally the route's own serializer writes the
// JSON.
//
// The serializer's schema lists members as the handler returns them, usually as names. So if the
// serializer has to choose a branch of a union or fill in a default, it runs before the members are
// encoded, and its JSON is rewritten afterwards. A `Place` is a position in the reply where there
// is something to encode.
import type { JsonSchema } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import { pointerOf } from "../shared/pointer.ts";
import { ajvKeywords } from "../shared/run-rule.ts";
import { hooksOf, userCodecOf } from "../shared/schema-node.ts";
import { anyMayTake, containerRuleOf } from "./alternatives.ts";
import { rewriteJson } from "./json.ts";
import type { Place } from "./places.ts";
import type { Serialize } from "./types.ts";
import { userKeywordsOf } from "./user-keywords.ts";
import { type Path, walker } from "./walk.ts";

// The message leaves out the wrong value, because Fastify sends the message to the client.
const noOutput = (path: Path): TypeError =>
  new TypeError(`reply${pointerOf(path)} is not an output of its schema`);

/**
 * Calls an object's `toJSON` method, if it has one and the schema expects an object. Fastify's
 * serializer does the same, and the plugin must encode the data that the serializer will write.
 */
const asJson = (value: unknown, { alternatives }: Place): unknown =>
  isObject(value) && typeof value.toJSON === "function" && anyMayTake(alternatives, {})
    ? value.toJSON()
    : value;

function encodeAt(output: unknown, place: Place, path: Path): unknown {
  if (place.casters.length === 0) return asJson(output, place);
  const hooks = place.casters.find(({ is }) => is(output));
  if (hooks) return hooks.encode(output);
  if (anyMayTake(place.rivals, output)) return output;
  throw noOutput(path);
}

/** Matches the keywords that the serializer uses to choose a branch or to guess a value's type. */
const DECIDING = /^(if|(all|any|one)Of|m(in|ax)Length|pattern|multipleOf|\w+imum)$/;

function hasDecidingKeyword(schema: JsonSchema): boolean {
  const hooks = hooksOf(schema);
  const keywords = Object.keys(hooks ? userKeywordsOf(schema, hooks) : schema);
  return keywords.some((keyword) => DECIDING.test(keyword));
}

/**
 * Checks whether the serializer chooses a branch, guesses a type or fills in a value at this
 * position in a reply. If so, the serializer must run before the members are encoded, because its
 * schema lists them as the handler returns them, usually as names.
 */
function needsNames({ alternatives, casters }: Place): boolean {
  const isFilled = (schema: JsonSchema): boolean =>
    "const" in schema || (schema.default !== undefined && JSON.stringify(schema.default) !== "[]");
  if (casters.length > 0 && alternatives.flat().some(hasDecidingKeyword)) return true;
  return alternatives.length > 1 || alternatives.flat().some(isFilled);
}

/**
 * Creates the function that encodes a reply and writes it as JSON. `write` is the route's own
 * serializer, compiled from a schema that has ordinary keywords in place of polyenum schemas.
 */
export function replySerializer(
  root: Place,
  places: readonly Place[],
  write: Serialize,
  compile: (schema: JsonSchema) => Serialize,
): Serialize {
  const transformed = places.flatMap(({ transforms }) => transforms);
  // The schema behind `write` allows any value for a `unionOf`, so `write` would keep undeclared
  // keys. Each `unionOf` gets a separate serializer, which drops those keys.
  const unionWriters = new Map(
    transformed.map(hooksOf).map((hooks) => {
      const rule = hooks?.isUnion ? hooks.rule : undefined;
      return [hooks, rule && compile(ajvKeywords(rule))];
    }),
  );

  function untransform(given: unknown, schema: JsonSchema, path: Path): unknown {
    const user = userCodecOf(schema);
    const output = user ? user.encode(given) : given;
    const hooks = hooksOf(schema);
    const rule = containerRuleOf(hooks);
    if (!rule) return output;
    if (!rule.is(output)) throw noOutput(path);
    const encoded = rule.encode(output);
    const writeUnion = unionWriters.get(hooks);
    return writeUnion ? JSON.parse(writeUnion(encoded)) : encoded;
  }

  const untransformAll = walker({
    enter(output, place, path) {
      const transforms = anyMayTake(place.untransformed, output) ? [] : place.transforms;
      const plain = transforms.reduce((value, schema) => untransform(value, schema, path), output);
      return asJson(plain, place);
    },
  });
  const encodeAll = walker({ enter: encodeAt });
  const encode = (names: unknown): unknown => encodeAll(names, root, []);

  function writeNames(names: unknown): string {
    try {
      return write(names);
    } catch (error) {
      // If the cause is a value that a polyenum schema refuses, `encode` throws a clearer error.
      encode(names);
      throw error;
    }
  }

  const writesNamesFirst = places.some(needsNames);
  return (output) => {
    const names = transformed.length > 0 ? untransformAll(output, root, []) : output;
    return writesNamesFirst ? rewriteJson(writeNames(names), encode) : write(encode(names));
  };
}
