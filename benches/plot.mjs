/** @typedef {{ share: number, one: number, both: number, dense: number }} Point */

const SERIES = /** @type {const} */ ([
  ["both", "K, alternating ends", "#b3541e", "2 4"],
  ["dense", "dense", "#555555", "8 4"],
  ["one", "K, one end", "#1f5fbf", "none"],
]);

/** Step cost against Δ/n, as SVG. @param {Point[]} points */
export function plot(points) {
  const top = Math.ceil(Math.max(...points.flatMap((p) => [p.one, p.both, p.dense])) / 5) * 5;
  const x = (/** @type {number} */ share) => Math.round(56 + share * 440);
  const y = (/** @type {number} */ time) => Math.round(290 - (time / top) * 256);
  const parts = [
    '<text x="12" y="18">µs a step, n = 16,500</text>',
    '<text x="262" y="330">Δ/n</text>',
  ];
  for (let time = 0; time <= top; time += 5) {
    parts.push(`<path d="M56 ${y(time)}H496" stroke="#dddddd"/>`);
    parts.push(`<text x="48" y="${y(time) + 4}" text-anchor="end">${time}</text>`);
  }
  for (const percent of [0, 20, 40, 60, 80, 100]) {
    parts.push(`<text x="${x(percent / 100)}" y="308" text-anchor="middle">${percent}%</text>`);
  }
  let lowestLabel = 0;
  for (const [key, label, colour, dashes] of SERIES.toSorted(
    (p, q) => (points.at(-1)?.[q[0]] ?? 0) - (points.at(-1)?.[p[0]] ?? 0),
  )) {
    const line = points.map((point) => `${x(point.share)},${y(point[key])}`).join(" ");
    lowestLabel = Math.max(lowestLabel + 15, y(points.at(-1)?.[key] ?? 0) + 4);
    parts.push(
      `<polyline points="${line}" fill="none" stroke="${colour}" stroke-width="2" stroke-dasharray="${dashes}"/>`,
    );
    parts.push(`<text x="504" y="${lowestLabel}" fill="${colour}">${label}</text>`);
  }
  const open =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 650 340" font-family="sans-serif" font-size="13">';
  return [open, '<rect width="650" height="340" fill="white"/>', ...parts, "</svg>\n"].join("\n");
}
