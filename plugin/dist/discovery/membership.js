import { memoized } from "../common/memo.js";
import { counted } from "../project/text.js";
import { bestOf, claimedShares, labelSamples } from "./labels.js";
import { measureClaims, ownershipOf } from "./ownership.js";
import { habitOf, learnProfile } from "./profile.js";
import { samplesOf, sharesOf } from "./shares.js";
const HABIT_WEIGHT = 0.35;
const FAINT = 0.02;
function learnMembership(natures, commits, files) {
  const claims = measureClaims(natures, files);
  const samples = samplesOf(commits, files);
  const labels = labelSamples(natures, claims, samples);
  return { claims, labels, profile: learnProfile(samples, labels, natures.length) };
}
function membershipFrom(learned, natures, commits, files) {
  const { claims, labels, profile } = learned;
  const ownership = ownershipOf(claims);
  const live = new Set(files);
  const habitAt = memoized((path) => habitOf(profile, path, natures.length));
  const scoresOf = (change) => {
    const scores = claimedShares(change, ownership, natures.length).map((share) => share * (1 - HABIT_WEIGHT));
    for (const { path, share } of change) {
      const habit = habitAt(path);
      for (let i = 0; i < scores.length; i++) scores[i] = (scores[i] ?? 0) + HABIT_WEIGHT * share * (habit[i] ?? 0);
    }
    return scores;
  };
  const changeOf = (paths) => sharesOf([...new Set(paths)].map((path) => ({ path, status: live.has(path) ? "M" : "A" })));
  const reasonFor = (nature, change) => {
    const claimed = change.toSorted((a, b) => b.share - a.share).flatMap(({ path }) => {
      const claim = ownership.claimsOn(path).find((owner) => owner.nature === nature);
      return claim ? [{ path, glob: claim.glob }] : [];
    });
    const [first] = claimed;
    if (!first) return "outside its paths, but past changes to these files or their neighbours were of this nature";
    const others = claimed.length > 1 ? `, and so ${claimed.length > 2 ? "are" : "is"} ${counted(claimed.length - 1, "other file")}` : "";
    return `${first.path} is in its paths${first.glob === first.path ? "" : ` (${first.glob})`}${others}`;
  };
  return {
    ofPaths(paths) {
      const change = changeOf(paths);
      const scores = scoresOf(change);
      return natures.map(({ id }, nature) => ({ id, nature, score: scores[nature] ?? 0 })).filter(({ score }) => score >= FAINT).sort((a, b) => b.score - a.score).map(({ id, nature, score }) => ({
        id,
        confidence: Math.round(Math.min(1, score) * 100) / 100,
        reason: reasonFor(nature, change)
      }));
    },
    nearestTo(paths) {
      const scores = scoresOf(changeOf(paths));
      const best = bestOf(scores);
      return (scores[best] ?? 0) >= FAINT ? natures[best]?.id : void 0;
    },
    ofCommit: ({ hash }) => natures[labels.get(hash) ?? -1]?.id,
    membersOf(id) {
      const nature = natures.findIndex((candidate) => candidate.id === id);
      return commits.filter(({ hash }) => labels.get(hash) === nature);
    }
  };
}
function fitMembership(natures, commits, files) {
  return membershipFrom(learnMembership(natures, commits, files), natures, commits, files);
}
export {
  fitMembership,
  learnMembership,
  membershipFrom
};
