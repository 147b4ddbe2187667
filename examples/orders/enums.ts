// Defines the enums once, for both the form and the API.
import { defineEnum, type Infer } from "@polyenum/core";

export const Status = defineEnum(
  { pending: 0, shipped: 1, delivered: 2, on_hold: { value: 3, deprecated: true } },
  {
    name: "status",
    id: "Status",
    message: ({ code }) => (code === "required" ? "Choose a status." : "That is not a status."),
  },
);

export const Carrier = defineEnum(
  { post: { label: "Postal service" }, bike_courier: {}, pickup: {} },
  { name: "carrier", id: "Carrier", message: "That is not a carrier." },
);

export const Extra = defineEnum(["gift_wrap", "insurance", "signature"], {
  name: "extra",
  id: "Extra",
  message: "That is not an extra.",
});

export interface Order {
  id: number;
  item: string;
  status: Infer<typeof Status>;
  carrier: Infer<typeof Carrier> | null;
  extras: Infer<typeof Extra>[];
}
