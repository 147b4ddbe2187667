import type { Target } from "../base/standard.ts";
import type { Value } from "../base/text.ts";
import type { AnyEnum, EnumOptions } from "./types.ts";

/** Whether adapters encode to names. By default they write what `accept` takes back. */
export const encodesNames = ({ options }: AnyEnum): boolean =>
  (options.encodeAs ?? options.accept) === "name";

/** One accepted spelling a member: what errors and selects offer. */
export const choicesOf = (E: AnyEnum): readonly Value[] =>
  E.options.accept === "value" ? E.values : E.names;

export const isOpenApi = (target: Target): boolean => /^openapi/.test(target);

/** The one spelling that documents list, if the options choose one. */
export const describeAsOf = ({
  describeAs,
  annotate,
  id,
}: EnumOptions): EnumOptions["describeAs"] => describeAs ?? (annotate || id ? "name" : undefined);

/** The spellings that a document lists for input. */
export function listedInputs(E: AnyEnum, target: Target): readonly Value[] {
  const { accept, encodeAs } = E.options;
  const describeAs = describeAsOf(E.options);
  if (accept === "value") return E.values;
  // Code generators make one constant an item, so OpenAPI too gets one spelling a member.
  if (!describeAs && !isOpenApi(target)) return E.spellings;
  return accept === "name" || (describeAs ?? encodeAs) === "name" ? E.names : E.values;
}

/** What a tool that reads a schema is shown: one accepted spelling a member, as `describeAs` asks. */
export const describedOf = (E: AnyEnum): readonly Value[] =>
  describeAsOf(E.options) ? listedInputs(E, "draft-07") : choicesOf(E);
