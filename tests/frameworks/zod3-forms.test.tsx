// @vitest-environment happy-dom
import { zodResolver } from "@hookform/resolvers/zod";
import { enumOf, listOf, optionalOf } from "@polyenum/zod/v3";
import { fireEvent, render, screen } from "@testing-library/react";
import { useForm } from "react-hook-form";
import { expect, test } from "vitest";
import * as z from "zod/v3";
import { Status } from "../support/tables.ts";

test("React Hook Form shows zod 3's error, and then submits what was cast", async () => {
  const schema = z.object({
    level: enumOf({ Low: 0, High: 1 }, { message: "Choose a level" }),
    next: optionalOf(Status),
    past: listOf(Status),
  });
  const submitted = [];
  function Form() {
    const { register, handleSubmit, formState } = useForm({
      resolver: zodResolver(schema),
      defaultValues: { level: "", next: "", past: false },
    });
    return (
      <form aria-label="Order" onSubmit={handleSubmit((values) => submitted.push(values))}>
        <select {...register("level")}>
          <option value="">Choose…</option>
          <option value="1">High</option>
        </select>
        <p>{formState.errors.level?.message}</p>
      </form>
    );
  }

  render(<Form />);
  fireEvent.submit(screen.getByRole("form"));
  await screen.findByText("Choose a level");
  fireEvent.change(screen.getByRole("combobox"), { target: { value: "1" } });
  fireEvent.submit(screen.getByRole("form"));
  await expect.poll(() => submitted).toEqual([{ level: 1, past: [] }]);
});

test("its resolver marks the same fields as for the plain enum", async () => {
  const resolve = (one, list) =>
    zodResolver(z.object({ one, list }))({ one: "x", list: ["pending", "x"] }, undefined, {
      fields: {},
    });
  const plain = z.enum(Status.names);
  const { errors } = await resolve(enumOf(Status), listOf(Status));
  expect(errors.list[1].type).toBe("invalid_enum_value");
  expect(errors).toEqual((await resolve(plain, plain.array())).errors);
});
