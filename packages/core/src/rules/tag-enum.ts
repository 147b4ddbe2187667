import { createEnum } from "../enum/create-enum.ts";
import { synonymsOf } from "../enum/names.ts";
import type { AnyEnum } from "../enum/types.ts";

/** The enum behind `tagOf`: one member, which takes exactly the input that casts to it in `E`. */
export function tagEnum(E: AnyEnum, name: string): AnyEnum {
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
