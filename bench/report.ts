export const median = (numbers: readonly number[]): number =>
  numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? Number.NaN;

export function times(ratio: number): string {
  if (Number.isNaN(ratio)) return "–";
  return `${ratio < 0.01 ? "<0.01" : ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
}

/** Prints a Markdown table that can be pasted into docs/performance.md. */
export function printTable(
  title: string,
  head: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  console.log(
    [`\n### ${title}\n`, line(head), line(head.map(() => "---")), ...rows.map(line)].join("\n"),
  );
}
