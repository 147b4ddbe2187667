// What a codec can learn from the context that io-ts gives it: the codecs above it, one a level.
import * as t from "io-ts";

/** The `_tag` of a codec, or of the one inside it if it adds no level to the context. */
function tagBehind(codec: unknown): unknown {
  if (typeof codec !== "object" || !codec || !("_tag" in codec)) return undefined;
  const wraps = /^(Exact|Readonly|Recursive|Refinement)Type$/.test(String(codec._tag));
  return wraps && "type" in codec ? tagBehind(codec.type) : codec._tag;
}

/** Whether a codec's children are branches over the same value, and not its keys. */
export function hasBranches(codec: unknown): boolean {
  const tag = tagBehind(codec);
  return tag === "UnionType" || tag === "IntersectionType";
}

/** Whether the value at the end of the context stands under a key of a `t.partial`. */
export function isInPartial(context: t.Context): boolean {
  const holders = context.slice(0, -1).filter(({ type }) => !hasBranches(type));
  const holder = holders.at(-1)?.type;
  const tag = tagBehind(holder);
  // A pipe or a hand-written wrapper has no tag, and only its name tells what is inside.
  if (holder && tag === undefined)
    return /^(\w+[<(])*Partial<|^pipe\(.*, Partial</.test(holder.name);
  return tag === "PartialType";
}

/**
 * The context, ready for a key to follow. Reporters skip the level below a union as the index of a
 * branch, so a union at the end is shown as a plain codec of the same name.
 */
export function beforeKey(context: t.Context): t.Context {
  const last = context.at(-1);
  if (!last || !hasBranches(last.type)) return context;
  const type = new t.Type(last.type.name, t.unknown.is, last.type.validate, t.identity);
  return [...context.slice(0, -1), { ...last, type }];
}
