// Whether a sentence asks for one more member of a family, such as one more widget.
import { subjectWords } from '../../../knowledge/evidence/intent.js';
import { wordsOf } from '../../../knowledge/evidence/words.js';
import { ownPattern } from '../../../knowledge/recipes/current.js';
import { foldName, mentionFinder } from '../../../knowledge/recipes/mentions.js';
import { COUNTED_INSTANCES, NAME, type ProjectView } from '../../../knowledge/recipes/model.js';
import { siblingsAt } from '../../../knowledge/recipes/patterns.js';
import { type FoundName, findNames } from './new-name.js';
import {
  contentWords,
  nounOf,
  nounWordsOf,
  OPTION,
  type RecipeMatch,
  type RecipeNature,
  STATEMENT,
  WISH,
} from './words.js';

/** A sibling that is named here is only compared with the new one. */
const COMPARISON = /\([^()]*\)|\b(like|similar to|based on) .*/gi;
/** Shorter names, such as "go" or "max", are mostly everyday words. */
const SHORTEST_TELLING_NAME = 4;

/** The source of a regular expression for any of the words that the nature calls its members. */
function nounPattern(candidate: RecipeNature): string {
  const phrases = [nounOf(candidate), ...candidate.nature.signals.map(contentWords)];
  // A stem may end in an "i" that its word spells with a "y".
  const stems = phrases.flatMap((words) => words.slice(-1)).map((word) => foldName(word).replace(/i$/, ''));
  return `(?:${stems.join('|')})\\w*`;
}

/** "A new rule" asks for one. "An option for a rule" and "the Deluge widget" speak of one that is there. */
function asksForOne(sentence: string, noun: string): boolean {
  const preposition = 'for|to|of|in|on';
  const adjectives = `(?: (?!(?:${preposition}|the|that)\\b)\\S+){0,4}?`;
  return new RegExp(
    `(?<!\\b(?:${preposition}) )\\b(?:an?|new|another|add)${adjectives} ${noun}(?! ${OPTION.source})`,
    'i',
  ).test(sentence);
}

/** As in "Frigate service widget". */
const isBareTitle = (sentence: string, noun: string): boolean =>
  new RegExp(`\\b${noun}( for \\S+| \\(.*\\))?\\W*$`, 'i').test(sentence) && !STATEMENT.test(sentence);

function isKnownToProject(typed: string, { files, commits }: ProjectView): boolean {
  const isInSubject = (word: string): boolean => commits.some((commit) => subjectWords(commit).includes(word));
  return (
    files.some((path) => foldName(path).includes(foldName(typed))) ||
    (typed.includes(' ') && wordsOf(typed).every(isInSubject))
  );
}

/** As in "Add X", "send alerts to X" and "X support"; but not in "Add X to the cache" or "X analytics support". */
function isWhatIsAdded(sentence: string, { typed, basis }: FoundName, nounWords: Set<string>): boolean {
  const name = typed.replace(/[^\p{L}\d ]/gu, '.');
  const holds = (source: string): boolean => new RegExp(source, 'u').test(sentence.replace(/\((\d)\)/, '$1'));
  if (holds(`${name}\\S* (\\p{Lu}\\S* )?[Ss]upport`)) return true;
  if (holds(`${name} \\p{Ll}+ support`)) return false;
  const saysNothingElse = contentWords(sentence.replace(typed, '')).every((word) => nounWords.has(word));
  return (
    holds(`\\b(for|to|through|via|with) \\W?${name}`) ||
    (holds(`\\b[Aa]dd(ed)? \\W?${name}`) && (saysNothingElse || basis !== 'capital or code'))
  );
}

const styleOf = (name: string): string =>
  /\p{Ll}-\p{Ll}/u.test(name) ? 'hyphens' : /^\p{Ll}+\p{Lu}|^-|[_(@:]/u.test(name) ? 'code' : 'plain';

/** For a sentence with no word for the thing. Below 1, and higher the more earlier members have a name of this style. */
function scoreOfNameAlone({ recipe: { instances } }: RecipeNature, typed: string): number {
  const alike = instances.filter(({ name }) => styleOf(name.replaceAll('_', '')) === styleOf(typed)).length;
  return instances.length >= COUNTED_INSTANCES && alike * 2 >= instances.length ? 1 - 1 / alike : 0;
}

/** `natureWords` is from `countNatureWords`. `given` is a name that the user gave apart from the request. */
export function matchMember(
  candidate: RecipeNature,
  sentence: string,
  natureWords: number,
  view: ProjectView,
  given?: string,
): RecipeMatch {
  const { recipe } = candidate;
  // A member that has grown into a folder no longer matches the pattern, but its name is taken all the same.
  const folders = siblingsAt(`${ownPattern(recipe)?.split(NAME)[0]}${NAME}/*`, view.files).keys();
  const known = new Set([...recipe.siblings.names.map(foldName), ...folders]);
  const [nounWords, noun] = [nounWordsOf(candidate), nounPattern(candidate)];
  const [found] = given ? [{ typed: given, basis: 'called' as const, isMarked: true }] : findNames(sentence, nounWords);
  const isTaken = found && known.has(foldName(found.typed));
  const match = { ...candidate, typed: found?.typed, isTaken, basis: 'words' as const, score: 0 };

  // "Add a retry to the Slack channel" changes the one that is there.
  if (isTaken && !given && /\b(to|for|in|of) the\b/i.test(sentence)) return match;
  const isWish = given !== undefined || WISH.test(sentence);
  const rest = sentence.replace(found?.typed ?? '', '').replace(COMPARISON, '');
  const isAboutOldOne = !given && mentionFinder(known)(rest).some(({ name }) => name.length >= SHORTEST_TELLING_NAME);
  const namesNewOne = found !== undefined && found.basis !== 'capital or code' && !isAboutOldOne;
  if (natureWords > 0 && isWish && (asksForOne(sentence, noun) || (namesNewOne && found.isMarked)))
    return { ...match, score: 2 + natureWords };
  if (!found || isAboutOldOne || OPTION.test(sentence)) return match;
  if (natureWords >= 2 && namesNewOne && isBareTitle(sentence, noun)) return { ...match, score: 1 + natureWords };
  const isNewName =
    given || (isWish && isWhatIsAdded(sentence, found, nounWords) && (isTaken || !isKnownToProject(found.typed, view)));
  return { ...match, basis: 'name', score: isNewName ? scoreOfNameAlone(candidate, found.typed) : 0 };
}
