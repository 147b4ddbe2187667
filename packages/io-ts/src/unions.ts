import type { AnyUnion, Infer, InferInput, StandardSchema } from "@polyenum/core";
import { ruleBehind, standardOf, unionRule } from "@polyenum/core/adapter";
import type * as t from "io-ts";
import { findingOf } from "./issues-of.ts";
import { errorOf, nativeRule, ruleCodec } from "./rule-codec.ts";

const VENDOR = "io-ts";

/** Makes a codec a Standard Schema, so that it can be a union's field. */
export function standard<A, O>(codec: t.Type<A, O>): StandardSchema<O, A> {
  return standardOf(VENDOR, nativeRule(codec), (fault) =>
    fault.kind === "native" ? findingOf(errorOf(fault)) : fault,
  );
}

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export function unionOf<U extends AnyUnion>(U: U): t.Type<Infer<U>, InferInput<U>> {
  const name = `(${U.tags.names.map((tag) => `{ ${U.tag}: ${JSON.stringify(tag)} }`).join(" | ")})`;
  return ruleCodec(
    name,
    unionRule(U, (field) => ruleBehind(field, VENDOR)),
  );
}
