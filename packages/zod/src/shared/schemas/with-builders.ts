import { typed } from "@polyenum/core/adapter";
import type { $ZodType } from "zod/v4/core";
import { requireSupportedZod } from "../internals/older-zod.ts";

/**
 * Makes a shared function an export of one flavour, by giving it that flavour's builders. They come
 * from a function, because rolldown keeps an unused export whose arguments read from `z`.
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
