// A reply is given to any transforms, then checked and encoded, and written by the route's own
// serializer. Where that must choose a branch or fill a default, it sees the names first.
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

// The value stays out of the message, which Fastify sends to the client.
const noOutput = (path: Path): TypeError =>
  new TypeError(`reply${pointerOf(path)} is not an output of its schema`);

/** The serializer reads an object through its `toJSON`, so the passes must. */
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

/** The keywords by which the serializer chooses a branch, or guesses the type of a value. */
const DECIDING = /^(if|(all|any|one)Of|m(in|ax)Length|pattern|multipleOf|\w+imum)$/;

function hasDecidingKeyword(schema: JsonSchema): boolean {
  const hooks = hooksOf(schema);
  const keywords = Object.keys(hooks ? userKeywordsOf(schema, hooks) : schema);
  return keywords.some((keyword) => DECIDING.test(keyword));
}

/** Whether the serializer decides something at a place, for which it needs names. */
function needsNames({ alternatives, casters }: Place): boolean {
  const isFilled = (schema: JsonSchema): boolean =>
    "const" in schema || (schema.default !== undefined && JSON.stringify(schema.default) !== "[]");
  if (casters.length > 0 && alternatives.flat().some(hasDecidingKeyword)) return true;
  return alternatives.length > 1 || alternatives.flat().some(isFilled);
}

/** The function that encodes and writes one reply. `write` has the plain schema. */
export function replySerializer(
  root: Place,
  places: readonly Place[],
  write: Serialize,
  compile: (schema: JsonSchema) => Serialize,
): Serialize {
  const transformed = places.flatMap(({ transforms }) => transforms);
  // The plain form of `unionOf` takes anything, so a serializer of its own drops undeclared keys.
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
      // If one of our schemas is the cause, its error says more.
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
