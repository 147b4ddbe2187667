import type { Value } from "@polyenum/core";
import type { Subject } from "@polyenum/core/adapter";
import type {
  $ZodCheck,
  $ZodDiscriminatedUnion,
  $ZodEnum,
  $ZodEnumParams,
  $ZodObject,
  $ZodRecord,
  $ZodType,
} from "zod/v4/core";
import type { EnumOptions } from "./enum-options.ts";

/** A schema of either flavour. */
interface Checkable<T> extends $ZodType {
  check(...checks: $ZodCheck<T>[]): $ZodType;
}

/** What `z.discriminatedUnion` takes. */
export type Variants = readonly [$ZodObject, ...$ZodObject[]];

// The functions that zod and zod/mini both have, in groups. A schema is given only its group, so that
// a bundler can drop the others.

export interface EnumBuilders {
  enum(entries: Readonly<Record<string, Value>>, params?: $ZodEnumParams): $ZodEnum;
  /** This one is ours, and zod/mini does without it. */
  addClassicParts?(z: EnumBuilders, schema: $ZodEnum, subject: Subject, options: EnumOptions): void;
}

/** For a schema that holds another. The exporter needs `array`, whatever the schema is. */
export interface HolderBuilders extends EnumBuilders {
  array(element: $ZodType): Checkable<unknown[]>;
}

export interface WrapperBuilders extends HolderBuilders {
  optional(inner: $ZodType): $ZodType;
  nullable(inner: $ZodType): $ZodType;
  _default(inner: $ZodType, value: Value): $ZodType;
  union(options: readonly $ZodType[]): $ZodType;
}

export interface OpenBuilders extends HolderBuilders, Pick<WrapperBuilders, "union"> {
  object(shape: Record<string, $ZodType>): $ZodObject;
  string(): Checkable<string>;
  int(): $ZodType;
}

export interface RecordBuilders extends HolderBuilders {
  record(key: $ZodEnum, value: $ZodType): $ZodRecord;
}

export interface UnionBuilders extends HolderBuilders, Pick<OpenBuilders, "object"> {
  discriminatedUnion(tag: string, options: Variants): $ZodDiscriminatedUnion;
  lazy(get: () => $ZodType): $ZodType;
  unknown(): $ZodType;
}
