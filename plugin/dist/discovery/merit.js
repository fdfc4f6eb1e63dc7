import { addToTotal, sumOf } from "../common/collections.js";
import { memoizedBy } from "../common/memo.js";
import { isAddition, subjectWords } from "../evidence/intent.js";
import { SCHEMA } from "./kinds.js";
import { nameWordsOf } from "./seeds.js";
import { shareOf, weightOf } from "./shares.js";
const RECOGNITION = {
  schema: 6,
  registry: 5,
  extension: 3,
  staple: 2.8,
  supporting: 1.7,
  layer: 1.5,
  /** A factor, for a name that the commits' own subjects use. */
  spoken: 1.3,
  /** A factor, so that the folder wins where a word of paths picks the same files. */
  term: 0.95
};
const REGISTRY = { commits: 8, share: 5e-3, additions: 0.5, distinctness: 0.35 };
const UNEXPLAINED = { commits: 12, distinctness: 0.15 };
const MISLEADING = { uses: 10, precision: 0.3 };
const FRESH = { commits: 150, share: 0.25, members: 4, least: 0.2 };
const SPOKEN_SHARE = 0.2;
const LEAST_DISTINCTNESS = 0.15;
const isSupporting = ({ kind }) => kind?.roles?.includes("template") === false;
function recognitionOf(seed, distinctness, historyLength) {
  const { by, kind, extension, members } = seed;
  if (kind === SCHEMA) return RECOGNITION.schema;
  if (kind?.staple) return RECOGNITION.staple;
  if (isSupporting(seed)) return RECOGNITION.supporting;
  if (extension) return RECOGNITION.extension * (by === "term" ? 1 : RECOGNITION.term ** 2);
  const isRegistry = by === "file" && members.length >= Math.max(REGISTRY.commits, historyLength * REGISTRY.share) && distinctness >= REGISTRY.distinctness && shareOf(members, ({ commit }) => isAddition(commit.subject)) >= REGISTRY.additions;
  if (isRegistry) return RECOGNITION.registry;
  if (!kind && members.length < UNEXPLAINED.commits && distinctness < UNEXPLAINED.distinctness) return 0;
  return (kind ? RECOGNITION.layer : 1) * (by === "term" ? RECOGNITION.term : 1);
}
function meritTest(samples) {
  const wordsIn = memoizedBy(({ commit }) => [...new Set(subjectWords(commit))]);
  const countIn = (group) => {
    const counts = /* @__PURE__ */ new Map();
    for (const sample of group) for (const word of wordsIn(sample)) addToTotal(counts, word, 1);
    return counts;
  };
  const everywhere = countIn(samples);
  const newest = new Set(samples.slice(0, Math.max(FRESH.commits, samples.length * FRESH.share)));
  const distinctnessOf = (members, inside) => {
    const precision = (word) => ((inside.get(word) ?? 0) - 1) / ((everywhere.get(word) ?? 0) + 1);
    const told = sumOf(
      members,
      (sample) => sample.weight * wordsIn(sample).reduce((best, word) => Math.max(best, precision(word)), 0)
    );
    const chance = members.length / (samples.length + 1);
    const baseline = Math.min(chance, 0.5);
    return Math.max(0, (told / weightOf(members) - baseline) / (1 - baseline));
  };
  return (seed) => {
    const { members, by, key, kind, extension } = seed;
    const inside = countIn(members);
    const uses = everywhere.get(key) ?? 0;
    const misleads = uses >= MISLEADING.uses && (inside.get(key) ?? 0) < uses * MISLEADING.precision;
    if (by === "term" && !kind && !extension && misleads) return 0;
    const distinctness = distinctnessOf(members, inside);
    const cohesion = isSupporting(seed) ? 1 : Math.sqrt(weightOf(members) / seed.touching);
    const freshness = Math.min(1, FRESH.least + members.filter((sample) => newest.has(sample)).length / FRESH.members);
    const isSpoken = !kind && nameWordsOf(seed).some((word) => (inside.get(word) ?? 0) >= members.length * SPOKEN_SHARE);
    const recognition = recognitionOf(seed, distinctness, samples.length) * (isSpoken ? RECOGNITION.spoken : 1);
    return recognition * (LEAST_DISTINCTNESS + distinctness) * cohesion * freshness;
  };
}
export {
  meritTest
};
