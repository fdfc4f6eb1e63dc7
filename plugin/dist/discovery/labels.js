import { wordsOf } from "../evidence/words.js";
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
  for (const { path, status, share } of files) {
    for (const { nature } of ownership.ownersOf(path)) scores[nature] = (scores[nature] ?? 0) + share;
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
  const needsSchema = natures.map(
    (_, i) => claims.some(({ nature, adds, role }) => nature === i && adds && role === "migration")
  );
  const withSignals = (scores, { subject }) => {
    const words = phraseKey(subject);
    return scores.map((score, i) => {
      const hits = signals[i]?.filter((signal) => words.includes(signal)).length ?? 0;
      if (hits === 0) return score;
      return pathless[i] ? SIGNAL_ALONE + hits : score + (score > 0 ? SIGNAL_BONUS : 0);
    });
  };
  return ({ commit, files }) => {
    const evidenceFor = cited.get(commit.hash.slice(0, HASH_PREFIX));
    if (evidenceFor !== void 0) return evidenceFor;
    const touchesSchema = files.some(({ path }) => isSchema(path));
    const shares = claimedShares(files, ownership, natures.length).map(
      (share, i) => needsSchema[i] && !touchesSchema ? 0 : share
    );
    const leader = Math.max(...shares);
    const contested = shares.filter((share) => share > 0 && share + SIGNAL_BONUS >= leader).length > 1;
    const scores = anyPathless || contested ? withSignals(shares, commit) : shares;
    const best = bestOf(scores);
    return (scores[best] ?? 0) >= MEMBER_SHARE ? best : void 0;
  };
}
export {
  MEMBER_SHARE,
  bestOf,
  claimedShares,
  labeller,
  phraseKey
};
