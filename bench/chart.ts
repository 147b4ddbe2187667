/** One bar of the chart: its title, and the ratio that sets its length. */
export type Bar = readonly [title: string, ratio: number];

const [LEFT, WIDTH, BAR] = [120, 480, 16];

/** Returns an SVG bar chart of ratios, with a dashed line at 1×. */
export function chart(title: string, bars: readonly Bar[]): string {
  const most = Math.max(1, ...bars.map(([, ratio]) => ratio));
  const x = (ratio: number): number => Math.round(LEFT + (ratio / most) * WIDTH);
  const top = (index: number): number => 44 + index * (BAR + 8);
  const bottom = top(bars.length);

  const drawn = bars.flatMap(([name, ratio], index) => [
    `<text x="${LEFT - 8}" y="${top(index) + 12}" text-anchor="end">${name}</text>`,
    `<rect x="${LEFT}" y="${top(index)}" width="${x(ratio) - LEFT}" height="${BAR}" fill="#7f8be0"/>`,
    `<text x="${x(most) + 8}" y="${top(index) + 12}">${ratio.toFixed(2)}×</text>`,
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 670 ${bottom + 22}" width="670" font-family="sans-serif" font-size="13" role="img">`,
    `<title>${title}</title><rect width="100%" height="100%" fill="white"/>`,
    `<text x="16" y="24" font-weight="bold">${title}</text>`,
    ...drawn,
    `<path d="M${x(1)} 38V${bottom - 4}" stroke="black" stroke-dasharray="3 3"/><text x="${x(1)}" y="${bottom + 11}" text-anchor="middle">plain enums</text>`,
    "</svg>\n",
  ].join("\n");
}
