import { SCHEMA } from './kinds.js';
import type { Group } from './select.js';
import { shareOf } from './shares.js';

/** The share of one group's commits that must touch another's files to tie the two. */
const TIED = 0.35;
const MOST_PREDECESSORS = 2;

/** The schema, then the code that uses it, then the strings and documents that describe the code. */
function stageOf({ seed: { kind } }: Group): number | undefined {
  if (kind === SCHEMA) return 0;
  if (!kind?.roles || kind.roles.includes('template')) return 1;
  return kind.roles.includes('translation') || kind.roles.includes('docs') ? 2 : undefined;
}

const reach = (from: Group, to: Group): number =>
  shareOf(from.members, ({ files }) => files.some(({ path }) => to.seed.files.has(path)));

/** The groups of the stage before, whose commits often needed this one's files. Stages rule out cycles. */
export function predecessorsOf<G extends Group>(group: G, groups: G[]): G[] {
  const stage = stageOf(group) ?? 0;
  return groups
    .filter((other) => stageOf(other) === stage - 1)
    .map((other) => ({ other, tie: reach(other, group) }))
    .filter(({ tie }) => tie >= TIED)
    .sort((a, b) => b.tie - a.tie)
    .slice(0, MOST_PREDECESSORS)
    .map(({ other }) => other);
}
