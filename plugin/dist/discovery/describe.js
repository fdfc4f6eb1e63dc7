import { memoizedBy } from "../common/memo.js";
import { kebabCase } from "../project/text.js";
import { exampleOf } from "./definition.js";
import { footprintOf } from "./footprint.js";
import { wordingOf } from "./naming.js";
import { keyOf, phrasebookOf } from "./phrases.js";
import { bestPrecedents } from "./precedents.js";
import { riskOf } from "./risk.js";
import { findSeeds, newSeed } from "./seeds.js";
import { samplesOf, sharesOf, weightByFile, weightOf } from "./shares.js";
import { signalsOf } from "./signals.js";
const CITED_COMMITS = 3;
const EXAMPLES_TRIED = 12;
const LONGEST_NAME = 48;
const KNOWN_BONUS = 1.1;
const UNDESCRIBED = {
  id: "",
  name: "",
  category: "",
  definition: "",
  signals: [],
  risk: "LOW",
  riskReason: "",
  executor: "",
  paths: [],
  adds: [],
  evidence: [],
  constraints: [],
  verify: [],
  after: [],
  protectedPaths: []
};
function freeWording(group, book, files, ids) {
  const plain = wordingOf(group, book, files, false);
  const kind = ids.has(kebabCase(plain.name)) ? wordingOf(group, book, files, true) : plain;
  const wanted = kind.name.slice(-LONGEST_NAME).trim();
  let name = wanted;
  for (let copy = 2; ids.has(kebabCase(name)); copy++) name = `${wanted} ${copy}`;
  ids.add(kebabCase(name));
  return { ...kind, name };
}
function describeGroups(groups, commits, files, existing) {
  const book = phrasebookOf(samplesOf(commits, files));
  const ids = new Set(existing.map(({ id }) => id));
  const worded = groups.map((group) => ({ group, kind: freeWording(group, book, files, ids) }));
  const taken = new Set(existing.flatMap(({ signals }) => signals.map(keyOf)));
  const groupOf = new Map(groups.flatMap((group) => group.members.map((sample) => [sample, group])));
  return worded.map(({ group, kind }, i) => {
    const { seed, members } = group;
    const reserved = worded.slice(i + 1).flatMap((later) => later.kind.signals.slice(0, 1).map(keyOf));
    const signals = signalsOf(group, {
      book,
      groupOf,
      suggested: kind.signals,
      taken: /* @__PURE__ */ new Set([...taken, ...reserved])
    });
    for (const signal of signals) taken.add(keyOf(signal));
    const precedents = bestPrecedents(members, commits, EXAMPLES_TRIED);
    return {
      ...UNDESCRIBED,
      id: kebabCase(kind.name),
      name: kind.name,
      category: kind.category,
      definition: kind.definition + (seed.kind || seed.extension ? "" : exampleOf(precedents)),
      signals,
      ...riskOf(group, commits),
      executor: kebabCase(kind.name),
      evidence: (precedents.length > 0 ? precedents : members).slice(0, CITED_COMMITS).map(({ commit }) => commit.hash)
    };
  });
}
const seedsOf = memoizedBy((samples) => memoizedBy((files) => findSeeds(samples, files)));
function describeCommits(members, commits, files) {
  const samples = samplesOf(commits, files);
  const hashes = new Set(members.map(({ hash }) => hash));
  const known = samples.filter(({ commit }) => hashes.has(commit.hash));
  const own = known.length > 0 ? known : members.map((commit) => ({ commit, weight: 1, files: sharesOf(commit.files) }));
  const overlap = (seed) => weightOf(seed.members.filter(({ commit }) => hashes.has(commit.hash))) / (weightOf(seed.members) + weightOf(own));
  const [best] = seedsOf(samples)(files).map((seed) => ({ seed, fit: overlap(seed) * (seed.kind || seed.extension ? KNOWN_BONUS : 1) })).filter(({ fit }) => fit > 0).sort((a, b) => b.fit - a.fit);
  const group = { seed: best?.seed ?? newSeed("folder", "project"), members: own };
  const [nature = UNDESCRIBED] = describeGroups([group], commits, files, []);
  return { ...nature, ...footprintOf(group, { files, everywhere: weightByFile(samples), rivals: [] }) };
}
export {
  UNDESCRIBED,
  describeCommits,
  describeGroups
};
