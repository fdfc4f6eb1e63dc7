import type { Gotcha } from '../evidence/gotchas.js';
import type { ProjectSkill } from '../evidence/skills.js';
import { wordsOf } from '../evidence/words.js';
import { inScope } from '../plan/scope.js';
import { fileFinder, mentionsIn } from '../routing/mentions.js';
import type { Nature } from '../taxonomy/model.js';

/** Words that any kind of change could be described with. */
const GENERIC = new Set(
  wordsOf(`add addition change code create develop edit feature file fix implement improve make new project support
  update use work write`),
);
/** A skill that judges or ships a change does not make it. */
const MAKES_NO_CHANGE = /review|audit|explain|check|commit|triage|summar|debug|(^|[-:])(pr|run|lint)($|-)/i;

const MAX_GOTCHAS = 8;
/** The points from which a gotcha or a skill is taken to be about a nature. */
const RELEVANT = 2;

const keyWords = (text: string): Set<string> => new Set(wordsOf(text).filter((word) => !GENERIC.has(word)));

/** Counts how much of a nature's name (`named`), and how many of its other signals, a text holds. */
function wordMatcher({ name, signals }: Nature): (text: string) => { named: number; signals: number } {
  const nameWords = [...keyWords(name)];
  const phrases = signals
    .map((signal) => [...keyWords(signal)])
    .filter((words) => words.some((word) => !nameWords.includes(word)));
  return (text) => {
    const words = keyWords(text);
    return {
      named: nameWords.filter((word) => words.has(word)).length / Math.max(nameWords.length, 1),
      signals: phrases.filter((phrase) => phrase.every((word) => words.has(word))).length,
    };
  };
}

/**
 * The gotchas that bear on a nature: they name its files, or stand under a heading about it, or speak of it in its own
 * words. One shared word is not enough, and less so in a README, whose warnings are mostly for users.
 */
export function gotchasFor(nature: Nature, gotchas: Gotcha[], files: string[]): Gotcha[] {
  const [match, covers, find] = [wordMatcher(nature), inScope([...nature.paths, ...nature.adds]), fileFinder(files)];
  const namesItsFiles = (text: string): boolean =>
    mentionsIn(text).paths.some((typed) => {
      const folder = `${typed.replace(/^\/|\/$/g, '')}/`;
      const named = [...find(typed), ...files.filter((path) => path.startsWith(folder))];
      return named.length > 0 && named.filter(covers).length * 2 > named.length;
    });
  const points = ({ text, topic = '', path, procedure }: Gotcha): number => {
    const [inText, inTopic] = [match(procedure ? '' : text), match(topic)];
    const byWords = 2 * inText.named + 0.75 * inText.signals + 4 * inTopic.named + inTopic.signals;
    return (namesItsFiles(text) ? RELEVANT : 0) + byWords * (/readme[^/]*$/i.test(path) ? 0.75 : 1);
  };
  return gotchas
    .map((gotcha) => ({ gotcha, points: points(gotcha) }))
    .filter((scored) => scored.points >= RELEVANT)
    .sort((a, b) => b.points - a.points)
    .slice(0, MAX_GOTCHAS)
    .map(({ gotcha }) => gotcha);
}

/** Pairs natures with the project's own skills that carry them out, best fit first, each at most once. By nature id. */
export function linkSkills(natures: Nature[], skills: ProjectSkill[]): Map<string, ProjectSkill> {
  const usable = skills.filter(
    ({ name }) => !MAKES_NO_CHANGE.test(name) && /^[\p{L}\p{N}][\p{L}\p{N}_:.-]{0,63}$/u.test(name),
  );
  const offers = natures.flatMap((nature) => {
    const match = wordMatcher(nature);
    return usable.map((skill) => {
      const [inName, inDescription] = [match(skill.name), match(skill.description)];
      const byName = skill.name === nature.id ? RELEVANT : (inName.named > 0 ? 1 + inName.named : 0) + inName.signals;
      return { id: nature.id, skill, points: byName + 1.5 * inDescription.named + 0.5 * inDescription.signals };
    });
  });
  const links = new Map<string, ProjectSkill>();
  for (const { id, skill } of offers.filter(({ points }) => points >= RELEVANT).sort((a, b) => b.points - a.points)) {
    if (!links.has(id) && ![...links.values()].includes(skill)) links.set(id, skill);
  }
  return links;
}
