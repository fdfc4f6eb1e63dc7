import { tally } from '../../base/common/collections.js';
import { inScope } from '../../base/common/globs.js';
import { filesBelow, mentionsIn } from '../../identifier/routing/mentions.js';
import { ETIQUETTE, isCodingRule } from '../../knowledge/evidence/conventions.js';
import { type Gotcha, WARNING_HEADING } from '../../knowledge/evidence/gotchas.js';
import { isGuide, isLessonsFile, isReadme } from '../../knowledge/evidence/guides.js';
import { isCode } from '../../knowledge/evidence/roles.js';
import type { ProjectSkill } from '../../knowledge/evidence/skills.js';
import { wordsOf } from '../../knowledge/evidence/words.js';
import { fileFinder } from '../../knowledge/prediction/mentions.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';

/** Words that any kind of change could be described with. */
const GENERIC = new Set(
  wordsOf(`add addition area change code create develop edit feature file fix implement improve make new project support
  update use work write main tool`),
);
/** A skill that judges or ships a change does not make it. */
const MAKES_NO_CHANGE = /review|audit|explain|check|commit|triage|summar|debug|(^|[-:])(pr|run|lint)($|-)/i;
/** Such a file speaks only for its own folder. */
const FOLDER_NOTES = /^([^.].*)\/(?:readme[^/]*|CLAUDE\.md|AGENTS\.md)$/i;
/** Claude Code reads these by itself, so a field guide need not repeat them. */
const ALWAYS_LOADED = /^(CLAUDE\.md$|\.claude\/)/;

const MAX_GOTCHAS = 6;
/** The points from which a gotcha or a skill is taken to be about a nature. */
const RELEVANT = 1;
/** The first signals are the nature's own terms; later ones are words that merely went with it. */
const MAIN_SIGNALS = 3;
/** A word in more gotchas than this, such as the project's name, tells none from another. */
const COMMON = { share: 0.25, count: 5 };

const keyWords = (text: string): string[] => [...new Set(wordsOf(text))].filter((word) => !GENERIC.has(word));

/** From 0 up: 1 for a text that has the nature's whole name or one of its main signals, and less for each part. */
function closenessTo({ name, signals }: Nature, ignored: string[] = []): (text: string) => number {
  const wordsIn = (text: string): string[] => keyWords(text).filter((word) => !ignored.includes(word));
  const [nameWords, phrases] = [wordsIn(name), signals.map(wordsIn)];
  return (text) => {
    const words = keyWords(text);
    const named = nameWords.filter((word) => words.includes(word)).length / Math.max(nameWords.length, 1);
    const held = phrases.flatMap((phrase, i) =>
      phrase.length > 0 && phrase.every((word) => words.includes(word)) ? [i] : [],
    );
    const others = held.filter((i) => phrases[i]?.some((word) => !nameWords.includes(word)));
    return Math.max(named + others.length / 2, (held[0] ?? MAIN_SIGNALS) < MAIN_SIGNALS ? 1 : 0);
  };
}

function commonWords(gotchas: Gotcha[]): string[] {
  const most = Math.max(COMMON.count, COMMON.share * gotchas.length);
  return tally(gotchas.flatMap(({ text }) => keyWords(text)))
    .filter(({ count }) => count > most)
    .map(({ name }) => name);
}

/**
 * The gotchas that help someone who makes this change. In a guide, one must name the nature's files or stand under a
 * heading about it. A README speaks to users, so there it must name the nature's code. Only among lessons that were
 * written down as such is it enough to use the nature's words.
 */
export function gotchasFor(nature: Nature, gotchas: Gotcha[], files: string[]): Gotcha[] {
  const closeness = closenessTo(nature, commonWords(gotchas));
  const [covers, find] = [inScope([...nature.paths, ...nature.adds]), fileFinder(files)];
  // An area's name is only a folder's, so a heading with that word need not be about it.
  const isArea = nature.category === 'Areas';
  const areItsOwn = (paths: string[]): boolean => paths.filter(covers).length * 2 > paths.length;
  const namedIn = (text: string): string[][] =>
    mentionsIn(text).paths.map((typed) => [...find(typed), ...filesBelow(typed, files)]);
  const points = (gotcha: Gotcha): number => {
    const { text, topic = '', path } = gotcha;
    if (ETIQUETTE.test(text) || ALWAYS_LOADED.test(path) || isCodingRule(gotcha)) return 0;
    const folder = FOLDER_NOTES.exec(path)?.[1];
    const neighbours = folder ? filesBelow(folder, files).filter((file) => file !== path) : [];
    if (folder && !neighbours.some(covers)) return 0;
    const ownFiles = namedIn(text).filter(areItsOwn).flat();
    if (isReadme(path) && !isGuide(path)) return Number(ownFiles.some(isCode));
    const isLesson = isLessonsFile(path) || WARNING_HEADING.test(topic);
    return (
      Number(ownFiles.length > 0) +
      Number(areItsOwn(neighbours)) +
      (isArea && !isLesson ? 0 : closeness(topic)) +
      (isLesson ? closeness(text) : 0)
    );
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
    const closeness = closenessTo(nature);
    // A description alone must say more than one word of the nature.
    const pointsOf = ({ name, description }: ProjectSkill): number =>
      (name === nature.id ? 2 : 0) + closeness(name) + 0.6 * closeness(description);
    return usable.map((skill) => ({ id: nature.id, skill, points: pointsOf(skill) }));
  });
  const links = new Map<string, ProjectSkill>();
  for (const { id, skill } of offers.filter(({ points }) => points >= RELEVANT).sort((a, b) => b.points - a.points)) {
    if (!links.has(id) && ![...links.values()].includes(skill)) links.set(id, skill);
  }
  return links;
}
