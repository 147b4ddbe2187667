// Lists the ways in which other code may copy or wrap an io-ts codec.
import * as t from "io-ts";

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** Rebuilds a codec from its parts with io-ts's own functions, at every depth. */
function rebuilt(codec) {
  if (codec instanceof t.KeyofType) return t.keyof(codec.keys);
  if (codec instanceof t.ArrayType) return t.array(rebuilt(codec.type));
  if (codec instanceof t.UnionType) return t.union(codec.types.map(rebuilt));
  if (codec instanceof t.InterfaceType) return t.type(mapValues(codec.props, rebuilt));
  if (codec instanceof t.DictionaryType)
    return t.record(rebuilt(codec.domain), rebuilt(codec.codomain));
  return codec;
}

export const copiesOf = (codec) =>
  Object.entries({
    itself: codec,
    spread: { ...codec },
    clone: Object.assign(Object.create(Object.getPrototypeOf(codec)), codec),
    "a new Type of its functions": new t.Type("copy", codec.is, codec.validate, codec.encode),
    "t.readonly": t.readonly(codec),
    "t.refinement": t.refinement(codec, () => true),
    "t.recursion": t.recursion(codec.name, () => codec),
    pipe: t.unknown.pipe(codec),
    rebuilt: rebuilt(codec),
    ...(codec.types && { "a union of its types": t.union(codec.types) }),
  });
