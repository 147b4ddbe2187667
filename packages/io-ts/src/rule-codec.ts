import { type Fault, mark, type Refusal, type Rule, valueAt } from "@polyenum/core/adapter";
import * as t from "io-ts";
import { memberError, nameOf } from "./enum-of.ts";

/** An io-ts codec as a part of one of core's rules. Its errors stay io-ts's own. */
export const nativeRule = (codec: t.Mixed): Rule => ({
  decode(input, faults) {
    const result = codec.decode(input);
    if (result._tag === "Right") return result.right;
    for (const issue of result.left) faults.push({ kind: "native", path: [], issue });
  },
  encode: (output) => codec.encode(output),
  is: codec.is,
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
  let actual = root;
  const entries = path.map((key, depth) => {
    actual = valueAt(actual, [key]);
    return { key: `${key}`, type: depth === path.length - 1 ? leaf : t.UnknownRecord, actual };
  });
  return [...context, ...entries];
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

/** Translates one of core's rules. */
export function ruleCodec(name: string, rule: Rule): never {
  const codec = new t.Type(
    name,
    (output): output is unknown => rule.is(output),
    (input: unknown, context) => {
      const faults: Fault[] = [];
      const output = rule.decode(input, faults);
      if (faults.length === 0) return t.success(output);
      return t.failures(faults.map((fault) => nativeError(fault, input, context)));
    },
    rule.encode,
  );
  // The exports state the precise type.
  return codec as never;
}
