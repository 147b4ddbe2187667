import { show } from "../base/text.ts";
import { checkDefined } from "../enum/check-defined.ts";
import type { AnyEnum } from "../enum/types.ts";

const IDENTIFIER = /^[A-Za-z_]\w*$/;
// C23's keywords, and what the standard reserves: a leading underscore before a capital or another.
const RESERVED =
  /^(_[A-Z_].*|alignas|alignof|asm|auto|bool|break|case|char|const|constexpr|continue|default|do|double|else|enum|extern|false|float|for|goto|if|inline|int|long|nullptr|register|restrict|return|short|signed|sizeof|static|static_assert|struct|switch|thread_local|true|typedef|typeof|typeof_unqual|union|unsigned|void|volatile|while)$/;

function identifier(text: string, fix: string): string {
  if (IDENTIFIER.test(text) && !RESERVED.test(text)) return text;
  const problem = IDENTIFIER.test(text) ? "is reserved in C" : "is not a C identifier";
  throw new TypeError(`toCEnum: ${show(text)} ${problem}: ${fix}`);
}

/** The options of `toCEnum`. */
export interface CEnumOptions {
  /** The C type's tag. By default the enum's `name`; without either, the type is anonymous. */
  readonly name?: string | undefined;
  /** Put before each name, since all enumerators in C share one scope. */
  readonly prefix?: string | undefined;
}

/** A C `enum` declaration with explicit values, for an integer-backed enum. */
export function toCEnum(E: AnyEnum, options: CEnumOptions = {}): string {
  checkDefined(E, "toCEnum");
  const { name = E.options.name, prefix = "" } = options;
  const lines = E.members.map((member) => {
    const { value } = member;
    if (typeof value !== "number" || value !== (value | 0)) {
      throw new TypeError(
        `toCEnum: ${show(member.name)} has the value ${show(value)}, but C needs a 32-bit integer`,
      );
    }
    return `  ${identifier(prefix + member.name, "rename the member or pass a prefix")} = ${value}`;
  });
  const tag = name === undefined ? "" : `${identifier(name, "pass another name")} `;
  return `enum ${tag}{\n${lines.join(",\n")}\n};\n`;
}
