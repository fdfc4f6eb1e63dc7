import { isBookkeeping, isTest } from "../evidence/roles.js";
import { compareText, counted } from "../project/text.js";
import { companionShortlister } from "./companion-features.js";
import { COMPANION_WEIGHTS } from "./companion-weights.js";
import { changesAt, pathAt } from "./corpus.js";
import { chancesOf, logOdds } from "./network.js";
import { at, rounded } from "./scores.js";
import { titleTerm } from "./terms.js";
const WARNING_CHANCE = 0.31;
const LEAST_COMMITS_TO_WARN = 2;
const FIRM_HABIT = 0.9;
const BOOKKEEPING = { leastCount: 3, listedFrom: 0.5 };
function strongestHabit(corpus, given, file) {
  const habits = given.map((source) => {
    const changes = changesAt(corpus, source);
    const joined = changes.filter(({ files, bookkeeping }) => files.includes(file) || bookkeeping.includes(file));
    return { source, count: joined.length, of: changes.length };
  });
  const strength = ({ count, of }) => count / (of + 2);
  return habits.filter(({ count }) => count > 0).sort((a, b) => strength(b) - strength(a))[0];
}
function usualBookkeeping(corpus, given) {
  const seen = new Set(given.flatMap((file) => changesAt(corpus, file).flatMap(({ bookkeeping }) => bookkeeping)));
  return [...seen].flatMap((file) => {
    const { count = 0, of = 0 } = strongestHabit(corpus, given, file) ?? {};
    const score = count / (of + 1);
    if (count < BOOKKEEPING.leastCount || score < BOOKKEEPING.listedFrom) return [];
    return { file, score, warns: score >= FIRM_HABIT };
  });
}
function deservesWarning(corpus, given, features, file, chance) {
  const discounted = chance * (1 - (features.heldOnly?.(file) ?? 0)) ** 2;
  if (discounted < WARNING_CHANCE / 2) return false;
  const { count = 0, of = 0 } = strongestHabit(corpus, given, file) ?? {};
  return count >= LEAST_COMMITS_TO_WARN && (discounted >= WARNING_CHANCE || count / (of + 1) >= FIRM_HABIT);
}
function reasonFor(corpus, paths, features, file) {
  const path = pathAt(corpus, file);
  const given = paths.flatMap((other) => corpus.positions.get(other) ?? []);
  const habit = strongestHabit(corpus, given, file);
  const title = titleTerm(path);
  const namesake = paths.find((other) => titleTerm(other) === title);
  const has = (feature, least) => (features[feature]?.(file) ?? 0) > least;
  const reasons = [
    habit && `changed in ${habit.count} of the ${counted(habit.of, "commit")} to ${pathAt(corpus, habit.source)}`,
    namesake && `${isTest(path) && !isTest(namesake) ? "a test " : ""}named like ${namesake}`,
    !habit && has("kindConfidence", 0.1) && "often changes with the neighbours of a given file",
    !habit && has("namesGiven", 0.1) && "mentions a given file by name",
    !habit && has("namedByGiven", 0) && "its name occurs in a given file",
    !habit && has("likeText", 0.1) && "shares many words with a given file",
    !habit && has("sameFolder", 0) && "in the same folder"
  ].filter(Boolean);
  const count = changesAt(corpus, file).length;
  return reasons.slice(0, 2).join("; ") || `only a weak tie; changed in ${counted(count, "commit")}`;
}
function predictCompanions(corpus) {
  const shortlistFor = companionShortlister(corpus);
  let last;
  function rank(all) {
    const key = all.join("\0");
    if (last?.key === key) return last;
    const paths = [...new Set(all)].filter((path) => !isBookkeeping(path)).sort(compareText);
    const given = paths.flatMap((path) => corpus.positions.get(path) ?? []);
    const shortlist = paths.length > 0 ? shortlistFor(paths) : { files: [], features: {} };
    const chances = chancesOf(logOdds(COMPANION_WEIGHTS, shortlist));
    const companions = [
      ...shortlist.files.map((file, i) => ({
        file,
        score: at(chances, i),
        warns: deservesWarning(corpus, given, shortlist.features, file, at(chances, i))
      })),
      ...usualBookkeeping(corpus, given).filter(({ file }) => !all.includes(pathAt(corpus, file)))
    ].sort((a, b) => b.score - a.score);
    const explain = ({ file, score }) => ({
      path: pathAt(corpus, file),
      score: rounded(score),
      reason: reasonFor(corpus, paths, shortlist.features, file)
    });
    last = { key, companions, explain };
    return last;
  }
  return {
    companionsOf(paths, limit) {
      const { companions, explain } = rank(paths);
      return companions.slice(0, limit).map(explain);
    },
    warningsFor(paths) {
      const { companions, explain } = rank(paths);
      return companions.filter(({ warns }) => warns).map(explain);
    }
  };
}
export {
  predictCompanions
};
