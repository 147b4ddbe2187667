// Validates and decodes a request in three steps. First each spelling is cast, usually to a name.
// Then the route's own validator checks the request, as if the client had sent the cast data.
// Finally the transforms run. A `Place` is a position in the request where there is something to
// decode.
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

/**
 * Thrown to stop decoding when a transform refuses a value. The class does not extend `Error`,
 * because capturing a stack trace is slow.
 */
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
 * Checks whether an input that did not cast has wrongly passed validation, by looking like the
 * result of a cast. For example, a client may send a name under `accept: "value"`, or the validator
 * may coerce bad input into a member. Returns false if the input passed by matching another branch
 * of a union.
 */
function hasPassedUncast({ path, hooks }: Miss, validated: unknown): boolean {
  const value = valueAt(validated, path);
  return !hooks.isPlain && (hooks.is(value) || (Array.isArray(value) && hooks.is(value[0])));
}

/**
 * Puts a `null` back at `path`. Ajv may have coerced it to "" or 0, which a transform would then
 * wrongly decode.
 */
function restoreNull(root: object, path: Path): void {
  const [holder, key = ""] = [valueAt(root, path.slice(0, -1)), path.at(-1)];
  if (isContainer(holder) && Object.hasOwn(holder, key)) Reflect.set(holder, key, null);
}

/**
 * Writes a decoded part, such as the body, into the request. Returning the part is not enough,
 * because Fastify ignores the `value` that an asynchronous validator returns.
 *
 * Headers that were cast in place may need writing too. Once a Fastify hook has assigned
 * `request.headers`, each read returns a new copy, so the cast changed only that copy.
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

/**
 * Creates the function that validates and decodes one part of a request, such as the body. `check`
 * is the route's own validator, compiled from a schema whose enums accept only values that are
 * already cast.
 */
export function requestValidator(root: Place, places: readonly Place[], check: Validate): Validate {
  const castAll = caster(root, true);
  const transformAll = walker({ inPlace: true, leave: transformAt });
  const hasTransforms = places.some(({ transforms }) => transforms.length > 0);

  // Fails as Ajv does, by setting `errors` and returning false. `request.validateInput` returns
  // this result to the user's code, where an `{ error }` object would be truthy and look like
  // success.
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
      // An asynchronous validator may resolve to `{ error }` to report a failure, or to the
      // request's own data, which may also have an `error` field. Early releases of Fastify treat a
      // truthy `error` as a failure, and later releases as ordinary data. So unless decoding
      // failed, such a result is returned unchanged, for Fastify to judge.
      return decoded !== false && isObject(result) && result.error ? result : decoded;
    }

    // Ajv hands back a coerced value by assigning it to the parent object. A whole body has no
    // parent, so `cast` serves as the parent here.
    const ownHolder = { parentData: cast, parentDataProperty: "value" };
    const result = holder && check.schemaEnv ? check(cast.value, ownHolder) : check(cast.value);
    if (isThenable(result)) return Promise.resolve(result).then(decodeLater);
    if (result === false) return refuse(reworded(check.errors ?? [], cast.misses));
    // A validator that is not Ajv's may return an object with a `value` or an `error`.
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
      // Deeply nested input can overflow the stack. Early releases of Fastify 5 do not catch an
      // error that a validator throws, so the error is returned instead.
      if (error instanceof RangeError) return { error: Object.assign(error, { statusCode: 500 }) };
      throw error;
    }
  };
  // Fastify passes the second argument, `holder`, only to a validator that has Ajv's `schemaEnv`.
  return Object.assign(validate, { schemaEnv: check.schemaEnv ?? {} });
}
