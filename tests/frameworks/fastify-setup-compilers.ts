// Defines the custom validator and serializer compilers that a user might give Fastify. Each
// validator compiler is created with `shared`, a function that returns the app's shared schemas.
import { TypeCompiler } from "@sinclair/typebox/compiler";
import Ajv from "ajv";
import { Compile } from "typebox/compile";

function ownAjv({ shared, options }) {
  let ajv: Ajv;
  return ({ schema }) => {
    ajv ??= new Ajv({
      coerceTypes: "array",
      useDefaults: true,
      strict: false,
      ...options,
      schemas: Object.values(shared()),
    });
    return ajv.compile(schema);
  };
}

/**
 * Creates a compiler that validates with Ajv, and lets `answer` choose how the result is reported,
 * such as in a promise.
 */
const answering = (answer) => (context) => {
  const compile = ownAjv(context);
  return (definition) => {
    const validate = compile(definition);
    return function check(data) {
      const ok = validate(data);
      // Fastify treats `false` as a refusal only if the validator function has an `errors`
      // property.
      Object.assign(check, { errors: validate.errors });
      return answer(ok, data);
    };
  };
};

const invalid = () => new Error("invalid");

function typeBoxCompiler({ typeBox }) {
  return ({ schema }) => {
    const checker = typeBox === "0.34" ? TypeCompiler.Compile(schema) : Compile(schema);
    return (value) => (checker.Check(value) ? { value } : { error: invalid() });
  };
}

export const COMPILERS = {
  Ajv: ownAjv,
  TypeBox: typeBoxCompiler,
  "gives a copy or an error": answering((ok, data) =>
    ok ? { value: { ...data } } : { error: invalid() },
  ),
  "resolves a boolean": answering(async (ok) => ok),
  "resolves a value or an error": answering(async (ok, value) =>
    ok ? { value } : { error: invalid() },
  ),
  "resolves the data or rejects": answering((ok, data) =>
    ok ? Promise.resolve(data) : Promise.reject(invalid()),
  ),
  "gives a thenable": answering((ok) => ({
    // biome-ignore lint/suspicious/noThenProperty: this is a thenable that is no promise.
    then: (resolve, reject) => Promise.resolve(ok).then(resolve, reject),
  })),
};

/** A serializer compiler that uses `JSON.stringify` in place of fast-json-stringify. */
export const stringifying = () => (data) => JSON.stringify(data);
