/** A group of bars: one ratio for each of the series, or `null` for none. */
export type Group = readonly [title: string, ratios: readonly (number | null)[]];

const [LEFT, WIDTH, BAR] = [120, 480, 15];

/** An SVG bar chart of ratios, with a line at 1×. */
export function chart(
  title: string,
  series: Readonly<Record<string, string>>,
  groups: readonly Group[],
): string {
  const colours = Object.values(series);
  const most = Math.max(1, ...groups.flatMap(([, ratios]) => ratios.map((ratio) => ratio ?? 0)));
  const x = (ratio: number): number => Math.round(LEFT + (ratio / most) * WIDTH);
  const top = (group: number): number => 70 + group * (colours.length * (BAR + 2) + 12);
  const bottom = top(groups.length);

  const legend = Object.entries(series).map(
    ([name, colour], index) =>
      `<rect x="${LEFT + index * 110}" y="40" width="11" height="11" fill="${colour}"/><text x="${LEFT + 16 + index * 110}" y="50">${name}</text>`,
  );
  const bars = groups.flatMap(([name, ratios], group) => [
    `<text x="${LEFT - 8}" y="${top(group) + 12}" text-anchor="end">${name}</text>`,
    ...ratios.flatMap((ratio, index) => {
      if (ratio === null) return [];
      const y = top(group) + index * (BAR + 2);
      return `<rect x="${LEFT}" y="${y}" width="${x(ratio) - LEFT}" height="${BAR}" fill="${colours[index]}"/><text x="${Math.max(x(ratio), x(1)) + 5}" y="${y + 12}">${ratio.toFixed(2)}×</text>`;
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 670 ${bottom + 22}" width="670" font-family="sans-serif" font-size="13" role="img">`,
    `<title>${title}</title><rect width="100%" height="100%" fill="white"/>`,
    `<text x="16" y="24" font-weight="bold">${title}</text>`,
    ...legend,
    ...bars,
    `<path d="M${x(1)} 62V${bottom - 4}" stroke="black" stroke-dasharray="3 3"/><text x="${x(1)}" y="${bottom + 11}" text-anchor="middle">plain enum</text>`,
    "</svg>\n",
  ].join("\n");
}
