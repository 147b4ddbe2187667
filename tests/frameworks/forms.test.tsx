// @vitest-environment happy-dom
// Renders and submits forms with React Hook Form and TanStack Form.
import { ioTsResolver } from "@hookform/resolvers/io-ts";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { typeboxResolver } from "@hookform/resolvers/typebox";
import { valibotResolver } from "@hookform/resolvers/valibot";
import { zodResolver } from "@hookform/resolvers/zod";
import { withOptions } from "@polyenum/core";
import * as forIoTs from "@polyenum/io-ts";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { cleanup, fireEvent, render, screen } from "@testing-library/react";
import * as t from "io-ts";
import { useForm } from "react-hook-form";
import * as Type1 from "typebox";
import * as v from "valibot";
import { afterEach, expect, test } from "vitest";
import * as z from "zod";
import { Status as Plain } from "../support/tables.ts";

afterEach(cleanup);

const Status = withOptions(Plain, { message: "Choose a status" });
const shape = (api) => ({
  status: api.enumOf(Status),
  next: api.optionalOf(Status),
  past: api.listOf(Status),
});
const defaultValues = { status: "", next: "", past: false };

/**
 * Submits the form untouched, which must fail. Then chooses a status, submits again, and returns
 * the values that the form submitted.
 */
async function fillIn(Form) {
  const submitted = [];
  render(<Form onSubmit={(values) => submitted.push(values)} />);
  fireEvent.submit(screen.getByRole("form"));
  await screen.findByText("Choose a status");
  expect(submitted).toEqual([]);
  fireEvent.change(screen.getByRole("combobox"), { target: { value: "1" } });
  fireEvent.submit(screen.getByRole("form"));
  await expect.poll(() => submitted.length).toBe(1);
  return submitted[0];
}

const Select = ({ error, ...props }) => (
  <>
    <select {...props}>
      <option value="">Choose…</option>
      <option value="1">Shipped</option>
    </select>
    <p>{error}</p>
  </>
);

const names = { status: "shipped", past: [] };
const raw = { ...defaultValues, status: "1" };

test.each([
  ["zod", zodResolver(z.object(shape(forZod))), names],
  ["valibot", valibotResolver(v.object(shape(forValibot))), names],
  ["Standard Schema", standardSchemaResolver(v.object(shape(forValibot))), names],
  ["io-ts", ioTsResolver(t.type(shape(forIoTs))), names],
  ["TypeBox", typeboxResolver(Type1.Object(shape(forTypeBox1))), names],
])(
  "React Hook Form refuses only the blank required select, through the %s resolver",
  async (_name, resolver, values) => {
    function Form({ onSubmit }) {
      const { register, handleSubmit, formState } = useForm({ resolver, defaultValues });
      return (
        <form aria-label="Order" onSubmit={handleSubmit(onSubmit)}>
          <Select {...register("status")} error={formState.errors.status?.message} />
        </form>
      );
    }
    expect(await fillIn(Form)).toEqual(values);
  },
);

test.each([
  ["a zod object", { onSubmit: z.object(shape(forZod)) }, {}],
  ["a valibot object", { onSubmit: v.object(shape(forValibot)) }, {}],
  ["the enum itself on the field", {}, { onSubmit: Status }],
])(
  "TanStack Form refuses only the blank required select, with %s",
  async (_name, validators, own) => {
    function Form({ onSubmit }) {
      const form = useTanStackForm({
        defaultValues,
        validators,
        onSubmit: ({ value }) => onSubmit(value),
      });
      return (
        <form aria-label="Order" onSubmit={() => form.handleSubmit()}>
          <form.Field name="status" validators={own}>
            {({ state, handleChange }) => (
              <Select
                value={state.value}
                onChange={(event) => handleChange(event.target.value)}
                error={state.meta.errors[0]?.message}
              />
            )}
          </form.Field>
        </form>
      );
    }
    // TanStack Form submits the form's raw input, and not the schema's output.
    expect(await fillIn(Form)).toEqual(raw);
  },
);
