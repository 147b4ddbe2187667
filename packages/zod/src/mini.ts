// The schemas have a file of their own, which the build names after the zod that they need.
export * from "./mini-schemas.ts";
