// Checks that AutoForm builds the same field from a polyenum schema as from the plain zod schema.
import { ZodProvider } from "@autoform/zod";
import { expect, test } from "vitest";
import * as z from "zod";
import { casesWith } from "./zod-cases.ts";

const providerOf = (s) => new ZodProvider(z.object({ s }));

test.each(casesWith())("$title gets the plain schema's field", ({ plain, ours, data, sent }) => {
  expect(providerOf(ours).parseSchema()).toEqual(providerOf(plain).parseSchema());
  expect(providerOf(ours).getDefaultValues()).toEqual(providerOf(plain).getDefaultValues());
  expect(providerOf(ours).validateSchema({ s: sent })).toEqual({
    success: true,
    data: { s: data },
  });
});
