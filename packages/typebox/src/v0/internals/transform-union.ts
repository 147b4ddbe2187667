import type { JsonSchema } from "@polyenum/core";
import type { TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";
import type { ErrorFunction, ErrorFunctionParameter } from "@sinclair/typebox/errors";
import * as Errors from "@sinclair/typebox/errors";
import { HOOKS, type Hooks } from "../../shared/hooks.ts";
import type { OwnCodec } from "../../shared/own-codec.ts";
import { anyOfFor, checkedBy, schemaOf, shownAs } from "./branches.ts";

/**
 * The hidden functions that polyenum attaches to a schema to cast input and explain errors
 * (`Hooks`), plus `fillErrors`, which only TypeBox 0.34 needs.
 */
interface Messages extends Hooks {
  readonly codec: OwnCodec;
  /**
   * Takes the single error that TypeBox reports for the schema, nests detailed errors inside it,
   * and returns a message for it. Only schemas from `ruleSchema` have this function, so `enumOf`
   * and `tagOf` lack it.
   */
  readonly fillErrors?: (error: ErrorFunctionParameter) => string | undefined;
}

/** The pieces from which `transformUnion` builds a polyenum schema. */
export interface Parts {
  /** The JSON Schema keywords that Ajv validates with. */
  readonly keywords: JsonSchema;
  /** The schemas that TypeBox validates with, as the branches of a TypeBox union. */
  readonly branches: TSchema[];
  /** Decides whether to accept input that none of `branches` accepts. */
  readonly check: (input: unknown) => boolean;
  /**
   * Returns what `JSON.stringify` shows for the schema. It is set only if `describeAs` makes that
   * JSON differ from `keywords`.
   */
  readonly document?: (() => JsonSchema) | undefined;
  /** Keywords that the user passed as options, such as `description`. */
  readonly annotations?: JsonSchema;
  readonly hooks: Messages;
}

/**
 * Wraps TypeBox's global error function, which is the only way to customize a message. The wrapper
 * handles polyenum schemas, and passes all other errors to the previous function.
 */
export function installMessages(): void {
  const previous = Errors.GetErrorFunction();
  // If the current function has the `HOOKS` key, it is already polyenum's wrapper. The key is a
  // global symbol, so this also finds a wrapper from polyenum's other build (ESM or CJS).
  if (HOOKS in previous) return;
  const wrapper: ErrorFunction = (error) => {
    const hooks: Messages | undefined = Reflect.get(error.schema, HOOKS);
    return hooks?.customMessage?.(error.value) ?? hooks?.fillErrors?.(error) ?? previous(error);
  };
  Errors.SetErrorFunction(Object.assign(wrapper, { [HOOKS]: true }));
}

/**
 * Gives a schema a `toJSON` method through its prototype, because Ajv would reject an own `toJSON`
 * property as an unknown keyword. As a result, `{ ...schema }` loses the method.
 */
export const shownWhole = (schema: object, toJSON: () => JsonSchema): TSchema =>
  Object.setPrototypeOf(schema, Object.defineProperties({}, { toJSON: { value: toJSON } }));

/**
 * Builds a polyenum schema for TypeBox 0.34. The schema is a TypeBox union whose branches validate
 * the input, with a transform that casts it.
 */
export function transformUnion(parts: Parts): TSchema {
  const { keywords, branches, check, document, annotations, hooks } = parts;
  if (hooks.customMessage || hooks.fillErrors) installMessages();
  const schema = {
    ...keywords,
    ...annotations,
    anyOf: shownAs(() => document && [document()], anyOfFor(branches, check)),
    [HOOKS]: { ...hooks, checkedBy },
    [Type.Kind]: "Union",
    [Type.TransformKind]: { Decode: hooks.codec.decode, Encode: hooks.codec.encode },
  };
  // `shownWhole` adds a `toJSON` method, which `{ ...schema }` loses. The JSON of such a copy still
  // holds the result of `document()`, but as the only item of its `anyOf` (see the call to
  // `shownAs` above).
  if (document) shownWhole(schema, () => ({ ...document(), ...annotations }));
  return schemaOf(schema);
}
