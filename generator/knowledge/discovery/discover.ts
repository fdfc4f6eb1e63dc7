import type { Commit } from '../evidence/history.js';
import { isRelease } from '../evidence/words.js';
import type { Nature } from '../taxonomy/model.js';
import { describeGroups, UNDESCRIBED } from './describe.js';
import { footprintOf } from './footprint.js';
import { CATEGORIES } from './kinds.js';
import { labelSamples } from './labels.js';
import type { Candidate } from './model.js';
import { predecessorsOf } from './order.js';
import { measureClaims } from './ownership.js';
import { findSeeds } from './seeds.js';
import { FEWEST_COMMITS, type Group, selectGroups } from './select.js';
import { type Sample, samplesOf, shareOf, weightByFile, weightOf } from './shares.js';

export interface DiscoveryInput {
  commits: Commit[];
  files: string[];
  /** With these, only kinds of change that they do not cover are returned. */
  existing?: Nature[];
}

const MOST_NATURES = 12;
/** The last places of a draft change hands with a few commits, so they are no reason to propose a nature. */
const FIRM_PLACES = 9;
/** How far down the choice a kind is looked for that began after the taxonomy's evidence. */
const PLACES_FOR_NEWCOMERS = 30;
const MOSTLY = 0.6;

/** The groups that the natures miss: those that a first draft would surely have, and those that arose since. */
function missedGroups(groups: Group[], existing: Nature[], samples: Sample[], files: string[]): Group[] {
  const covered = labelSamples(existing, measureClaims(existing, files), samples);
  const cited = existing.flatMap(({ evidence }) => evidence);
  const newestCited = samples.findIndex(({ commit }) => cited.some((hash) => commit.hash.startsWith(hash)));
  const since = new Set(samples.slice(0, Math.max(0, newestCited)));
  const isOpen = ({ commit }: Sample): boolean => !covered.has(commit.hash);
  return groups.filter(({ members }, place) => {
    const arose = members.filter((sample) => since.has(sample)).length >= Math.max(FEWEST_COMMITS, members.length / 2);
    return (place < FIRM_PLACES || arose) && shareOf(members, isOpen) >= MOSTLY;
  });
}

/** The kinds of change that recur in a history, by category and then by share of recent work. */
export function discoverNatures({ commits, files, existing = [] }: DiscoveryInput): Candidate[] {
  const samples = samplesOf(commits, files);
  const work = samples.filter(({ commit }) => !isRelease(commit.subject));
  const chosen = selectGroups(findSeeds(work, files), work, existing.length > 0 ? PLACES_FOR_NEWCOMERS : MOST_NATURES);
  const groups = existing.length > 0 ? missedGroups(chosen, existing, samples, files).slice(0, MOST_NATURES) : chosen;

  const everywhere = weightByFile(samples);
  const outlines = groups.map((group) => {
    const rivals = chosen.slice(0, MOST_NATURES).filter((rival) => rival !== group);
    return { ...UNDESCRIBED, ...footprintOf(group, { files, everywhere, rivals }) };
  });
  // A nature is described by the commits that its written paths select, which is all that a later run can know.
  const all = [...existing, ...outlines];
  const labels = labelSamples(all, measureClaims(all, files), samples);
  const settled = groups
    .map(({ seed }, i) => {
      const members = samples.filter(({ commit }) => labels.get(commit.hash) === existing.length + i);
      const { paths, adds } = outlines[i] ?? UNDESCRIBED;
      return { seed, members, paths, adds };
    })
    .filter(({ members }) => members.length >= FEWEST_COMMITS);
  const natures = describeGroups(settled, commits, files, existing);

  const candidates = settled.map((group, i): Candidate => {
    const { members, paths, adds } = group;
    const after = predecessorsOf(group, settled).flatMap((earlier) => natures[settled.indexOf(earlier)]?.id ?? []);
    const nature = { ...(natures[i] ?? UNDESCRIBED), paths, adds, after };
    return { nature, kind: group.seed.kind, commits: members.length, share: weightOf(members) / weightOf(samples) };
  });
  const place = ({ nature }: Candidate): number => CATEGORIES.indexOf(nature.category);
  return candidates.sort((a, b) => place(a) - place(b) || b.share - a.share);
}
