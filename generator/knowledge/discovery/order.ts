import { inScope } from '../../base/common/globs.js';
import type { Nature } from '../taxonomy/model.js';
import { mainRoleOf, shareOf, type WeightedCommit } from './weighted-commits.js';

/** A nature with its commits. */
export interface Group {
  nature: Nature;
  members: WeightedCommit[];
}

/** The share of one nature's commits that must touch another's files for the two to have an order. */
const TIED = 0.35;
const MOST_PREDECESSORS = 2;
/** The schema, then the code that uses it, then the strings and documents that describe the code. */
const STAGES: Record<string, number> = { migration: 0, schema: 0, source: 1, template: 1, translation: 2, docs: 2 };

const stageOf = ({ members }: Group): number | undefined => STAGES[mainRoleOf(members) ?? ''];

/** The ids of the natures of the stage before, whose commits often needed this one's files. Stages rule out cycles. */
export function predecessorsOf(group: Group, groups: Group[]): string[] {
  const [stage = 0, isOwn] = [stageOf(group), inScope(group.nature.paths)];
  return groups
    .filter((other) => stageOf(other) === stage - 1)
    .map(({ nature, members }) => ({
      id: nature.id,
      tie: shareOf(members, ({ files }) => files.some(({ path }) => isOwn(path))),
    }))
    .filter(({ tie }) => tie >= TIED)
    .sort((a, b) => b.tie - a.tie)
    .slice(0, MOST_PREDECESSORS)
    .map(({ id }) => id);
}
