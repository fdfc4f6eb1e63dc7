import { wordsOf } from "../evidence/words.js";
import { addTo, isCode, sum, weightOf } from "./shares.js";
const T = {
  known: 1.5,
  role: 2.2,
  ext: 3,
  base: 0.15,
  coh: 0.5,
  widest: 0.4,
  pw: 1,
  term: 0.95,
  file: 1,
  floor: 0.02,
  tmpl: 1.5
};
const FEWEST_COMMITS = 3;
const SMALLEST_SHARE = 0.01;
function distinctnessTest(samples) {
  const words = new Map(samples.map((sample) => [sample, [...new Set(wordsOf(sample.commit.subject))]]));
  const countIn = (group) => {
    const counts = /* @__PURE__ */ new Map();
    for (const sample of group) for (const word of words.get(sample) ?? []) addTo(counts, word, 1);
    return counts;
  };
  const everywhere = countIn(samples);
  return (members) => {
    const inside = countIn(members);
    const precision = (word) => ((inside.get(word) ?? 0) - 1) / ((everywhere.get(word) ?? 0) + 1);
    const best = sum(members, (sample) => sample.weight * Math.max(0, ...(words.get(sample) ?? []).map(precision)));
    const chance = members.length / (samples.length + 1);
    return Math.max(0, (best / weightOf(members) - chance) / (1 - chance));
  };
}
const isSupporting = ({ by, files }) => by === "role" && ![...files].some(isCode);
const precedenceOf = (seed) => seed.extension ? -1 / seed.files.size : isSupporting(seed) ? 0 : seed.files.size;
function recognitionOf(seed) {
  if (seed.extension) return T.ext;
  if (seed.by === "role") return isSupporting(seed) ? T.role : T.tmpl;
  return (seed.kind ? T.known : 1) * (seed.by === "term" ? T.term : seed.by === "file" ? T.file : 1);
}
function selectGroups(seeds, samples, open, limit) {
  const total = weightOf(samples);
  const distinctness = distinctnessTest(samples);
  const information = (weight) => weight > 0 ? -weight / total * Math.log(weight / (total + 1)) : 0;
  const contenders = seeds.flatMap((seed) => {
    const members = seed.members.filter((sample) => open.has(sample));
    const weight = weightOf(seed.members);
    if (members.length < FEWEST_COMMITS || weight < total * SMALLEST_SHARE / 2) return [];
    if (weight > total * T.widest && !seed.kind && !seed.extension && seed.by !== "file" && samples.length > 60)
      return [];
    const cohesion = isSupporting(seed) ? 1 : weight / seed.touching;
    const quality = recognitionOf(seed) * cohesion ** T.coh * (T.base + distinctness(seed.members)) ** T.pw;
    return [{ seed, members, quality, precedence: precedenceOf(seed), held: 0 }];
  });
  const holder = /* @__PURE__ */ new Map();
  const takenBy = ({ members, precedence }) => members.filter((sample) => precedence < (holder.get(sample)?.precedence ?? Number.POSITIVE_INFINITY));
  const gainOf = (contender) => {
    const taken = takenBy(contender);
    const weight = weightOf(taken);
    if (taken.length < FEWEST_COMMITS || weight < total * SMALLEST_SHARE / 2) return 0;
    const losses = /* @__PURE__ */ new Map();
    for (const sample of taken) addTo(losses, holder.get(sample), sample.weight);
    const kept = Math.sqrt(weight / weightOf(contender.seed.members));
    const lost = sum(
      losses,
      ([loser, loss]) => loser ? loser.quality * (information(loser.held) - information(loser.held - loss)) + (loss > loser.held * 0.6 ? 1 : 0) : 0
    );
    return contender.quality * kept * information(weight) - lost;
  };
  const chosen = [];
  while (chosen.length < limit) {
    const gains = contenders.map((contender) => chosen.includes(contender) ? 0 : gainOf(contender));
    const gain = Math.max(0, ...gains);
    const best = contenders[gains.indexOf(gain)];
    if (!best || gain < T.floor) break;
    for (const sample of takenBy(best)) {
      const loser = holder.get(sample);
      if (loser) loser.held -= sample.weight;
      best.held += sample.weight;
      holder.set(sample, best);
    }
    chosen.push(best);
  }
  return chosen.map((contender) => ({
    seed: contender.seed,
    members: contender.members.filter((sample) => holder.get(sample) === contender)
  }));
}
export {
  T,
  selectGroups
};
