/** Where in the input something is: object keys and array indexes. */
export type Path = readonly (string | number)[];

/** Why an input was refused. */
export interface Issue {
  /** `required` for blank input, `other` for a failure that is not an enum's. */
  readonly code: "required" | "invalid_member" | "other";
  readonly path: Path;
  readonly received: unknown;
  /** The enum's names. Empty for a failure that is not an enum's. */
  readonly expected: readonly string[];
  readonly message: string;
}

/** An error text, or a function that makes one from the default issue, whose path is empty. */
export type Message = string | ((issue: Issue) => string);

/** What `safeParse` returns. */
export type SafeParseResult<Data> =
  | { readonly success: true; readonly data: Data; readonly issues?: undefined }
  | { readonly success: false; readonly data?: undefined; readonly issues: readonly Issue[] };

/** What `parse`, `dump` and `load` throw. Its message is that of the first issue. */
export class EnumError extends Error {
  override readonly name = "EnumError";
  /** Why the input was refused. */
  declare readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[], message: string | undefined = issues[0]?.message) {
    super(message);
    this.issues = issues;
  }
}
