import { defineEnum } from "@polyenum/core";
import * as forIoTs from "@polyenum/io-ts";
import * as forTypeBox from "@polyenum/typebox";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import type { StaticDecode } from "@sinclair/typebox";
import type * as t from "io-ts";
import type * as Type1 from "typebox";
import type * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import type * as z from "zod";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;
type Name = `${"a" | "b"}${Digit}${Digit}`;
declare const members: { [Key in Name]: `${Key}!` };

test("an enum of 128 members compiles in every validator", () => {
  const Big = defineEnum(members);
  const [zod, valibot, ioTs] = [
    forZod.enumOf(Big),
    forValibot.enumOf(Big),
    forIoTs.enumOf(Big),
  ] as const;
  const [typeBox, typeBox1] = [forTypeBox.enumOf(Big), forTypeBox1.enumOf(Big)] as const;
  expectTypeOf<z.output<typeof zod>>().toEqualTypeOf<Name>();
  expectTypeOf<v.InferOutput<typeof valibot>>().toEqualTypeOf<Name>();
  expectTypeOf<t.TypeOf<typeof ioTs>>().toEqualTypeOf<Name>();
  expectTypeOf<StaticDecode<typeof typeBox>>().toEqualTypeOf<Name>();
  expectTypeOf<Type1.StaticDecode<typeof typeBox1>>().toEqualTypeOf<Name>();
});
