const MOST_PERIODS = 14;
const MONTHS_IN_A_PERIOD = [1, 3, 6, 12, 24, 60];
const STRAGGLERS = 0.01;
function monthOf({ time }) {
  const date = new Date(time * 1e3);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}
function labelOf(month, length) {
  const [year, within] = [Math.floor(month / 12), month % 12];
  if (length > 12) return `${year}–${year + length / 12 - 1}`;
  if (length === 12) return String(year);
  if (length === 1) return `${year}-${String(within + 1).padStart(2, "0")}`;
  return `${year} ${length === 3 ? "Q" : "H"}${within / length + 1}`;
}
function timelineOf(commits, natures, natureOf) {
  const months = commits.map(monthOf).sort((a, b) => a - b);
  const [first = 0, last = 0] = [months[Math.floor(months.length * STRAGGLERS)], months.at(-1)];
  const length = MONTHS_IN_A_PERIOD.find((size) => (last - first) / size < MOST_PERIODS) ?? 120;
  const periods = /* @__PURE__ */ new Map();
  for (const commit of commits) {
    const start = Math.floor(Math.max(first, monthOf(commit)) / length) * length;
    if (!periods.get(start)?.push(natureOf(commit))) periods.set(start, [natureOf(commit)]);
  }
  const ordered = [...periods].sort(([a], [b]) => a - b);
  const sharesOf = (id) => ordered.map(([, ids]) => Math.round(1e3 * ids.filter((other) => other === id).length / ids.length) / 10);
  return {
    periods: ordered.map(([start]) => labelOf(start, length)),
    totals: ordered.map(([, ids]) => ids.length),
    series: [
      ...natures.map(({ id, name }) => ({ name, shares: sharesOf(id) })),
      { name: "No nature", shares: sharesOf(void 0) }
    ]
  };
}
export {
  timelineOf
};
