// A request is cast, then checked by the route's own validator as if it had been sent as names, and
// then given to any transforms.
import type { JsonSchema } from "@polyenum/core";
import { type Fault, valueAt } from "@polyenum/core/adapter";
import { hooksOf } from "../shared/hooks.ts";
import { isFields, userCodecOf } from "../shared/nodes.ts";
import { pointerOf } from "../shared/pointer.ts";
import { mayTake } from "./alternatives.ts";
import { caster, type Miss } from "./cast.ts";
import { faultError, missError, reworded } from "./errors.ts";
import type { Place } from "./places.ts";
import type { AjvError, Validate } from "./types.ts";
import { type Path, walker } from "./walk.ts";

/** Ends the pass that transforms. It is no `Error`, whose stack would be slow. */
class Refused {
  readonly error: AjvError;
  constructor(error: AjvError) {
    this.error = error;
  }
}

function transform(input: unknown, schema: JsonSchema, path: Path): unknown {
  const hooks = hooksOf(schema);
  const rule = hooks?.members ? undefined : (hooks?.record?.keys ?? hooks?.rule);
  const faults: Fault[] = [];
  const output = rule ? rule.decode(input, faults) : input;
  if (faults[0]) throw new Refused(faultError(path, input, faults[0]));
  const user = userCodecOf(schema);
  try {
    return user ? user.decode(output) : output;
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const instancePath = pointerOf(path);
    throw new Refused({ instancePath, schemaPath: "#", keyword: "transform", params: {}, message });
  }
}

function transformAt(input: unknown, { transforms, rivals }: Place, path: Path): unknown {
  if (transforms.length === 0 || rivals.some((rival) => mayTake(rival, input))) return input;
  return transforms.reduceRight((value, schema) => transform(value, schema, path), input);
}

/**
 * Whether an input that did not cast has passed as an output all the same: a name does under
 * `accept: "value"`, and a validator may convert junk. Any other has fitted another branch.
 */
function hasSlipped({ path, hooks }: Miss, checked: unknown): boolean {
  const value = valueAt(checked, path);
  return !hooks.isPlain && (hooks.is(value) || (Array.isArray(value) && hooks.is(value[0])));
}

/** The function that checks and decodes one part of a request. `check` has the plain schema. */
export function requestValidator(root: Place, places: readonly Place[], check: Validate): Validate {
  const castAll = caster(root, true);
  const transformAll = walker({ inPlace: true, leave: transformAt });
  const hasTransforms = places.some(({ transforms }) => transforms.length > 0);

  // As Ajv refuses, since `request.validateInput` hands this result to the user's `if`.
  function refuse(errors: AjvError[]): false {
    validate.errors = errors;
    return false;
  }

  function decode(input: unknown, checked: unknown, misses: readonly Miss[]): unknown {
    const slipped = misses.find((miss) => hasSlipped(miss, checked));
    if (slipped) return refuse([missError(slipped)]);
    try {
      const value = hasTransforms ? transformAll(checked, root, []) : checked;
      return value === input || { value };
    } catch (error) {
      if (error instanceof Refused) return refuse([error.error]);
      throw error;
    }
  }

  function run(input: unknown, context?: object): unknown {
    const holder = castAll(input);
    const { misses } = holder;
    // Only under a key can Ajv hand back a whole body that it has coerced.
    const parent = context && { parentData: holder, parentDataProperty: "value" };
    const result = check(holder.value, parent);
    if (result === false) return refuse(reworded(check.errors ?? [], misses));
    if (result instanceof Promise) return result.then(() => decode(input, holder.value, misses));
    if (!isFields(result)) return decode(input, holder.value, misses);
    if (Array.isArray(result.error)) return refuse(reworded(result.error, misses));
    return result.error ? result : decode(input, result.value ?? holder.value, misses);
  }

  const validate: Validate = (input, context) => {
    try {
      return run(input, context);
    } catch (error) {
      // Early versions of Fastify 5 do not catch it, and input can be nested deeper than the stack.
      if (error instanceof RangeError) return { error: Object.assign(error, { statusCode: 500 }) };
      throw error;
    }
  };
  // By this Fastify knows a function of Ajv's, which takes the second argument.
  return Object.assign(validate, { schemaEnv: check.schemaEnv });
}
