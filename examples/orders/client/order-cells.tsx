import { labelOf } from "@polyenum/core";
import type { ReactNode } from "react";
import { Carrier, type Order, Status } from "../enums.ts";

interface Props {
  order: Order;
  /** Gets only the field that changed. A key that is not sent keeps its value. */
  onChange(change: Partial<Order>): void;
}

/** An order's status, as a select that saves at once. */
export function StatusCell({ order, onChange }: Props): ReactNode {
  // A deprecated status is offered only to an order that has it.
  const offered = Status.members.filter(
    ({ name, deprecated }) => !deprecated || name === order.status,
  );
  return (
    <select
      className={`badge ${order.status}`}
      aria-label={`Status of ${order.item}`}
      value={order.status}
      onChange={(event) => onChange({ status: Status.parse(event.target.value) })}
    >
      {offered.map(({ name }) => (
        <option key={name} value={name}>
          {labelOf(Status, name)}
        </option>
      ))}
    </select>
  );
}

/** An order's carrier, with a button that clears it. */
export function CarrierCell({ order, onChange }: Props): ReactNode {
  if (!order.carrier) return "–";
  return (
    <>
      {labelOf(Carrier, order.carrier)}
      <button
        type="button"
        className="clear"
        aria-label={`Clear the carrier of ${order.item}`}
        onClick={() => onChange({ carrier: null })}
      >
        ×
      </button>
    </>
  );
}
