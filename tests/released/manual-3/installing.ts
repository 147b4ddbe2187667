import assert from "node:assert";
import { defineEnum, type Enum, type Infer, type InferInput } from "@polyenum/core";
import { enumOf } from "@polyenum/zod";
import type * as z from "zod";

export enum Role {
  User,
  Admin,
}
export const RoleSchema: z.ZodEnum<typeof Role> = enumOf(Role);

export const Status: Enum<{ pending: 0; shipped: 1 }> = defineEnum({ pending: 0, shipped: 1 });
type Input = InferInput<typeof Status> | "";
type Name = Infer<typeof Status>;
export const StatusSchema: z.ZodType<Name, Input> = enumOf(Status);
