import { isRelease } from "../evidence/words.js";
import { describeGroups, UNDESCRIBED } from "./describe.js";
import { footprintOf } from "./footprint.js";
import { CATEGORIES } from "./kinds.js";
import { labelSamples } from "./labels.js";
import { predecessorsOf } from "./order.js";
import { measureClaims } from "./ownership.js";
import { findSeeds } from "./seeds.js";
import { FEWEST_COMMITS, selectGroups } from "./select.js";
import { samplesOf, shareOf, weightByFile, weightOf } from "./shares.js";
const MOST_NATURES = 12;
const FIRM_PLACES = 9;
const PLACES_FOR_NEWCOMERS = 30;
const MOSTLY = 0.6;
function missedGroups(groups, existing, samples, files) {
  const covered = labelSamples(existing, measureClaims(existing, files), samples);
  const cited = existing.flatMap(({ evidence }) => evidence);
  const newestCited = samples.findIndex(({ commit }) => cited.some((hash) => commit.hash.startsWith(hash)));
  const since = new Set(samples.slice(0, Math.max(0, newestCited)));
  const isOpen = ({ commit }) => !covered.has(commit.hash);
  return groups.filter(({ members }, place) => {
    const arose = members.filter((sample) => since.has(sample)).length >= Math.max(FEWEST_COMMITS, members.length / 2);
    return (place < FIRM_PLACES || arose) && shareOf(members, isOpen) >= MOSTLY;
  });
}
function discoverNatures({ commits, files, existing = [] }) {
  const samples = samplesOf(commits, files);
  const work = samples.filter(({ commit }) => !isRelease(commit.subject));
  const chosen = selectGroups(findSeeds(work, files), work, existing.length > 0 ? PLACES_FOR_NEWCOMERS : MOST_NATURES);
  const groups = existing.length > 0 ? missedGroups(chosen, existing, samples, files).slice(0, MOST_NATURES) : chosen;
  const everywhere = weightByFile(samples);
  const outlines = groups.map((group) => {
    const rivals = chosen.slice(0, MOST_NATURES).filter((rival) => rival !== group);
    return { ...UNDESCRIBED, ...footprintOf(group, { files, everywhere, rivals }) };
  });
  const all = [...existing, ...outlines];
  const labels = labelSamples(all, measureClaims(all, files), samples);
  const settled = groups.map(({ seed }, i) => {
    const members = samples.filter(({ commit }) => labels.get(commit.hash) === existing.length + i);
    const { paths, adds } = outlines[i] ?? UNDESCRIBED;
    return { seed, members, paths, adds };
  }).filter(({ members }) => members.length >= FEWEST_COMMITS);
  const natures = describeGroups(settled, commits, files, existing);
  const candidates = settled.map((group, i) => {
    const { members, paths, adds } = group;
    const after = predecessorsOf(group, settled).flatMap((earlier) => natures[settled.indexOf(earlier)]?.id ?? []);
    const nature = { ...natures[i] ?? UNDESCRIBED, paths, adds, after };
    return { nature, commits: members.length, share: weightOf(members) / weightOf(samples) };
  });
  const place = ({ nature }) => CATEGORIES.indexOf(nature.category);
  return candidates.sort((a, b) => place(a) - place(b) || b.share - a.share);
}
export {
  discoverNatures
};
