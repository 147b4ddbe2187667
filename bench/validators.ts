// Each validator's way to parse with: its plain enum, the union-and-transform recipe, and ours.
import { type AnyEnum, defineUnion } from "@polyenum/core";
import * as forIoTs from "@polyenum/io-ts";
import * as forTypeBox from "@polyenum/typebox";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import * as forZodMini from "@polyenum/zod/mini";
import { type TSchema, Type } from "@sinclair/typebox";
import { TypeCompiler } from "@sinclair/typebox/compiler";
import { Value } from "@sinclair/typebox/value";
import * as t from "io-ts";
import * as Type1 from "typebox";
import { Compile } from "typebox/compile";
import * as Value1 from "typebox/value";
import * as v from "valibot";
import * as z from "zod";
import * as zm from "zod/mini";

/** Whether an input was accepted. */
export type Parse = (input: unknown) => boolean;

export interface Validator {
  enums(E: AnyEnum): { plain: Parse; ours: Parse; recipe?: Parse };
  unions(): { own: Parse; ours: Parse };
}

const shapes = <S>(n: S) => ({
  circle: { radius: n },
  rectangle: { width: n, height: n },
  line: { length: n },
  point: {},
});
const variantsOf = <S, V>(
  n: S,
  make: (name: string, fields: Record<string, S>) => V,
): [V, V, ...V[]] => {
  const [first, second, ...rest] = Object.entries(shapes(n)).map(([name, fields]) =>
    make(name, fields),
  );
  if (!first || !second) throw new Error("A union needs two variants");
  return [first, second, ...rest];
};

const stored = (E: AnyEnum) => ({ numbers: E.values.map(Number), texts: E.values.map(String) });
const nameFinder = (E: AnyEnum) => {
  const byValue = new Map(E.members.map(({ name, value }) => [value, name]));
  return (input: string | number): string | undefined => byValue.get(Number(input));
};

const throwing =
  (decode: (input: unknown) => unknown): Parse =>
  (input) => {
    try {
      return decode(input) !== undefined;
    } catch {
      return false;
    }
  };

function zod(parser: (schema: z.ZodType) => Parse): Validator {
  return {
    enums: (E) => ({
      plain: parser(z.enum(E.names)),
      ours: parser(forZod.enumOf(E)),
      recipe: parser(
        z.union([
          z.enum(E.names),
          z.literal([...stored(E).numbers, ...stored(E).texts]).transform(nameFinder(E)),
        ]),
      ),
    }),
    unions: () => ({
      own: parser(
        z.discriminatedUnion(
          "type",
          variantsOf(z.number(), (name, fields) => z.object({ type: z.literal(name), ...fields })),
        ),
      ),
      ours: parser(forZod.unionOf(defineUnion(shapes(z.number())))),
    }),
  };
}

const mini =
  (schema: zm.ZodMiniType): Parse =>
  (input) =>
    zm.safeParse(schema, input).success;
const valibot =
  (schema: v.GenericSchema): Parse =>
  (input) =>
    v.safeParse(schema, input).success;
const ioTs =
  (codec: t.Decoder<unknown, unknown>): Parse =>
  (input) =>
    codec.decode(input)._tag === "Right";
const keyof = (keys: readonly string[]) =>
  t.keyof(Object.fromEntries(keys.map((key) => [key, null])));

const typeBox = (parser: (schema: TSchema) => Parse): Validator => ({
  enums: (E) => ({
    plain: parser(Type.Union(E.names.map((name) => Type.Literal(name)))),
    ours: parser(forTypeBox.enumOf(E)),
    recipe: parser(
      Type.Transform(Type.Union(E.spellings.map((x) => Type.Literal(x))))
        .Decode(E.parse)
        .Encode(() => Value.Create(Type.Never())),
    ),
  }),
  unions: () => ({
    own: parser(
      Type.Union(
        variantsOf(Type.Number(), (name, fields) =>
          Type.Object({ type: Type.Literal(name), ...fields }),
        ),
      ),
    ),
    ours: parser(forTypeBox.unionOf(defineUnion(shapes(forTypeBox.standard(Type.Number()))))),
  }),
});

