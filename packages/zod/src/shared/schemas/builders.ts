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

/** A schema from zod or zod/mini to which checks can be added. */
interface Checkable<T> extends $ZodType {
  check(...checks: $ZodCheck<T>[]): $ZodType;
}

/** The non-empty list of object schemas that `z.discriminatedUnion` takes. */
export type Variants = readonly [$ZodObject, ...$ZodObject[]];

// "Builders" are the functions, such as `z.enum`, that exist in both zod and zod/mini. The shared
// code receives them as an argument named `z`, so that it works with either library. Each interface
// below lists only the builders that some schemas need, so that a bundler can drop the unused
// functions.

export interface EnumBuilders {
  enum(entries: Readonly<Record<string, Value>>, params?: $ZodEnumParams): $ZodEnum;
  /**
   * Adds the enum properties that only full zod has, such as `.extract()`. This function comes from
   * polyenum rather than zod, and the entry for zod/mini leaves it out.
   */
  addClassicParts?(z: EnumBuilders, schema: $ZodEnum, subject: Subject, options: EnumOptions): void;
}

/**
 * The zod functions for building a schema that contains another schema. All such schemas need
 * `array`, because `exported` wraps the nested schema in an array to get its JSON Schema.
 */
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
