import { show } from "../base/text.ts";
import { checkDefined } from "../enum/check-defined.ts";
import type { AnyEnum } from "../enum/types.ts";

const IDENTIFIER = /^[A-Za-z_]\w*$/;
// Matches the words that C does not allow as identifiers. These are the keywords of C23, and any
// word that starts with two underscores or with an underscore and a capital letter.
const RESERVED =
  /^(_[A-Z_].*|alignas|alignof|asm|auto|bool|break|case|char|const|constexpr|continue|default|do|double|else|enum|extern|false|float|for|goto|if|inline|int|long|nullptr|register|restrict|return|short|signed|sizeof|static|static_assert|struct|switch|thread_local|true|typedef|typeof|typeof_unqual|union|unsigned|void|volatile|while)$/;

function identifier(text: string, fix: string): string {
  if (IDENTIFIER.test(text) && !RESERVED.test(text)) return text;
  const problem = IDENTIFIER.test(text) ? "is reserved in C" : "is not a C identifier";
  throw new TypeError(`toCEnum: ${show(text)} ${problem}: ${fix}`);
}

/** The options of `toCEnum`. */
export interface CEnumOptions {
  /**
   * The name that follows `enum` in the C code. It defaults to the enum's `name` option. If neither
   * is set, the C enum is anonymous.
   */
  readonly name?: string | undefined;
  /**
   * Text to put before each member's name. It avoids clashes, because in C the members of different
   * enums share one scope.
   */
  readonly prefix?: string | undefined;
}

/**
 * Returns the source code of a C `enum` that has the same names and values.
 *
 * Throws a `TypeError` if a value is not a 32-bit integer, or if a name is not allowed in C.
 *
 * @example
 * const Mode = defineEnum({ off: 0, on: 1 });
 * toCEnum(Mode, { name: "mode" }); // => "enum mode {\n  off = 0,\n  on = 1\n};\n"
 */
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
