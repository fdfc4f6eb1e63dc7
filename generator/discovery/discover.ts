import type { Commit } from '../evidence/history.js';
import { isRelease } from '../evidence/words.js';
import type { Nature } from '../taxonomy/model.js';
import { describeGroup, UNDESCRIBED } from './describe.js';
import { footprintOf, weightByFile } from './footprint.js';
import { CATEGORIES } from './kinds.js';
import { learnMembership } from './membership.js';
import type { Candidate } from './model.js';
import { findSeeds } from './seeds.js';
import { selectGroups } from './select.js';
import { samplesOf, weightOf } from './shares.js';

export interface DiscoveryInput {
  commits: Commit[];
  files: string[];
  /** With these, only kinds of change that they do not cover are returned. */
  existing?: Nature[];
}

const MOST_NATURES = 12;
const FEWEST_COMMITS = 3;

/** The kinds of change that recur in a history, by category and then by share of recent work. */
export function discoverNatures({ commits, files, existing = [] }: DiscoveryInput): Candidate[] {
  const samples = samplesOf(commits, files);
  const work = samples.filter(({ commit }) => !isRelease(commit.subject));
  const covered = learnMembership(existing, commits, files).labels;
  const open = new Set(work.filter(({ commit }) => !covered.has(commit.hash)));
  const groups = selectGroups(findSeeds(work, files), work, open, MOST_NATURES);

  // Each nature is described by the commits that its written paths select, which is all that a later run can know.
  const everywhere = weightByFile(samples);
  const footprints = groups.map((group) =>
    footprintOf(group, { files, everywhere, rivals: groups.filter((rival) => rival !== group) }),
  );
  const outlines = footprints.map((footprint) => ({ ...UNDESCRIBED, ...footprint }));
  const { labels } = learnMembership([...existing, ...outlines], commits, files);

  const candidates: Candidate[] = [];
  for (const [i, { seed }] of groups.entries()) {
    const members = samples.filter(({ commit }) => labels.get(commit.hash) === existing.length + i);
    if (members.length < FEWEST_COMMITS) continue;
    const others = [...existing, ...candidates.map(({ nature }) => nature)];
    const nature = { ...describeGroup({ seed, members }, commits, files, others), ...footprints[i] };
    candidates.push({ nature, commits: members.length, share: weightOf(members) / weightOf(samples) });
  }
  const place = ({ nature }: Candidate): number => CATEGORIES.findIndex((category) => category === nature.category);
  return candidates.sort((a, b) => place(a) - place(b) || b.share - a.share);
}
