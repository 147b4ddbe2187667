import { defineEnum } from "@polyenum/core";

/**
 * The enums on which every tool is tested. They have the same names, but different kinds of stored
 * value.
 */
export const enums = [
  { kind: "string", E: defineEnum(["pending", "shipped"]) },
  { kind: "coded", E: defineEnum({ pending: "P", shipped: "S" }) },
  { kind: "integer", E: defineEnum({ pending: 0, shipped: 1 }) },
];
