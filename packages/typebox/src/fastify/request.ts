// A request is cast, then checked by the route's own validator as if it had been sent as names, and
// then given to any transforms.
import type { JsonSchema } from "@polyenum/core";
import { type Fault, isObject, valueAt } from "@polyenum/core/adapter";
import { pointerOf } from "../shared/pointer.ts";
import { hooksOf, userCodecOf } from "../shared/schema-node.ts";
import { isContainer } from "../shared/values.ts";
import { anyMayTake, containerRuleOf } from "./alternatives.ts";
import { caster, type Miss } from "./cast.ts";
import { faultError, missError, reworded } from "./errors.ts";
import type { Place } from "./places.ts";
import type { AjvError, Holder, Validate } from "./types.ts";
import { type Path, walker } from "./walk.ts";

/** Ends the pass that transforms. It is no `Error`, whose stack would be slow. */
class Refused {
  readonly error: AjvError;
  constructor(error: AjvError) {
    this.error = error;
  }
}

function transform(input: unknown, schema: JsonSchema, path: Path): unknown {
  const rule = containerRuleOf(hooksOf(schema));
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

function transformAt(input: unknown, { transforms, untransformed }: Place, path: Path): unknown {
  if (transforms.length === 0 || anyMayTake(untransformed, input)) return input;
  return transforms.reduceRight((value, schema) => transform(value, schema, path), input);
}

/**
 * Whether an input that did not cast has passed as an output all the same: a name does under
 * `accept: "value"`, and a validator may convert junk. Any other has fitted another branch.
 */
function hasPassedUncast({ path, hooks }: Miss, validated: unknown): boolean {
  const value = valueAt(validated, path);
  return !hooks.isPlain && (hooks.is(value) || (Array.isArray(value) && hooks.is(value[0])));
}

/** Puts a `null` back, so that a transform does not get the `""` or 0 that Ajv made of it. */
function restoreNull(root: object, path: Path): void {
  const [holder, key = ""] = [valueAt(root, path.slice(0, -1)), path.at(-1)];
  if (isContainer(holder) && Object.hasOwn(holder, key)) Reflect.set(holder, key, null);
}

/**
 * Writes a decoded part into the request. Fastify ignores the `value` of an asynchronous validator, and
 * once a hook has assigned the headers, each read of them gives a new copy.
 */
function store(
  value: unknown,
  input: unknown,
  { parentData, parentDataProperty: part }: Holder,
): void {
  const isCopy = part === "headers" && Reflect.get(parentData, part) !== input;
  if (value !== input || isCopy) Reflect.set(parentData, part, value);
}

const isThenable = (result: unknown): result is PromiseLike<unknown> =>
  isObject(result) && typeof result.then === "function";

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

  function run(input: unknown, holder?: Holder): unknown {
    const cast = castAll(input);

    function decode(): unknown {
      const uncast = cast.misses.find((miss) => hasPassedUncast(miss, cast.value));
      if (uncast) return refuse([missError(uncast)]);
      for (const path of cast.nulls) restoreNull(cast, ["value", ...path]);
      try {
        const value = hasTransforms ? transformAll(cast.value, root, []) : cast.value;
        if (holder) store(value, input, holder);
        return value === input || { value };
      } catch (error) {
        if (error instanceof Refused) return refuse([error.error]);
        throw error;
      }
    }

    function decodeLater(result: unknown): unknown {
      if (result === false && check.errors) return refuse(reworded(check.errors, cast.misses));
      const decoded = decode();
      // An `error` is a refusal to early releases of Fastify, and only data to later ones.
      return decoded !== false && isObject(result) && result.error ? result : decoded;
    }

    // Only under a key can Ajv hand back a whole body that it has coerced.
    const ownHolder = { parentData: cast, parentDataProperty: "value" };
    const result = holder && check.schemaEnv ? check(cast.value, ownHolder) : check(cast.value);
    if (isThenable(result)) return Promise.resolve(result).then(decodeLater);
    if (result === false) return refuse(reworded(check.errors ?? [], cast.misses));
    // Any other compiler gives a `value` or an `error`.
    if (isObject(result)) {
      if (Array.isArray(result.error)) return refuse(reworded(result.error, cast.misses));
      if (result.error) return result;
      cast.value = result.value ?? cast.value;
    }
    return decode();
  }

  const validate: Validate = (input, holder) => {
    try {
      return run(input, holder);
    } catch (error) {
      // Early versions of Fastify 5 do not catch it, and input can be nested deeper than the stack.
      if (error instanceof RangeError) return { error: Object.assign(error, { statusCode: 500 }) };
      throw error;
    }
  };
  // Fastify passes the second argument to a function that has this mark of Ajv's.
  return Object.assign(validate, { schemaEnv: check.schemaEnv ?? {} });
}
