// Measures the validator named on the command line, and prints its ratios as JSON. Each gets a
// process of its own, so that none inherits another's compiled code or heap.
import { type Case, ratios } from "./measure.ts";
import { SIZES, sampleOf } from "./samples.ts";
import { type Parse, validators } from "./validators.ts";

/** Times over the validator's own enum or union. `null` where that cannot be measured. */
export interface AdapterRatios {
  readonly hit: (number | null)[];
  readonly miss: (number | null)[];
  readonly recipe: (number | null)[];
  readonly union: number | null;
}

const name = process.argv[2] ?? "";
const validator = validators[name];
if (!validator) throw new Error(`No validator is named ${name}`);

/** A case, once it is seen to give the expected verdict on every input. */
function checked(parse: Parse, inputs: readonly unknown[], verdict: boolean): Case {
  if (inputs.some((input) => parse(input) !== verdict))
    throw new Error(`${name} gave a wrong verdict`);
  return [parse, inputs];
}

const result: Omit<AdapterRatios, "union"> = { hit: [], miss: [], recipe: [] };
for (const size of SIZES) {
  // One `Value.Decode` of TypeBox 1.x's own enum takes about a second at 250 members.
  const isTooSlow = name.startsWith("TypeBox 1.x") && size > (name === "TypeBox 1.x" ? 4 : 250);
  const { E, names, spellings, misses } = sampleOf(
    size,
    name.startsWith("TypeBox") && size > 4 ? 50 : 1000,
  );
  const { plain, ours, recipe } = isTooSlow ? {} : validator.enums(E);
  const hits = [ours, recipe].flatMap((parse) => (parse ? [checked(parse, spellings, true)] : []));
  const [hit, byRecipe] = plain ? await ratios(checked(plain, names, true), ...hits) : [];
  const [miss] =
    plain && ours ? await ratios(checked(plain, misses, false), checked(ours, misses, false)) : [];
  result.hit.push(hit ?? null);
  result.miss.push(miss ?? null);
  result.recipe.push(byRecipe ?? null);
}

const shapes = [
  { type: "circle", radius: 1.5 },
  { type: "rectangle", width: 2, height: 3 },
  { type: "line", length: 4 },
  { type: "point" },
];
const inputs = JSON.parse(JSON.stringify(sampleOf(4).values.map((index) => shapes[index])));
const { own, ours } = validator.unions();
const [union = null] = await ratios(checked(own, inputs, true), checked(ours, inputs, true));
console.log(JSON.stringify({ ...result, union } satisfies AdapterRatios));
