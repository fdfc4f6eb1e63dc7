import { isAddition } from "../evidence/intent.js";
import { wordsOf } from "../evidence/words.js";
import { SCHEMA } from "./kinds.js";
import { baseName } from "./names.js";
import { addTo, shareOf, sum, weightOf } from "./shares.js";
const T = {
  schema: 6,
  registry: 5,
  ext: 3,
  role: 1.7,
  staple: 2.8,
  named: 1.3,
  known: 1.5,
  tmpl: 1.5,
  term: 0.95,
  file: 1,
  base: 0.15,
  coh: 0.5,
  pw: 1,
  fresh: 1,
  sat: 0.1,
  exp: 0.8,
  kept: 0.5,
  heap: 1.5,
  heapAt: 0.15,
  floor: 0.05,
  steal: 0.5
};
const REGISTRY = { commits: 8, share: 5e-3, additions: 0.5, distinctness: 0.35 };
const UNEXPLAINED = { commits: 12, distinctness: 0.15 };
const MISLEADING = { uses: 10, precision: 0.3 };
const isSupporting = ({ kind }) => kind?.roles?.includes("template") === false;
function recognitionOf(seed, distinctness, historyLength) {
  const { by, kind, extension, members } = seed;
  if (kind === SCHEMA) return T.schema;
  if (extension) return by === "term" ? T.ext : T.ext * 0.9;
  if (kind?.staple) return T.staple;
  if (by === "role") return isSupporting(seed) ? T.role : T.tmpl;
  const formulaic = by === "file" && members.length >= Math.max(REGISTRY.commits, historyLength * REGISTRY.share) && distinctness >= REGISTRY.distinctness;
  if (formulaic && shareOf(members, ({ commit }) => isAddition(commit.subject)) >= REGISTRY.additions)
    return T.registry;
  if (!kind && members.length < UNEXPLAINED.commits && distinctness < UNEXPLAINED.distinctness) return 0;
  return (kind ? T.known : 1) * (by === "term" ? T.term : by === "file" ? T.file : 1);
}
function meritTest(samples) {
  const words = new Map(samples.map((sample) => [sample, [...new Set(wordsOf(sample.commit.subject))]]));
  const countIn = (group) => {
    const counts = /* @__PURE__ */ new Map();
    for (const sample of group) for (const word of words.get(sample) ?? []) addTo(counts, word, 1);
    return counts;
  };
  const everywhere = countIn(samples);
  const newest = new Set(samples.slice(0, Math.max(150, samples.length / 4)));
  return (seed) => {
    const { members, by, key, kind, extension } = seed;
    const inside = countIn(members);
    const uses = everywhere.get(key) ?? 0;
    const misleads = uses >= MISLEADING.uses && (inside.get(key) ?? 0) < uses * MISLEADING.precision;
    if (by === "term" && !kind && !extension && misleads) return 0;
    const precision = (word) => ((inside.get(word) ?? 0) - 1) / ((everywhere.get(word) ?? 0) + 1);
    const told = sum(members, (sample) => sample.weight * Math.max(0, ...(words.get(sample) ?? []).map(precision)));
    const chance = members.length / (samples.length + 1);
    const distinctness = Math.max(0, (told / weightOf(members) - chance) / (1 - chance));
    const cohesion = isSupporting(seed) ? 1 : weightOf(members) / seed.touching;
    const freshness = Math.min(1, 0.2 + members.filter((sample) => newest.has(sample)).length / 4);
    const name = by === "term" ? key.split(" ") : wordsOf(baseName(key));
    const isSpoken = !kind && name.some((word) => (inside.get(word) ?? 0) >= members.length * 0.2);
    return (isSpoken ? T.named : 1) * recognitionOf(seed, distinctness, samples.length) * cohesion ** T.coh * (T.base + distinctness) ** T.pw * freshness ** T.fresh;
  };
}
export {
  T,
  meritTest
};
