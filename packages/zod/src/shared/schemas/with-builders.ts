import { typed } from "@polyenum/core/adapter";
import type { $ZodType } from "zod/v4/core";
import { requireSupportedZod } from "../internals/older-zod.ts";

/**
 * Turns a function that zod and zod/mini share into an export for one of them. The export passes
 * that library's functions (the "builders", such as `z.enum`) to `build` as its first argument.
 *
 * `builders` is a function rather than an object, because the bundler rolldown does not drop an
 * unused export whose arguments read properties of `z`.
 */
export const withBuilders =
  <Z, Args extends unknown[]>(
    build: (z: Z, ...args: Args) => $ZodType,
    builders: () => NoInfer<Z>,
  ) =>
  (...args: Args): never => {
    requireSupportedZod();
    return typed(build(builders(), ...args));
  };
