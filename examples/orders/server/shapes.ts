// Defines the schemas of the API's requests and replies.
import { enumOf, listOf, nullableOf, optionalOf } from "@polyenum/zod";
import * as z from "zod";
import { Carrier, Extra, Status } from "../enums.ts";

export const NewOrder = z.object({
  item: z.string().trim().min(1, "Name the item.").max(200, "Use at most 200 characters."),
  status: enumOf(Status),
  carrier: optionalOf(Carrier),
  extras: listOf(Extra, { unique: true }),
});

// This is the body of a PATCH request. A field that is not sent keeps its value. Blank input or
// `null` clears the carrier or the extras.
export const OrderChange = z.object({
  item: NewOrder.shape.item.optional(),
  status: enumOf(Status).optional(),
  carrier: nullableOf(Carrier),
  extras: listOf(Extra, { unique: true, optional: true }),
});

export const Filter = z.object({ status: listOf(Status, { unique: true }) });

export const StoredOrder = z.object({
  id: z.int(),
  item: z.string(),
  status: enumOf(Status),
  carrier: enumOf(Carrier).nullable(),
  extras: listOf(Extra),
});