const typeBox1 = (parser: (schema: Type1.TSchema) => Parse): Validator => ({
  enums: (E) => ({ plain: parser(Type1.Enum([...E.names])), ours: parser(forTypeBox1.enumOf(E)) }),
  unions: () => ({
    own: parser(
      Type1.Union(
        variantsOf(Type1.Number(), (name, fields) =>
          Type1.Object({ type: Type1.Literal(name), ...fields }),
        ),
      ),
    ),
    ours: parser(forTypeBox1.unionOf(defineUnion(shapes(forTypeBox1.standard(Type1.Number()))))),
  }),
});

/** The first six are held to the targets. The compiled modes are reported beside them. */
export const validators: Record<string, Validator> = {
  zod: zod((schema) => (input) => schema.safeParse(input).success),
  "zod/mini": {
    enums: (E) => ({ plain: mini(zm.enum(E.names)), ours: mini(forZodMini.enumOf(E)) }),
    unions: () => ({
      own: mini(
        zm.discriminatedUnion(
          "type",
          variantsOf(zm.number(), (name, fields) =>
            zm.object({ type: zm.literal(name), ...fields }),
          ),
        ),
      ),
      ours: mini(forZodMini.unionOf(defineUnion(shapes(zm.number())))),
    }),
  },
  valibot: {
    enums: (E) => ({
      plain: valibot(v.picklist(E.names)),
      ours: valibot(forValibot.enumOf(E)),
      recipe: valibot(
        v.union([
          v.picklist(E.names),
          v.pipe(
            v.picklist([...stored(E).numbers, ...stored(E).texts]),
            v.transform(nameFinder(E)),
          ),
        ]),
      ),
    }),
    unions: () => ({
      own: valibot(
        v.variant(
          "type",
          variantsOf(v.number(), (name, fields) => v.object({ type: v.literal(name), ...fields })),
        ),
      ),
      ours: valibot(forValibot.unionOf(defineUnion(shapes(v.number())))),
    }),
  },
  "io-ts": {
    enums(E) {
      const find = nameFinder(E);
      const fromValue = new t.Type<string, string, string | number>(
        "value",
        t.string.is,
        (input, context) => {
          const name = find(input);
          return name ? t.success(name) : t.failure(input, context);
        },
        t.identity,
      );
      return {
        plain: ioTs(keyof(E.names)),
        ours: ioTs(forIoTs.enumOf(E)),
        recipe: ioTs(t.union([keyof(E.names), t.union([t.number, t.string]).pipe(fromValue)])),
      };
    },
    unions: () => ({
      own: ioTs(
        t.union(
          variantsOf(t.number, (name, fields) => t.type({ type: t.literal(name), ...fields })),
        ),
      ),
      ours: ioTs(forIoTs.unionOf(defineUnion(shapes(forIoTs.standard(t.number))))),
    }),
  },
  "TypeBox 0.34": typeBox((schema) => throwing((input) => Value.Decode(schema, input))),
  "TypeBox 1.x": typeBox1((schema) => throwing((input) => Value1.Decode(schema, input))),
  "zod, compiled": zod((schema) => {
    const compiled = z.compile(schema);
    return (input) => compiled.safeParse(input).success;
  }),
  "TypeBox 0.34, compiled `Check`": typeBox((schema) => {
    const compiled = TypeCompiler.Compile(schema);
    return (input) => compiled.Check(input);
  }),
  "TypeBox 0.34, compiled `Decode`": typeBox((schema) => {
    const compiled = TypeCompiler.Compile(schema);
    return throwing((input) => compiled.Decode(input));
  }),
  "TypeBox 1.x, compiled `Check`": typeBox1((schema) => {
    const compiled = Compile(schema);
    return (input) => compiled.Check(input);
  }),
  "TypeBox 1.x, compiled `Decode`": typeBox1((schema) => {
    const compiled = Compile(schema);
    return throwing((input) => compiled.Decode(input));
  }),
};
