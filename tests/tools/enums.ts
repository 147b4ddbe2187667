import { defineEnum } from "@polyenum/core";

/** Every tool is tried on each of these. They have the same names, and differ in their values. */
export const enums = [
  { kind: "string", E: defineEnum(["pending", "shipped"]) },
  { kind: "coded", E: defineEnum({ pending: "P", shipped: "S" }) },
  { kind: "integer", E: defineEnum({ pending: 0, shipped: 1 }) },
];
