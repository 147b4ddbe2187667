import { type Fault, mark, type Refusal, type Rule, valueAt } from "@polyenum/core/adapter";
import * as t from "io-ts";
import { beforeKey, isInPartial } from "./context.ts";
import { memberError, nameOf } from "./enum-of.ts";

/** A rule that an io-ts codec stands behind. */
export interface NativeRule extends Rule {
  readonly codec: t.Mixed;
}

/** An io-ts codec as a part of one of core's rules. Its errors stay io-ts's own. */
export const nativeRule = (codec: t.Mixed): NativeRule => ({
  codec,
  decode(input, faults) {
    const result = codec.decode(input);
    if (result._tag === "Right") return result.right;
    for (const issue of result.left) faults.push({ kind: "native", path: [], issue });
  },
  encode: (output) => codec.encode(output),
  is: codec.is,
  // As in `t.type`. Asked late, since a recursive codec may not be defined yet.
  get optional() {
    return codec.decode(undefined)._tag === "Right";
  },
});

/** The error in a fault of the kind that only `nativeRule` raises. */
export const errorOf = (fault: { readonly issue: unknown }): t.ValidationError =>
  fault.issue as t.ValidationError;

// Kept, since the name lists every member, and a list may have thousands of bad items.
const standIns = /* @__PURE__ */ new WeakMap<Refusal, t.Mixed>();

/** A stand-in for an enum in an error's context, where reporters read its name. */
function standInFor(refusal: Refusal): t.Mixed {
  const codec =
    standIns.get(refusal) ?? new t.Type(nameOf(refusal), t.unknown.is, t.success, t.identity);
  standIns.set(refusal, codec);
  return codec;
}

/** Extends a context along a path. `leaf` is the codec at its end. */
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
      // In place, since the error may be marked.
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

/** The arguments that the constructor of every io-ts codec starts with. */
type Parts = [
  name: string,
  is: t.Is<unknown>,
  validate: t.Validate<unknown, unknown>,
  encode: t.Encode<unknown, unknown>,
];

/** Translates one of core's rules, for the class of codec that other tools should see. */
export function partsOf(name: string, rule: Rule): Parts {
  const is = (output: unknown): output is unknown => rule.is(output);
  const validate: Parts[2] = (input, context) => {
    // `t.partial` runs a codec for a missing key too, and leaves the key out only if that fails.
    if (input === undefined && rule.default && isInPartial(context))
      return t.failure(input, context);
    const faults: Fault[] = [];
    const output = rule.decode(input, faults);
    if (faults.length === 0) return t.success(output);
    return t.failures(faults.map((fault) => nativeError(fault, input, context)));
  };
  return [name, is, validate, rule.encode];
}
