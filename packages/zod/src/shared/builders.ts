import type { Value } from "@polyenum/core";
import type {
  $ZodCheck,
  $ZodDiscriminatedUnion,
  $ZodEnum,
  $ZodEnumParams,
  $ZodObject,
  $ZodRecord,
  $ZodType,
} from "zod/v4/core";

/** A schema of either flavour. */
interface Checkable<T> extends $ZodType {
  check(...checks: $ZodCheck<T>[]): $ZodType;
}

/** What `z.discriminatedUnion` takes. */
export type Variants = readonly [$ZodObject, ...$ZodObject[]];

/**
 * The functions that zod and zod/mini both have. Each of our schemas is given only those that it
 * uses, so that a bundler can drop the rest.
 */
export interface Builders {
  _default(inner: $ZodType, value: Value): $ZodType;
  array(element: $ZodType): Checkable<unknown[]>;
  discriminatedUnion(tag: string, options: Variants): $ZodDiscriminatedUnion;
  enum(entries: Readonly<Record<string, Value>>, params?: $ZodEnumParams): $ZodEnum;
  int(): $ZodType;
  lazy(get: () => $ZodType): $ZodType;
  nullable(inner: $ZodType): $ZodType;
  object(shape: Record<string, $ZodType>): $ZodObject;
  optional(inner: $ZodType): $ZodType;
  record(key: $ZodEnum, value: $ZodType): $ZodRecord;
  string(): Checkable<string>;
  union(options: readonly $ZodType[]): $ZodType;
  unknown(): $ZodType;
}
