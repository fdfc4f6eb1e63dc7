import { tally } from "../common/collections.js";
import { inScope } from "../common/globs.js";
import { README, WARNING_HEADING } from "../evidence/gotchas.js";
import { wordsOf } from "../evidence/words.js";
import { fileFinder, filesBelow, mentionsIn } from "../routing/mentions.js";
const GENERIC = new Set(
  wordsOf(`add addition change code create develop edit feature file fix implement improve make new project support
  update use work write main tool`)
);
const MAKES_NO_CHANGE = /review|audit|explain|check|commit|triage|summar|debug|(^|[-:])(pr|run|lint)($|-)/i;
const ETIQUETTE = /\b(pull requests?|PRs?|github|issues? (tracker|numbers?|reports?)|commit messages?|(bug|your) reports?|feature requests?|community|vulnerabilit\w+|AI|LLMs?)\b(?! actions?)/i;
const FOLDER_NOTES = /^([^.].*)\/(?:readme[^/]*|CLAUDE\.md|AGENTS\.md)$/i;
const MAX_GOTCHAS = 8;
const RELEVANT = 1;
const MAIN_SIGNALS = 3;
const COMMON = { share: 0.25, count: 5 };
const keyWords = (text) => [...new Set(wordsOf(text))].filter((word) => !GENERIC.has(word));
function closenessTo({ name, signals }, ignored = []) {
  const wordsIn = (text) => keyWords(text).filter((word) => !ignored.includes(word));
  const [nameWords, phrases] = [wordsIn(name), signals.map(wordsIn)];
  return (text) => {
    const words = keyWords(text);
    const named = nameWords.filter((word) => words.includes(word)).length / Math.max(nameWords.length, 1);
    const held = phrases.flatMap(
      (phrase, i) => phrase.length > 0 && phrase.every((word) => words.includes(word)) ? [i] : []
    );
    const others = held.filter((i) => phrases[i]?.some((word) => !nameWords.includes(word)));
    return Math.max(named + others.length / 2, (held[0] ?? MAIN_SIGNALS) < MAIN_SIGNALS ? 1 : 0);
  };
}
function commonWords(gotchas) {
  const most = Math.max(COMMON.count, COMMON.share * gotchas.length);
  return tally(gotchas.flatMap(({ text }) => keyWords(text))).filter(({ count }) => count > most).map(({ name }) => name);
}
function gotchasFor(nature, gotchas, files) {
  const closeness = closenessTo(nature, commonWords(gotchas));
  const [covers, find] = [inScope([...nature.paths, ...nature.adds]), fileFinder(files)];
  const areItsOwn = (paths) => paths.filter(covers).length * 2 > paths.length;
  const namesItsFiles = (text) => mentionsIn(text).paths.some((typed) => areItsOwn([...find(typed), ...filesBelow(typed, files)]));
  const points = ({ text, topic = "", path, procedure }) => {
    const folder = FOLDER_NOTES.exec(path)?.[1];
    const neighbours = folder ? filesBelow(folder, files).filter((file) => file !== path) : [];
    if (ETIQUETTE.test(text) || folder && !neighbours.some(covers)) return 0;
    const byWords = (procedure ? 0 : closeness(text)) + closeness(topic);
    const forUsers = README.test(path) && !WARNING_HEADING.test(topic);
    return (namesItsFiles(text) ? 1 : 0) + (areItsOwn(neighbours) ? 1 : 0) + (forUsers ? byWords / 2 : byWords);
  };
  return gotchas.map((gotcha) => ({ gotcha, points: points(gotcha) })).filter((scored) => scored.points >= RELEVANT).sort((a, b) => b.points - a.points).slice(0, MAX_GOTCHAS).map(({ gotcha }) => gotcha);
}
function linkSkills(natures, skills) {
  const usable = skills.filter(
    ({ name }) => !MAKES_NO_CHANGE.test(name) && /^[\p{L}\p{N}][\p{L}\p{N}_:.-]{0,63}$/u.test(name)
  );
  const offers = natures.flatMap((nature) => {
    const closeness = closenessTo(nature);
    const pointsOf = ({ name, description }) => (name === nature.id ? 2 : 0) + closeness(name) + 0.6 * closeness(description);
    return usable.map((skill) => ({ id: nature.id, skill, points: pointsOf(skill) }));
  });
  const links = /* @__PURE__ */ new Map();
  for (const { id, skill } of offers.filter(({ points }) => points >= RELEVANT).sort((a, b) => b.points - a.points)) {
    if (!links.has(id) && ![...links.values()].includes(skill)) links.set(id, skill);
  }
  return links;
}
export {
  gotchasFor,
  linkSkills
};
