import { subjectWords } from "../evidence/intent.js";
import { isRelease, wordsOf } from "../evidence/words.js";
import { ownershipOf } from "./ownership.js";
import { isSchema } from "./shares.js";
const MEMBER_SHARE = 0.4;
const ADDS_BONUS = 0.25;
const SIGNAL_BONUS = 0.15;
const SIGNAL_ALONE = 1.5;
const HASH_PREFIX = 7;
const bestOf = (scores) => scores.indexOf(Math.max(...scores));
function claimedShares(files, ownership, natureCount) {
  const scores = new Array(natureCount).fill(0);
  const adding = /* @__PURE__ */ new Set();
  const touchesSchema = files.some(({ path }) => isSchema(path));
  for (const { path, status, share } of files) {
    for (const { nature } of ownership.ownersOf({ path, status }, touchesSchema))
      scores[nature] = (scores[nature] ?? 0) + share;
    if (status !== "A") continue;
    for (const { nature, adds } of ownership.claimsOn(path)) if (adds) adding.add(nature);
  }
  for (const nature of adding) scores[nature] = (scores[nature] ?? 0) + ADDS_BONUS;
  return scores;
}
const phraseKey = (text) => ` ${wordsOf(text).join(" ")} `;
function labeller(natures, claims, ownership) {
  const cited = new Map(natures.flatMap(({ evidence }, i) => evidence.map((hash) => [hash.slice(0, HASH_PREFIX), i])));
  const signals = natures.map((nature) => nature.signals.map(phraseKey).filter((key) => key.trim()));
  const pathless = natures.map((_, i) => !claims.some(({ nature, breadth }) => nature === i && breadth > 0));
  const anyPathless = pathless.includes(true);
  const releases = natures.findIndex(({ name }) => /\b(releas|version)|发布/i.test(name));
  const withSignals = (scores, commit) => {
    const words = ` ${subjectWords(commit).join(" ")} `;
    return scores.map((score, i) => {
      const hits = signals[i]?.filter((signal) => words.includes(signal)).length ?? 0;
      if (hits === 0) return score;
      return pathless[i] ? SIGNAL_ALONE + hits : score + (score > 0 ? SIGNAL_BONUS : 0);
    });
  };
  return ({ commit, files }) => {
    const evidenceFor = cited.get(commit.hash.slice(0, HASH_PREFIX));
    if (evidenceFor !== void 0) return evidenceFor;
    const shares = claimedShares(files, ownership, natures.length);
    if (isRelease(commit.subject)) return releases < 0 ? void 0 : releases;
    const leader = Math.max(...shares);
    const contested = shares.filter((share) => share > 0 && share + SIGNAL_BONUS >= leader).length > 1;
    const scores = anyPathless || contested ? withSignals(shares, commit) : shares;
    const best = bestOf(scores);
    return (scores[best] ?? 0) >= MEMBER_SHARE ? best : void 0;
  };
}
function labelSamples(natures, claims, samples) {
  const labelOf = labeller(natures, claims, ownershipOf(claims));
  const labels = /* @__PURE__ */ new Map();
  for (const sample of samples) {
    const nature = labelOf(sample);
    if (nature !== void 0) labels.set(sample.commit.hash, nature);
  }
  return labels;
}
export {
  MEMBER_SHARE,
  bestOf,
  claimedShares,
  labelSamples,
  phraseKey
};
