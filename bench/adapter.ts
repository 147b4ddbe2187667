// Compares polyenum's schemas with a validator's own, and prints the time ratios as JSON. The
// command line names the validator. Each validator runs in a separate process, so that it does not
// inherit another validator's compiled code or heap.
import { defineUnion } from "@polyenum/core";
import { type Case, ratios } from "./measure.ts";
import { orderSchemas, orders, valueOrders } from "./order.ts";
import { sampleOf } from "./samples.ts";
import { type Parse, validators } from "./validators.ts";

/**
 * Each number is the time that a polyenum schema takes, divided by the time that the validator's
 * own schema takes on the same input.
 */
export interface AdapterRatios {
  /** The ratio for calling `JSON.parse` on an order and then decoding the result. */
  readonly body: number;
  /**
   * Like `body`, but the order holds stored values instead of names. polyenum turns the values into
   * names, while the plain enum leaves them as they are.
   */
  readonly valueBody: number;
  /** The ratio for the validator's own parse or check of an order, without `JSON.parse`. */
  readonly check: number;
  readonly names: number;
  /**
   * The ratio for input that mixes names, integers and decimal strings. The plain enum refuses such
   * a mix, so the baseline is the hand-written schema from `Validator.recipe`.
   */
  readonly spellings: number | undefined;
  readonly shortList: number;
  readonly longList: number;
  readonly union: number;
}

const name = process.argv[2] ?? "";
const validator = validators[name];
if (!validator) throw new Error(`No validator is named ${name}`);
const { api, parser, ourParser = parser } = validator;

/**
 * Returns the time that `ours` takes, divided by the time that `own` takes. Throws if either
 * function refuses an input.
 */
async function ratio(own: Parse, ours: Parse, inputs: readonly unknown[]): Promise<number> {
  if (!inputs.every((input) => own(input) && ours(input)))
    throw new Error(`${name} refused an input`);
  const [found = Number.NaN] = await ratios([own, inputs] satisfies Case, [ours, inputs]);
  return found;
}

const fromText =
  (parse: Parse): Parse =>
  (text) =>
    parse(JSON.parse(String(text)));

const { plain, plainValues, ours } = orderSchemas(validator);
const bodyRatio = (own: unknown, bodies: readonly object[]): Promise<number> =>
  ratio(
    fromText(parser(own)),
    fromText(ourParser(ours)),
    bodies.map((order) => JSON.stringify(order)),
  );
const body = await bodyRatio(plain, orders);
const valueBody = await bodyRatio(plainValues, valueOrders);
const check = await ratio(parser(plain), parser(ours), orders);

const { E, names, spellings, values } = sampleOf(4, 10_000);
const plainEnum = validator.plainEnum(E.names);
const one = ourParser(api.enumOf(E));
const lists: [Parse, Parse] = [parser(validator.array(plainEnum)), ourParser(api.listOf(E))];
const shortLists = Array.from({ length: 200 }, (_, at) => names.slice(at * 10, at * 10 + 10));

const fieldsOf = <F>(n: F): Record<string, Record<string, F>> => ({
  circle: { radius: n },
  rectangle: { width: n, height: n },
  line: { length: n },
  point: {},
});
const variants = Object.entries(fieldsOf(validator.scalars.number)).map(([type, fields]) =>
  validator.object({ type: validator.literal(type), ...fields }),
);
const shapes = Object.entries(fieldsOf(1.5)).map(([type, fields]) => ({ type, ...fields }));

const result: AdapterRatios = {
  body,
  valueBody,
  check,
  names: await ratio(parser(plainEnum), one, names.slice(0, 1000)),
  spellings:
    validator.recipe && (await ratio(parser(validator.recipe(E)), one, spellings.slice(0, 1000))),
  shortList: await ratio(...lists, shortLists),
  longList: await ratio(...lists, [names]),
  union: await ratio(
    parser(validator.tagged(variants)),
    ourParser(api.unionOf(defineUnion(fieldsOf(validator.field)))),
    values.slice(0, 1000).map((index) => shapes[index]),
  ),
};
console.log(JSON.stringify(result));
