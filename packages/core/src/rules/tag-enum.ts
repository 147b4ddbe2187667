import type { Value } from "../base/text.ts";
import { listedBlankTest } from "../enum/blanks.ts";
import { createEnum } from "../enum/create-enum.ts";
import { withoutId } from "../enum/derive.ts";
import { isShouted } from "../enum/label.ts";
import { synonymsOf } from "../enum/names.ts";
import type { AnyEnum } from "../enum/types.ts";
import { indexOf, type Source, type Subject } from "./subject.ts";
import { isOurs, type OutputOptions, subjectOf } from "./subject-of.ts";

/** The enum of one member, which takes exactly the input that casts to it in the whole enum. */
export function oneMember(E: AnyEnum, name: string): AnyEnum {
  const { normalize, fallback } = E.options;
  // The whole enum decides, or a catch-all member would take the other members' spellings.
  const options = {
    ...withoutId(E.options),
    normalize: undefined,
    fallback: (normalize || fallback) && E.cast,
  };
  const member = E.member(name);
  const synonyms = new Map(synonymsOf(E, member.name).map((synonym) => [synonym, member.name]));
  const one = createEnum([[member.name, member]], options, { synonyms, shouted: isShouted(E) });
  // Without `normalize`, it would know only the exact blanks.
  const isBlank = listedBlankTest(E.options);
  const issueOf: AnyEnum["~issue"] = (received, message) =>
    isBlank(received)
      ? { ...one["~issue"]("", message), received }
      : one["~issue"](received, message);
  return { ...one, "~issue": issueOf };
}

/**
 * The subject behind `tagOf`: one member, which is given by its name, or for a native enum by its
 * value.
 */
export function tagEnum(source: Source, member: Value, options?: OutputOptions): Subject {
  if (isOurs(source)) return subjectOf(oneMember(source, `${member}`), options);
  const whole = subjectOf(source);
  const output = whole.outputs[indexOf(whole, member)];
  const entries = Object.entries(whole.enum).filter(([, value]) => value === output);
  return subjectOf(Object.fromEntries(entries));
}
