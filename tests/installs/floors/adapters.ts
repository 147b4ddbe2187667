// Stands in for the suite's list of adapters, and keeps those whose validator is being tested.
import { adapters as all } from "../../support/adapters.ts";

export * from "../../support/adapters.ts";

const { names } = JSON.parse(process.env.POLYENUM_FLOOR);
export const adapters = all.filter(({ name }) => new RegExp(names).test(name));
