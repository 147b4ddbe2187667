/** A failed `safeParse` result, a `ZodError` or its issues, in zod 3 or 4. */
export type Failure<Issue> =
  | readonly Issue[]
  | { readonly issues: readonly Issue[] }
  | { readonly error?: { readonly issues: readonly Issue[] } | undefined };

export function issuesIn<Issue>(failure: Failure<Issue>): readonly Issue[] {
  if ("length" in failure) return failure;
  return "issues" in failure ? failure.issues : (failure.error?.issues ?? []);
}
