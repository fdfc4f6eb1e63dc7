import { addToTotal, sumOf } from "../common/collections.js";
import { SCHEMA } from "./kinds.js";
import { meritTest } from "./merit.js";
import { nameWordsOf } from "./seeds.js";
import { shareOf, weightOf } from "./shares.js";
const FEWEST_COMMITS = 3;
const SMALLEST_SHARE = 3e-3;
const WIDEST_SHARE = 0.4;
const WORTH = { scale: 0.1, power: 0.8 };
const HEAP = { from: 0.15, most: 0.3, penalty: 1.5, commits: 30 };
const LEAST_GAIN = 0.05;
const LEAST_KEPT = { plain: 0.5, joined: 0.25 };
const NEARLY_ALL = 0.85;
function precedenceOf({ extension, kind, files }) {
  if (extension) return 1 / files.size - 2;
  return kind === SCHEMA ? 0 : files.size;
}
const topicOf = (seed) => seed.kind?.name ?? nameWordsOf(seed).at(-1) ?? seed.key;
function worthOf(share) {
  const excess = Math.min(HEAP.most, Math.max(0, share - HEAP.from));
  return 1 - Math.exp(-((Math.max(0, share) / WORTH.scale) ** WORTH.power)) - HEAP.penalty * excess;
}
const isLeftover = ({ kind, members }, weight) => weight < weightOf(members) * (kind?.joined ? LEAST_KEPT.joined : LEAST_KEPT.plain);
function narrowed(seed, members, seeds) {
  if (!seed.kind?.joined) return seed;
  const holdsMost = (part) => {
    const own = new Set(part.members);
    return shareOf(members, (sample) => own.has(sample)) >= NEARLY_ALL;
  };
  const parts = seeds.filter(({ by }) => by === "role").sort((a, b) => a.files.size - b.files.size);
  return parts.find(holdsMost) ?? seed;
}
function selectGroups(seeds, samples, limit) {
  const total = weightOf(samples);
  const meritOf = meritTest(samples);
  const isEnough = (members) => members.length >= FEWEST_COMMITS && weightOf(members) >= total * SMALLEST_SHARE;
  const isHeap = ({ by, kind, extension, members }) => by !== "file" && !kind && !extension && members.length > HEAP.commits && weightOf(members) > total * WIDEST_SHARE;
  const contenders = seeds.filter((seed) => isEnough(seed.members) && !isHeap(seed)).map(
    (seed) => ({
      seed,
      merit: meritOf(seed),
      precedence: precedenceOf(seed),
      topic: topicOf(seed),
      held: 0
    })
  );
  const chosen = [];
  const holder = /* @__PURE__ */ new Map();
  const takenBy = ({ seed, precedence }) => seed.members.filter((sample) => precedence < (holder.get(sample)?.precedence ?? Number.POSITIVE_INFINITY));
  const gainOf = (contender) => {
    if (chosen.some(({ topic }) => topic === contender.topic)) return 0;
    const taken = takenBy(contender);
    if (!isEnough(taken)) return 0;
    const losses = /* @__PURE__ */ new Map();
    for (const sample of taken) {
      const loser = holder.get(sample);
      if (loser) addToTotal(losses, loser, sample.weight);
    }
    if (isLeftover(contender.seed, weightOf(taken)) || [...losses].some(([{ seed, held }, loss]) => isLeftover(seed, held - loss)))
      return 0;
    const lost = sumOf(
      losses,
      ([{ merit, held }, loss]) => merit * (worthOf(held / total) - worthOf((held - loss) / total))
    );
    const kept = Math.sqrt(weightOf(taken) / weightOf(contender.seed.members));
    return contender.merit * kept * worthOf(weightOf(taken) / total) - lost;
  };
  while (chosen.length < limit) {
    const gains = contenders.map((contender) => contender.merit > 0 ? gainOf(contender) : 0);
    const gain = gains.reduce((most, own) => Math.max(most, own), 0);
    const best = contenders[gains.indexOf(gain)];
    if (!best || gain < LEAST_GAIN) break;
    for (const sample of takenBy(best)) {
      const loser = holder.get(sample);
      if (loser) loser.held -= sample.weight;
      best.held += sample.weight;
      holder.set(sample, best);
    }
    chosen.push(best);
  }
  return chosen.map((contender) => {
    const members = contender.seed.members.filter((sample) => holder.get(sample) === contender);
    return { seed: narrowed(contender.seed, members, seeds), members };
  });
}
export {
  FEWEST_COMMITS,
  selectGroups
};
