/** The object keys and array indexes that lead to a part of the input, such as `["items", 0]`. */
export type Path = readonly (string | number)[];

/** One reason why an input was refused. */
export interface Issue {
  /**
   * The kind of failure. `"required"` means that an enum got blank input, such as `""`.
   * `"invalid_member"` means that an enum got other input that is not a member. `"other"` means
   * that the failure did not come from an enum.
   */
  readonly code: "required" | "invalid_member" | "other";
  /** The path to the refused part of the input. It is empty if the whole input was refused. */
  readonly path: Path;
  /** The part of the input that was refused. */
  readonly received: unknown;
  /**
   * The names of the enum's members, or a native enum's values as strings. The list is empty if the
   * failure did not come from an enum.
   */
  readonly expected: readonly string[];
  /** The error message, which you can show to a person. */
  readonly message: string;
}

/**
 * A custom error message. It is either fixed text, or a function that receives the default issue
 * and returns the text. The `path` of the issue that the function receives is always empty.
 */
export type Message = string | ((issue: Issue) => string);

/** The result of `safeParse`. It holds `data` if `success` is true, and `issues` otherwise. */
export type SafeParseResult<Data> =
  | { readonly success: true; readonly data: Data; readonly issues?: undefined }
  | { readonly success: false; readonly data?: undefined; readonly issues: readonly Issue[] };

/**
 * The error that functions such as `parse`, `dump` and `load` throw when they refuse their input.
 *
 * The error's `issues` list every problem, and by default its message is the first issue's message.
 *
 * @example
 * try {
 *   defineEnum(["pending", "shipped"]).parse("lost");
 * } catch (error) {
 *   error instanceof EnumError && error.issues[0]?.code; // => "invalid_member"
 * }
 */
export class EnumError extends Error {
  override readonly name = "EnumError";
  /** The reasons why the input was refused. */
  declare readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[], message: string | undefined = issues[0]?.message) {
    super(message);
    this.issues = issues;
  }
}
