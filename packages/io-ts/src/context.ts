// Helpers for the context that io-ts passes to a codec. The context lists the codecs from the root
// down to the current value, with one entry for each level.
import * as t from "io-ts";

/**
 * Returns a codec's `_tag`. For a wrapper that adds no entry to the context, such as `t.exact` or
 * `t.readonly`, it returns the `_tag` of the wrapped codec.
 */
function tagBehind(codec: unknown): unknown {
  if (typeof codec !== "object" || !codec || !("_tag" in codec)) return undefined;
  const wraps = /^(Exact|Readonly|Recursive|Refinement)Type$/.test(String(codec._tag));
  return wraps && "type" in codec ? tagBehind(codec.type) : codec._tag;
}

/**
 * Checks whether a codec is a `t.union` or a `t.intersection`. Its branches all check the same
 * value, so a branch's key in an error's `context` is not part of the value's path.
 */
export function hasBranches(codec: unknown): boolean {
  const tag = tagBehind(codec);
  return tag === "UnionType" || tag === "IntersectionType";
}

/** Checks whether the value that is being decoded is a property of a `t.partial`. */
export function isInPartial(context: t.Context): boolean {
  const holders = context.slice(0, -1).filter(({ type }) => !hasBranches(type));
  const holder = holders.at(-1)?.type;
  const tag = tagBehind(holder);
  // A piped codec or a hand-written wrapper has no `_tag`. For such a codec, only a name such as
  // `Readonly<Partial<…>>` can show that it wraps a `t.partial`.
  if (holder && tag === undefined)
    return /^(\w+[<(])*Partial<|^pipe\(.*, Partial</.test(holder.name);
  return tag === "PartialType";
}

/**
 * Prepares an error's `context` so that an entry for a property's key can be appended.
 *
 * Reporters assume that the entry after a `t.union` or `t.intersection` is a branch's index, and
 * leave it out of the path. So if the context ends with such a codec, that codec is replaced by a
 * plain `t.Type` of the same name.
 */
export function beforeKey(context: t.Context): t.Context {
  const last = context.at(-1);
  if (!last || !hasBranches(last.type)) return context;
  const type = new t.Type(last.type.name, t.unknown.is, last.type.validate, t.identity);
  return [...context.slice(0, -1), { ...last, type }];
}
