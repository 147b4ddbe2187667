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

/**
 * Wraps an io-ts codec as a Standard Schema, so that you can use it as a field in `defineUnion`.
 *
 * @example
 * const Shape = defineUnion({ circle: { radius: standard(t.number) } });
 * Shape.parse({ type: "circle", radius: 2 }); // => { type: "circle", radius: 2 }
 */
export function standard<A, O>(codec: t.Type<A, O>): StandardSchema<O, A> {
  return standardOf(VENDOR, nativeRule(codec), (fault) =>
    fault.kind === "native" ? findingOf(errorOf(fault)) : fault,
  );
}

const isNative = (rule: Rule | undefined): rule is NativeRule => !!rule && "codec" in rule;

/**
 * Returns the codec for one field in a `defineUnion`. If the field came from `standard`, this is
 * the user's original codec. Any other field gets a new codec that runs the field's rule.
 */
function fieldCodec(field: object, rule: Rule, label: string): t.Mixed {
  const own = ruleBehind(field, VENDOR);
  return isNative(own) ? own.codec : new t.Type(...partsOf(label, rule));
}

/**
 * Creates a codec that calls `define` on first use. `t.recursion` does the same, but it would also
 * rename the codec that `define` returns.
 */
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

/**
 * Builds the codec for a union from `defineUnion`. `made` is a cache that gives each nested union
 * only one codec. Without it, a tool that walks a recursive codec would never meet the same object
 * again, and would never stop.
 */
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

/**
 * Creates a codec for a union from `defineUnion`. The codec picks the variant by its tag, and
 * reports only the errors of that variant.
 *
 * @example
 * const Shape = unionOf(defineUnion({ circle: { radius: standard(t.number) }, point: {} }));
 * Shape.decode({ type: "circle", radius: 2 }); // => t.success({ type: "circle", radius: 2 })
 */
export const unionOf: Api["unionOf"] = (U) => typed(unionCodec(U, new WeakMap()));
