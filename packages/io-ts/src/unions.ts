import type { AnyUnion, StandardSchema } from "@polyenum/core";
import {
  once,
  type Rule,
  ruleBehind,
  standardOf,
  subjectOf,
  typed,
  unionRule,
  variantsOf,
} from "@polyenum/core/adapter";
import * as t from "io-ts";
import { keyofCodec } from "./enum-of.ts";
import { findingOf } from "./issues-of.ts";
import { errorOf, type NativeRule, nativeRule, partsOf } from "./rule-codec.ts";
import type { Api } from "./types.ts";

const VENDOR = "io-ts";

/** Makes a codec a Standard Schema, so that it can be a union's field. */
export function standard<A, O>(codec: t.Type<A, O>): StandardSchema<O, A> {
  return standardOf(VENDOR, nativeRule(codec), (fault) =>
    fault.kind === "native" ? findingOf(errorOf(fault)) : fault,
  );
}

const isNative = (rule: Rule | undefined): rule is NativeRule => !!rule && "codec" in rule;

/** The codec that `standard` was given, or one that checks by any other field's rule. */
function fieldCodec(field: object, rule: Rule, label: string): t.Mixed {
  const own = ruleBehind(field, VENDOR);
  return isNative(own) ? own.codec : new t.Type(...partsOf(label, rule));
}

/** Like `t.recursion`, which would rename the codec that it is given. */
function lazyCodec(define: () => t.Mixed): t.Mixed {
  const get = once(define);
  return new t.RecursiveType(
    "lazy",
    (output): output is unknown => get().is(output),
    (input, context) => get().validate(input, context),
    (output) => get().encode(output),
    get,
  );
}

/** `made` holds one codec a union, since tools find the end of a recursion by meeting one again. */
function unionCodec(U: AnyUnion, made: WeakMap<AnyUnion, t.Mixed>): t.Mixed {
  const types = variantsOf<t.Mixed>(U, {
    enum: (E) => keyofCodec(subjectOf(E)),
    union: (inner) => made.get(inner) ?? unionCodec(inner, made),
    lazy: lazyCodec,
    other: fieldCodec,
  }).map(({ tag, fields }) => t.type({ [U.tag]: keyofCodec(subjectOf(tag)), ...fields }));
  const name = `(${U.tags.names.map((tag) => `{ ${U.tag}: ${JSON.stringify(tag)} }`).join(" | ")})`;
  const rule = unionRule(U, (field) => ruleBehind(field, VENDOR));
  const codec = new t.TaggedUnionType(...partsOf(name, rule), types, U.tag);
  made.set(U, codec);
  return codec;
}

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export const unionOf: Api["unionOf"] = (U) => typed(unionCodec(U, new WeakMap()));
