// Defines the request body that the benchmarks share: an order with six fields, two of which are
// enums.
import { type AnyEnum, defineEnum } from "@polyenum/core";
import type { Validator } from "./validators.ts";

const Status = defineEnum({ pending: 0, shipped: 1, delivered: 2, returned: 3 });
const Carrier = defineEnum({ dhl: "D", ups: "U", fedex: "F" });

function schemaWith(validator: Validator, enumOf: (E: AnyEnum) => unknown): unknown {
  const { string, number, boolean } = validator.scalars;
  return validator.object({
    id: number,
    customer: string,
    status: enumOf(Status),
    carrier: enumOf(Carrier),
    total: number,
    gift: boolean,
  });
}

/**
 * Returns three schemas for an order. `plain` uses plain enums of the names, `plainValues` uses
 * plain enums of the stored values, and `ours` uses `enumOf`.
 */
export const orderSchemas = (
  validator: Validator,
): Record<"plain" | "plainValues" | "ours", unknown> => ({
  plain: schemaWith(validator, (E) => validator.plainEnum(E.names)),
  plainValues: schemaWith(validator, (E) => validator.api.plainOf(E, { output: "value" })),
  ours: schemaWith(validator, (E) => validator.api.enumOf(E)),
});

const ordersWith = (spelling: "names" | "values"): object[] =>
  Array.from({ length: 500 }, (_, id) => ({
    id,
    customer: `Customer ${id}`,
    status: Status[spelling][id % 4],
    carrier: Carrier[spelling][id % 3],
    total: id * 1.25,
    gift: id % 2 === 0,
  }));

/**
 * Sample request bodies. `orders` spells each member as its name, and `valueOrders` spells each
 * member as its stored value.
 */
export const [orders, valueOrders] = [ordersWith("names"), ordersWith("values")];
