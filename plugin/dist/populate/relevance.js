import { wordsOf } from "../evidence/words.js";
import { inScope } from "../plan/scope.js";
import { fileFinder, mentionsIn } from "../routing/mentions.js";
const GENERIC = new Set(
  wordsOf(`add addition change code create develop edit feature file fix implement improve make new project support
  update use work write`)
);
const MAKES_NO_CHANGE = /review|audit|explain|check|commit|triage|summar|debug|(^|[-:])(pr|run|lint)($|-)/i;
const MAX_GOTCHAS = 8;
const RELEVANT = 2;
const keyWords = (text) => new Set(wordsOf(text).filter((word) => !GENERIC.has(word)));
function wordMatcher({ name, signals }) {
  const nameWords = [...keyWords(name)];
  const phrases = signals.map((signal) => [...keyWords(signal)]).filter((words) => words.some((word) => !nameWords.includes(word)));
  return (text) => {
    const words = keyWords(text);
    return {
      named: nameWords.filter((word) => words.has(word)).length / Math.max(nameWords.length, 1),
      signals: phrases.filter((phrase) => phrase.every((word) => words.has(word))).length
    };
  };
}
function gotchasFor(nature, gotchas, files) {
  const [match, covers, find] = [wordMatcher(nature), inScope([...nature.paths, ...nature.adds]), fileFinder(files)];
  const namesItsFiles = (text) => mentionsIn(text).paths.some((typed) => {
    const folder = `${typed.replace(/^\/|\/$/g, "")}/`;
    const named = [...find(typed), ...files.filter((path) => path.startsWith(folder))];
    return named.length > 0 && named.filter(covers).length * 2 > named.length;
  });
  const points = ({ text, topic = "", path, procedure }) => {
    const [inText, inTopic] = [match(procedure ? "" : text), match(topic)];
    const byWords = 2 * inText.named + 0.75 * inText.signals + 4 * inTopic.named + inTopic.signals;
    return (namesItsFiles(text) ? RELEVANT : 0) + byWords * (/readme[^/]*$/i.test(path) ? 0.75 : 1);
  };
  return gotchas.map((gotcha) => ({ gotcha, points: points(gotcha) })).filter((scored) => scored.points >= RELEVANT).sort((a, b) => b.points - a.points).slice(0, MAX_GOTCHAS).map(({ gotcha }) => gotcha);
}
function linkSkills(natures, skills) {
  const usable = skills.filter(
    ({ name }) => !MAKES_NO_CHANGE.test(name) && /^[\p{L}\p{N}][\p{L}\p{N}_:.-]{0,63}$/u.test(name)
  );
  const offers = natures.flatMap((nature) => {
    const match = wordMatcher(nature);
    return usable.map((skill) => {
      const [inName, inDescription] = [match(skill.name), match(skill.description)];
      const byName = skill.name === nature.id ? RELEVANT : (inName.named > 0 ? 1 + inName.named : 0) + inName.signals;
      return { id: nature.id, skill, points: byName + 1.5 * inDescription.named + 0.5 * inDescription.signals };
    });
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
