import type { SchemaKinds, Signatures } from "@polyenum/core/adapter";
import type * as t from "io-ts";

interface Kinds extends SchemaKinds {
  readonly enum: this["required"];
  readonly required: t.Type<this["output"], this["input"]>;
  readonly optional: t.Type<this["output"] | undefined, this["input"]>;
  readonly defaultable: t.Type<this["output"] | this["default"], this["input"]>;
  readonly list: this["defaultable"];
}

/** The signatures of this package's functions, such as `listOf`, which return io-ts codecs. */
export type Api = Signatures<Kinds>;
