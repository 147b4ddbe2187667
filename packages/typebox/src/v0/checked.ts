import type { JsonSchema } from "@polyenum/core";
import { Kind, OptionalKind, TransformKind, type TSchema } from "@sinclair/typebox";
import {
  type ErrorFunction,
  type ErrorFunctionParameter,
  GetErrorFunction,
  SetErrorFunction,
} from "@sinclair/typebox/errors";
import { withAnnotations } from "../shared/annotations.ts";
import { HOOKS, type Hooks } from "../shared/hooks.ts";
import { shownAs } from "./branches.ts";

interface Messages extends Hooks {
  /** The text that replaces TypeBox's own, if any. */
  readonly message?:
    | ((input: unknown, error: ErrorFunctionParameter) => string | undefined)
    | undefined;
}

/** What one of our schemas is made of. */
export interface Parts {
  /** What Ajv checks. */
  readonly keywords: JsonSchema;
  /** What TypeBox checks. */
  readonly branches: readonly TSchema[];
  /** What JSON shows, where `describeAs` asks for something else than the keywords. */
  readonly document?: (() => JsonSchema) | undefined;
  readonly optional?: boolean | undefined;
  readonly hooks: Messages;
  readonly Decode: (input: unknown) => unknown;
  readonly Encode: (output: unknown) => unknown;
}

let installed: ErrorFunction | undefined;

/** TypeBox's only way to a custom message is its global error function, so ours wraps it. */
function installMessages(): void {
  const previous = GetErrorFunction();
  if (previous === installed) return;
  installed = (error) => {
    const hooks: Messages | undefined = Reflect.get(error.schema, HOOKS);
    return hooks?.message?.(error.value, error) ?? previous(error);
  };
  SetErrorFunction(installed);
}

const nothing = (): undefined => undefined;

/**
 * Shows a schema as its document. An own `toJSON` would be an unknown keyword to Ajv, so it is
 * inherited. A spread loses that, and then shows the document as the one item of `anyOf`.
 */
function documented(
  schema: JsonSchema,
  branches: readonly TSchema[],
  document: () => JsonSchema,
): JsonSchema {
  const shown: JsonSchema = { ...schema, anyOf: shownAs(() => [document()], branches) };
  if (Array.isArray(schema.enum)) shown.enum = shownAs(nothing, schema.enum);
  // Not copied, as a union works its items out late.
  if (Array.isArray(schema.allOf)) {
    Object.setPrototypeOf(schema.allOf, Object.getPrototypeOf(shownAs(nothing, [])));
  }
  function toJSON(this: JsonSchema): JsonSchema {
    return withAnnotations(document(), this);
  }
  return Object.setPrototypeOf(shown, Object.defineProperty({}, "toJSON", { value: toJSON }));
}

/** A union that is also a transform. */
export function checked(parts: Parts): never {
  const { keywords, branches, document, optional, hooks, Decode, Encode } = parts;
  if (hooks.message) installMessages();
  const schema = {
    ...keywords,
    anyOf: shownAs(nothing, branches),
    [HOOKS]: hooks,
    [Kind]: "Union",
    [TransformKind]: { Decode, Encode },
    ...(optional && { [OptionalKind]: "Optional" }),
  };
  // The exports state the precise type.
  return (document ? documented(schema, branches, document) : schema) as never;
}
