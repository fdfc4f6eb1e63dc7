import { tally } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import { kebabCase } from '../../base/common/text.js';
import type { Commit } from '../evidence/history.js';
import { plainWordsOf } from '../evidence/words.js';
import type { Nature } from '../taxonomy/model.js';
import { exampleOf } from './definition.js';
import { footprintOf } from './footprint.js';
import type { Kind } from './kinds.js';
import { titled, wordingOf } from './naming.js';
import { isFiller, keyOf, type Phrasebook, phrasebookOf } from './phrases.js';
import { bestPrecedents } from './precedents.js';
import { riskOf } from './risk.js';
import { findSeeds, newSeed, type Seed } from './seeds.js';
import type { Group } from './select.js';
import { type Sample, samplesOf, sharesOf, weightByFile, weightOf } from './shares.js';
import { signalsOf } from './signals.js';

const CITED_COMMITS = 3;
const EXAMPLES_TRIED = 12;
/** Leaves room for "-executor" in an agent's name. */
const LONGEST_NAME = 48;
/** Between seeds that fit a group about equally, the one that has a known name. */
const KNOWN_BONUS = 1.1;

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

/** The words that could set a group's name apart: those of its paths, innermost first, then those of its subjects. */
function qualifiersOf({ members }: Group): string[] {
  const busiest = [...weightByFile(members)].sort((a, b) => b[1] - a[1]).map(([path]) => path);
  const said = tally(members.flatMap(({ commit }) => plainWordsOf(commit.subject))).map(({ name }) => name);
  return [...busiest.flatMap((path) => plainWordsOf(path.replace(/\.\w+$/, '')).reverse()), ...said]
    .filter((word) => /^[a-z]{3,}$/.test(word) && !isFiller(word))
    .map(titled);
}

/** A name that is taken gets its folder's before it, or else another word of its own. A number would tell nothing. */
function freeWording(group: Group, book: Phrasebook, files: string[], ids: Set<string>): Kind {
  const isFree = (name: string): boolean => !ids.has(kebabCase(name));
  const plain = wordingOf(group, book, files, false);
  const kind = isFree(plain.name) ? plain : wordingOf(group, book, files, true);
  let name = kind.name.slice(-LONGEST_NAME).trim();
  if (!isFree(name)) {
    const qualified = qualifiersOf(group)
      .filter((word) => !name.includes(word))
      .map((word) => `${word} ${name}`);
    name = qualified.find((longer) => longer.length <= LONGEST_NAME && isFree(longer)) ?? name;
  }
  while (!isFree(name)) name = `Other ${name}`;
  ids.add(kebabCase(name));
  return { ...kind, name };
}

/** Words, risk and evidence for each group. No id or signal is used twice, nor one of the `existing` natures'. */
export function describeGroups(groups: Group[], commits: Commit[], files: string[], existing: Nature[]): Nature[] {
  const book = phrasebookOf(samplesOf(commits, files));
  const ids = new Set(existing.map(({ id }) => id));
  const worded = groups.map((group) => ({ group, kind: freeWording(group, book, files, ids) }));
  const taken = new Set(existing.flatMap(({ signals }) => signals.map(keyOf)));
  const groupOf = new Map(groups.flatMap((group) => group.members.map((sample) => [sample, group])));

  return worded.map(({ group, kind }, i) => {
    const { seed, members } = group;
    // A later nature's first signal is its name, so no earlier one may take it.
    const reserved = worded.slice(i + 1).flatMap((later) => later.kind.signals.slice(0, 1).map(keyOf));
    const signals = signalsOf(group, {
      book,
      groupOf,
      suggested: kind.signals,
      taken: new Set([...taken, ...reserved]),
    });
    for (const signal of signals) taken.add(keyOf(signal));
    const precedents = bestPrecedents(members, commits, EXAMPLES_TRIED);
    return {
      ...UNDESCRIBED,
      id: kebabCase(kind.name),
      name: kind.name,
      category: kind.category,
      definition:
        kind.definition +
        (seed.kind || seed.extension || seed.additions ? '' : exampleOf(precedents, [kind.name, ...signals].join(' '))),
      signals,
      ...riskOf(seed.kind, members, commits),
      executor: kebabCase(kind.name),
      evidence: (precedents.length > 0 ? precedents : members).slice(0, CITED_COMMITS).map(({ commit }) => commit.hash),
    };
  });
}

const seedsOf = memoizedBy((samples: Sample[]) => memoizedBy((files: string[]) => findSeeds(samples, files)));

/** Drafts a nature for any group of the history's commits, named after the files that best set it apart. */
export function describeCommits(members: Commit[], commits: Commit[], files: string[]): Nature {
  const samples = samplesOf(commits, files);
  const hashes = new Set(members.map(({ hash }) => hash));
  const known = samples.filter(({ commit }) => hashes.has(commit.hash));
  const own =
    known.length > 0 ? known : members.map((commit) => ({ commit, weight: 1, files: sharesOf(commit.files) }));
  const overlap = (seed: Seed): number =>
    weightOf(seed.members.filter(({ commit }) => hashes.has(commit.hash))) / (weightOf(seed.members) + weightOf(own));
  const [best] = seedsOf(samples)(files)
    .map((seed) => ({ seed, fit: overlap(seed) * (seed.kind || seed.extension ? KNOWN_BONUS : 1) }))
    .filter(({ fit }) => fit > 0)
    .sort((a, b) => b.fit - a.fit);
  const group = { seed: best?.seed ?? newSeed('folder', 'project'), members: own };
  const [nature = UNDESCRIBED] = describeGroups([group], commits, files, []);
  return { ...nature, ...footprintOf(group, { files, everywhere: weightByFile(samples), rivals: [] }) };
}
