import { valibotResolver } from "@hookform/resolvers/valibot";
import { type AnyEnum, type Issue, selectOptions } from "@polyenum/core";
import { enumOf, listOf, optionalOf } from "@polyenum/valibot";
import type { AriaAttributes, ReactNode } from "react";
import { useForm } from "react-hook-form";
import * as v from "valibot";
import { Carrier, Extra, Status } from "../enums.ts";

const NewOrder = v.object({
  item: v.pipe(v.string(), v.trim(), v.nonEmpty("Name the item.")),
  status: enumOf(Status),
  carrier: optionalOf(Carrier),
  extras: listOf(Extra, { unique: true }),
});

type Field = keyof v.InferInput<typeof NewOrder>;
const isField = (key: unknown): key is Field => Object.hasOwn(NewOrder.entries, String(key));

const optionsOf = (E: AnyEnum): ReactNode =>
  selectOptions(E).map(({ value, label }) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));

export function OrderForm({ onAdded }: { onAdded(): void }): ReactNode {
  const { register, handleSubmit, reset, setError, formState } = useForm({
    resolver: valibotResolver(NewOrder),
    defaultValues: { item: "", status: "", carrier: "", extras: [] },
  });
  const { errors, isSubmitting } = formState;

  const submit = handleSubmit(async (order) => {
    const response = await fetch("/api/orders", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(order),
    }).catch(() => undefined);
    if (response?.ok) {
      reset();
      onAdded();
    } else if (response?.status === 400) {
      const { issues }: { issues: Issue[] } = await response.json();
      for (const { path, message } of issues)
        setError(isField(path[0]) ? path[0] : "root", { message });
    } else {
      setError("root", { message: "The order was not saved. Try again." });
    }
  });

  const described = (field: Field): AriaAttributes => ({
    "aria-invalid": !!errors[field],
    "aria-describedby": `${field}-error`,
  });
  const errorOf = (field: Field | "root"): ReactNode => (
    <p id={`${field}-error`} className="error" role="alert">
      {/* A list field has an array of errors, one for each item. This shows the first error. */}
      {[errors[field]].flat().find(Boolean)?.message}
    </p>
  );

  return (
    <form onSubmit={submit} noValidate aria-labelledby="new-order">
      <h2 id="new-order">New order</h2>

      <label htmlFor="item">Item</label>
      <input id="item" required {...register("item")} {...described("item")} />
      {errorOf("item")}

      <label htmlFor="status">Status</label>
      <select id="status" required {...register("status")} {...described("status")}>
        <option value="">Choose…</option>
        {optionsOf(Status)}
      </select>
      {errorOf("status")}

      <label htmlFor="carrier">Carrier (optional)</label>
      <select id="carrier" {...register("carrier")} {...described("carrier")}>
        <option value="">No preference</option>
        {optionsOf(Carrier)}
      </select>
      {errorOf("carrier")}

      <fieldset aria-describedby="extras-error">
        <legend>Extras</legend>
        {selectOptions(Extra).map(({ value, label }) => (
          <label key={value}>
            <input type="checkbox" value={value} {...register("extras")} /> {label}
          </label>
        ))}
      </fieldset>
      {errorOf("extras")}

      <button type="submit" disabled={isSubmitting}>
        Add order
      </button>
      {errorOf("root")}
    </form>
  );
}
