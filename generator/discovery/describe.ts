import type { Commit } from '../evidence/history.js';
import { kebabCase } from '../project/text.js';
import type { Nature } from '../taxonomy/model.js';
import { exampleOf } from './definition.js';
import { footprintOf } from './footprint.js';
import { wordingOf } from './naming.js';
import { keyOf, phrasebookOf } from './phrases.js';
import { bestPrecedents } from './precedents.js';
import { riskOf } from './risk.js';
import { findSeeds, type Seed } from './seeds.js';
import type { Group } from './select.js';
import { samplesOf, sharesOf, weightByFile, weightOf } from './shares.js';
import { signalsOf } from './signals.js';

const CITED_COMMITS = 3;
const EXAMPLES_TRIED = 12;
const LONGEST_NAME = 48;

export const UNDESCRIBED: Nature = {
  id: '',
  name: '',
  category: '',
  definition: '',
  signals: [],
  risk: 'LOW',
  riskReason: '',
  executor: '',
  paths: [],
  adds: [],
  evidence: [],
  constraints: [],
  verify: [],
  after: [],
  protectedPaths: [],
};

/** Words, risk and evidence for a group. Its id and signals differ from those of the `others`. */
export function describeGroup(
  group: Group,
  commits: Commit[],
  files: string[],
  others: Nature[],
  rivals: Group[] = [],
): Nature {
  const book = phrasebookOf(samplesOf(commits, files));
  const isFree = (name: string): boolean => !others.some(({ id }) => id === kebabCase(name));
  const plain = wordingOf(group, book, files, false);
  const kind = isFree(plain.name) ? plain : wordingOf(group, book, files, true);
  const wanted = kind.name.slice(-LONGEST_NAME).trim();
  let name = wanted;
  for (let copy = 2; !isFree(name); copy++) name = `${wanted} ${copy}`;
  const reserved = rivals.flatMap((rival) =>
    rival.seed.by === 'role' ? [] : wordingOf(rival, book, files, false).signals.slice(0, 1),
  );
  const taken = new Set(
    [...others.flatMap(({ signals }) => signals), ...reserved.filter((text) => !kind.signals.includes(text))].map(
      keyOf,
    ),
  );
  const precedents = bestPrecedents(group.members, commits, EXAMPLES_TRIED);
  return {
    ...UNDESCRIBED,
    id: kebabCase(name),
    name,
    category: kind.category,
    definition: kind.definition + (group.seed.kind || group.seed.extension ? '' : exampleOf(precedents)),
    signals: signalsOf(group.members, book, kind.signals, taken),
    ...riskOf(group.members, commits, kind),
    executor: kebabCase(name),
    evidence: precedents.slice(0, CITED_COMMITS).map(({ commit }) => commit.hash),
  };
}

const NO_SEED: Seed = { by: 'folder', key: 'project', extension: false, files: new Set(), members: [], touching: 0 };

/** Drafts a nature for any group of the history's commits, named after the files that best set it apart. */
export function describeCommits(members: Commit[], commits: Commit[], files: string[]): Nature {
  const samples = samplesOf(commits, files);
  const hashes = new Set(members.map(({ hash }) => hash));
  const known = samples.filter(({ commit }) => hashes.has(commit.hash));
  const own =
    known.length > 0 ? known : members.map((commit) => ({ commit, weight: 1, files: sharesOf(commit.files) }));
  const overlap = (seed: Seed): number =>
    weightOf(seed.members.filter(({ commit }) => hashes.has(commit.hash))) / (weightOf(seed.members) + weightOf(own));
  const [best] = findSeeds(samples, files)
    .map((seed) => ({ seed, fit: overlap(seed) * (seed.kind || seed.extension ? 1.1 : 1) }))
    .filter(({ fit }) => fit > 0)
    .sort((a, b) => b.fit - a.fit);
  const group = { seed: best?.seed ?? NO_SEED, members: own };
  const footprint = footprintOf(group, { files, everywhere: weightByFile(samples), rivals: [] });
  return { ...describeGroup(group, commits, files, []), ...footprint };
}
