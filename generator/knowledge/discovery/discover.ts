import { kebabCase } from '../../base/common/text.js';
import type { Nature } from '../taxonomy/model.js';
import { areaOutlines, wholeCodeArea } from './areas.js';
import { CATEGORIES } from './kinds.js';
import { groupByNature } from './labels.js';
import type { Candidate, DiscoveryInput, Outline } from './model.js';
import { findOperations, natureOf } from './operations.js';
import { predecessorsOf } from './order.js';
import { phrasebookOf } from './phrases.js';
import { bestPrecedents, CITED_COMMITS } from './precedents.js';
import { riskOf } from './risk.js';
import { chooseSignals } from './signals.js';
import { FEWEST_COMMITS, type WeightedCommit, weighCommits, weightOf } from './weighted-commits.js';

/** Each nature costs a skill and an agent, and all generated files together have a budget. */
const MOST = { natures: 16, operations: 13, areas: 6 };

/** The operations whose recipe the `existing` natures lack, and those whose commits they mostly lack. */
function missedBy(existing: Nature[], operations: Outline[], work: WeightedCommit[], files: string[]): Outline[] {
  const { members } = groupByNature(operations.map(natureOf), work, files);
  const { members: known, open: uncovered } = groupByNature(existing, work, files);
  const open = new Set(uncovered);
  const following = new Set(known.flatMap((own, i) => (existing[i]?.recipe ? own.map(({ commit }) => commit) : [])));
  return operations.filter(({ name, recipe, instances = [] }, i) => {
    if (recipe) return instances.filter((commit) => following.has(commit)).length * 3 < instances.length;
    const own = members[i] ?? [];
    const isNew = own.filter((commit) => open.has(commit)).length * 2 > own.length;
    return isNew && !existing.some(({ id }) => id === kebabCase(name));
  });
}

/** Gives each outline its signals, risk, evidence and order, from the commits that its written fields select. */
function describeOutlines(outlines: Outline[], { commits, files, existing = [] }: DiscoveryInput): Candidate[] {
  const work = weighCommits(commits, files);
  const drafts = outlines.map(natureOf);
  const members = groupByNature([...existing, ...drafts], work, files).members.slice(existing.length);
  const groups = drafts.map((nature, i) => ({ nature, members: members[i] ?? [] }));
  const signals = chooseSignals(groups, phrasebookOf(work), existing);
  return groups.flatMap((group, i) => {
    const { nature, members: own } = group;
    const instances = new Set(outlines[i]?.instances);
    if (own.length < FEWEST_COMMITS && !outlines[i]?.instances) return [];
    const typical = instances.size > 0 ? work.filter(({ commit }) => instances.has(commit)) : own;
    const evidence = bestPrecedents(typical, commits, CITED_COMMITS).map(({ hash }) => hash);
    const after = predecessorsOf(
      group,
      groups.filter((other) => other.members.length >= FEWEST_COMMITS),
    );
    const described = { ...nature, signals: signals[i] ?? [], ...riskOf(own, commits), evidence, after };
    return [
      {
        nature: described,
        commits: own.length,
        share: weightOf(own) / weightOf(work),
        instances: nature.recipe && [...instances],
      },
    ];
  });
}

/** The kinds of change that recur in a history, by category and then by share of recent work. */
export function discoverNatures(input: DiscoveryInput): Candidate[] {
  const { commits, files, existing = [] } = input;
  const work = weighCommits(commits, files);
  const found = findOperations(input).slice(0, MOST.operations);
  const operations = existing.length > 0 ? missedBy(existing, found, work, files) : found;
  const known = [...existing, ...operations.map(natureOf)];
  const room = Math.min(
    MOST.areas - existing.filter(({ category }) => category === 'Areas').length,
    MOST.natures - operations.length,
  );
  const areas = areaOutlines(
    groupByNature(known, work, files).open,
    work,
    room,
    known.map(({ id }) => id),
  );
  const needsArea = areas.length === 0 && existing.length === 0 && operations.some(({ recipe }) => recipe);
  if (needsArea) areas.push(...wholeCodeArea(files));
  const placeOf = ({ nature }: Candidate): number => CATEGORIES.indexOf(nature.category);
  return describeOutlines([...operations, ...areas], input).sort(
    (a, b) => placeOf(a) - placeOf(b) || b.share - a.share,
  );
}
