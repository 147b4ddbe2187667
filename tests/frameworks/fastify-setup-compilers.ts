// The compilers that a user may bring. Each is made from a function that gives the shared schemas.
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

/** A compiler that has Ajv's verdict, and gives it in another form. */
const answering = (answer) => (context) => {
  const compile = ownAjv(context);
  return (definition) => {
    const validate = compile(definition);
    return function check(data) {
      const ok = validate(data);
      // Fastify takes `false` as a refusal only if the function has errors.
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

/** The serializer compiler of a user who wants none of fast-json-stringify. */
export const stringifying = () => (data) => JSON.stringify(data);
