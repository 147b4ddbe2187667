import type { JsonSchema } from "@polyenum/core";
import type { TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";
import type { ErrorFunction, ErrorFunctionParameter } from "@sinclair/typebox/errors";
import * as Errors from "@sinclair/typebox/errors";
import { HOOKS, type Hooks } from "../../shared/hooks.ts";
import type { OwnCodec } from "../../shared/own-codec.ts";
import { anyOfFor, checkedBy, schemaOf, shownAs } from "./branches.ts";

interface Messages extends Hooks {
  readonly codec: OwnCodec;
  /** On any schema but an enum: adds the precise errors, and gives a text for the whole. */
  readonly fillErrors?: (error: ErrorFunctionParameter) => string | undefined;
}

/** What one of our schemas is made of. */
export interface Parts {
  /** What Ajv checks. */
  readonly keywords: JsonSchema;
  /** What TypeBox checks. */
  readonly branches: TSchema[];
  /** Takes what the branches leave. */
  readonly check: (input: unknown) => boolean;
  /** What JSON shows, where `describeAs` asks for something else than the keywords. */
  readonly document?: (() => JsonSchema) | undefined;
  /** The user's own keywords. */
  readonly annotations?: JsonSchema;
  readonly hooks: Messages;
}

/** TypeBox's only way to a custom message is its global error function, so ours wraps it. */
export function installMessages(): void {
  const previous = Errors.GetErrorFunction();
  // Our ESM and CJS builds know each other's wrapper by this key.
  if (HOOKS in previous) return;
  const wrapper: ErrorFunction = (error) => {
    const hooks: Messages | undefined = Reflect.get(error.schema, HOOKS);
    return hooks?.customMessage?.(error.value) ?? hooks?.fillErrors?.(error) ?? previous(error);
  };
  Errors.SetErrorFunction(Object.assign(wrapper, { [HOOKS]: true }));
}

/** Gives a schema a `toJSON`, which a spread loses. An own one would be an unknown keyword to Ajv. */
export const shownWhole = (schema: object, toJSON: () => JsonSchema): TSchema =>
  Object.setPrototypeOf(schema, Object.defineProperties({}, { toJSON: { value: toJSON } }));

/** Assembles one of our schemas: a union, by which TypeBox checks, with a transform that casts. */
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
  // A spread shows the document as the one item of `anyOf`.
  if (document) shownWhole(schema, () => ({ ...document(), ...annotations }));
  return schemaOf(schema);
}
