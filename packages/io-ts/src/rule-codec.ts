// Converts between io-ts codecs and core's rules. A rule describes what a schema accepts and
// returns, independently of any validator, and reports each problem in the input as a fault.
import { type Fault, mark, type Refusal, type Rule, valueAt } from "@polyenum/core/adapter";
import * as t from "io-ts";
import { beforeKey, isInPartial } from "./context.ts";
import { memberError, nameOf } from "./enum-of.ts";

/** A `Rule` that runs an io-ts codec, and exposes that codec as a property. */
export interface NativeRule extends Rule {
  readonly codec: t.Mixed;
}

/**
 * Wraps an io-ts codec as a `Rule`, so that core can run it on the properties of a `recordOf` or on
 * a tagged union's field. The codec's errors are passed along unchanged, inside faults of the kind
 * "native".
 */
export const nativeRule = (codec: t.Mixed): NativeRule => ({
  codec,
  decode(input, faults) {
    const result = codec.decode(input);
    if (result._tag === "Right") return result.right;
    for (const issue of result.left) faults.push({ kind: "native", path: [], issue });
  },
  encode: (output) => codec.encode(output),
  is: codec.is,
  // As in `t.type`, a key may be missing if its codec accepts `undefined`. This is a getter because
  // a recursive codec may not be defined yet when the rule is created.
  get optional() {
    return codec.decode(undefined)._tag === "Right";
  },
});

/**
 * Returns the io-ts error inside a "native" fault. The assertion is safe because only `nativeRule`
 * creates such faults here.
 */
export const errorOf = (fault: { readonly issue: unknown }): t.ValidationError =>
  fault.issue as t.ValidationError;

// The codecs from `standInFor` are cached. Building a codec's name means listing every member, and
// a single input may have thousands of bad items.
const standIns = /* @__PURE__ */ new WeakMap<Refusal, t.Mixed>();

/**
 * Returns a placeholder codec that represents an enum in an error's context. Reporters read only
 * its name, which lists the members.
 */
function standInFor(refusal: Refusal): t.Mixed {
  const codec =
    standIns.get(refusal) ?? new t.Type(nameOf(refusal), t.unknown.is, t.success, t.identity);
  standIns.set(refusal, codec);
  return codec;
}

/**
 * Returns the context with one more entry for each key of `path`. `root` is the value that the path
 * starts from, and `leaf` is the codec for the last entry.
 */
function contextAt(
  context: t.Context,
  root: unknown,
  path: Fault["path"],
  leaf: t.ContextEntry["type"],
): t.Context {
  if (path.length === 0) return context;
  let actual = root;
  const entries = path.map((key, depth) => {
    actual = valueAt(actual, [key]);
    return { key: `${key}`, type: depth === path.length - 1 ? leaf : t.UnknownRecord, actual };
  });
  return [...beforeKey(context), ...entries];
}

function nativeError(fault: Fault, input: unknown, context: t.Context): t.ValidationError {
  const { path, received: value } = fault;
  switch (fault.kind) {
    case "member": {
      const { refusal } = fault;
      return mark(
        memberError(refusal, value, contextAt(context, input, path, standInFor(refusal))),
        refusal.explain,
      );
    }
    case "native": {
      const error = errorOf(fault);
      const [own, ...below] = error.context;
      // The error is changed in place, because a copy would lose the hidden mark that `issuesOf`
      // reads.
      return Object.assign(error, {
        context: [...contextAt(context, input, path, own?.type ?? t.unknown), ...below],
      });
    }
    default: {
      const error = {
        value,
        context: contextAt(context, input, path, t.unknown),
        message: fault.message,
      };
      return fault.explain ? mark(error, fault.explain) : error;
    }
  }
}

/** The first four arguments of the constructor of every io-ts codec class. */
type Parts = [
  name: string,
  is: t.Is<unknown>,
  validate: t.Validate<unknown, unknown>,
  encode: t.Encode<unknown, unknown>,
];

/**
 * Converts a rule into the first arguments of an io-ts codec's constructor. The caller chooses the
 * class, such as `t.ArrayType`, which decides how the codec looks to tools that inspect it.
 */
export function partsOf(name: string, rule: Rule): Parts {
  const is = (output: unknown): output is unknown => rule.is(output);
  const validate: Parts[2] = (input, context) => {
    // Inside `t.partial`, a missing key must stay missing instead of getting the default.
    // `t.partial` runs the codec for a missing key too, and leaves the key out only if the codec
    // fails.
    if (input === undefined && rule.default && isInPartial(context))
      return t.failure(input, context);
    const faults: Fault[] = [];
    const output = rule.decode(input, faults);
    if (faults.length === 0) return t.success(output);
    return t.failures(faults.map((fault) => nativeError(fault, input, context)));
  };
  return [name, is, validate, rule.encode];
}
