import type { Value } from "../base/text.ts";
import { createEnum } from "../enum/create-enum.ts";
import { synonymsOf } from "../enum/names.ts";
import type { AnyEnum } from "../enum/types.ts";
import { isDefined, type OutputOptions, type Source, subjectOf } from "./subject.ts";

function oneMember(E: AnyEnum, name: string): AnyEnum {
  const { normalize, fallback } = E.options;
  // The whole enum decides, or a catch-all member would take the other members' spellings.
  const options = {
    ...E.options,
    normalize: undefined,
    fallback: (normalize || fallback) && E.cast,
  };
  const member = E.member(name);
  const synonyms = new Map(synonymsOf(E, member.name).map((synonym) => [synonym, member.name]));
  return createEnum([[member.name, member]], options, { synonyms });
}

/**
 * The subject behind `tagOf`: one member, which takes exactly the input that casts to it in the whole
 * enum. It is given by its name, or for a native enum by its value.
 */
export function tagEnum(source: Source, member: Value, options?: OutputOptions): AnyEnum {
  if (isDefined(source)) return subjectOf(oneMember(source, `${member}`), options);
  const whole = subjectOf(source);
  // A subject's `member` takes any of its outputs, and throws for anything else.
  whole.member(member as string);
  const entries = Object.entries(whole.enum).filter(([, value]) => value === member);
  return subjectOf(Object.fromEntries(entries));
}
