export const median = (numbers) =>
  numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? Number.NaN;
export const times = (ratio) => `${ratio < 0.01 ? "<0.01" : ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
/** Prints a Markdown table, ready for the performance page. */
export function printTable(title, head, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log(
    [`\n### ${title}\n`, line(head), line(head.map(() => "---")), ...rows.map(line)].join("\n"),
  );
}
