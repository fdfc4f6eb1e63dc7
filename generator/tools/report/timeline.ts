import { addToGroup } from '../../base/common/collections.js';
import type { Commit } from '../../knowledge/evidence/history.js';

export interface Timeline {
  periods: string[];
  /** How many commits each period has. */
  totals: number[];
  /** For each nature, then for the commits of none, its percentage of each period. */
  series: { name: string; shares: number[] }[];
}

const MOST_PERIODS = 14;
const MONTHS_IN_A_PERIOD = [1, 3, 6, 12, 24, 60];
/** Rebased commits keep old dates, which would stretch the axis. So the oldest few count in the period after them. */
const OLDEST_SHARE_MERGED = 0.01;

function monthOf({ time }: Commit): number {
  const date = new Date(time * 1000);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

function labelOf(month: number, length: number): string {
  const [year, within] = [Math.floor(month / 12), month % 12];
  if (length > 12) return `${year}–${year + length / 12 - 1}`;
  if (length === 12) return String(year);
  if (length === 1) return `${year}-${String(within + 1).padStart(2, '0')}`;
  return `${year} ${length === 3 ? 'Q' : 'H'}${within / length + 1}`;
}

/** Each nature's share of the commits, by calendar periods that suit the history's length. */
export function timelineOf(
  commits: Commit[],
  natures: { id: string; name: string }[],
  natureOf: (commit: Commit) => string | undefined,
): Timeline {
  const months = commits.map(monthOf).sort((a, b) => a - b);
  const [first = 0, last = 0] = [months[Math.floor(months.length * OLDEST_SHARE_MERGED)], months.at(-1)];
  const length = MONTHS_IN_A_PERIOD.find((size) => (last - first) / size < MOST_PERIODS) ?? 120;
  const periods = new Map<number, (string | undefined)[]>();
  for (const commit of commits) {
    const start = Math.floor(Math.max(first, monthOf(commit)) / length) * length;
    addToGroup(periods, start, natureOf(commit));
  }
  const ordered = [...periods].sort(([a], [b]) => a - b);
  const sharesOf = (id: string | undefined): number[] =>
    ordered.map(([, ids]) => Math.round((1000 * ids.filter((other) => other === id).length) / ids.length) / 10);
  return {
    periods: ordered.map(([start]) => labelOf(start, length)),
    totals: ordered.map(([, ids]) => ids.length),
    series: [
      ...natures.map(({ id, name }) => ({ name, shares: sharesOf(id) })),
      { name: 'No nature', shares: sharesOf(undefined) },
    ],
  };
}
