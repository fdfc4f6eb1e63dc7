// Decides whether a request asks for what one of the taxonomy's recipes makes, and under which name.
import { requestOf, wordsOf } from '../../../knowledge/evidence/words.js';
import { withSiblings } from '../../../knowledge/recipes/current.js';
import { parseRecipe } from '../../../knowledge/recipes/format.js';
import { foldName, mentionFinder } from '../../../knowledge/recipes/mentions.js';
import { NAME, type ProjectView } from '../../../knowledge/recipes/model.js';
import { siblingsAt } from '../../../knowledge/recipes/patterns.js';
import { VERSION } from '../../../knowledge/recipes/routines.js';
import type { Nature } from '../../../knowledge/taxonomy/model.js';
import { matchMember } from './member.js';
import { findNames } from './new-name.js';
import {
  countNatureWords,
  nounWordsOf,
  OPTION,
  type RecipeMatch,
  type RecipeNature,
  STATEMENT,
  WISH,
} from './words.js';

/** A request says early what it wants; the rest is detail. */
const READ_SENTENCES = 3;
/** It asks for something other than an addition, though perhaps in the same words. */
const OTHER_WORK =
  /^\W*(fix|remov|delet|drop|renam|refactor|revert|updat|upgrad|bump|improv|chang|document|deprecat|mov|test|translat|don['’]t|do not|never)\w*\b|\btests?\W*$|\b(tests?|docs?|documentation|examples?|comments?|logging) (for|to|of|in)\b/i;

const NAME_OF_SEVERAL_WORDS = /(?<=`)[\w-]+(?=`)|\b[A-Za-z][a-z\d]+(?:[A-Z][a-z\d]+)+\b/g;

export const recipeNatures = (natures: Nature[], view: ProjectView): RecipeNature[] =>
  natures.flatMap((nature) => {
    const written = parseRecipe(nature.recipe);
    return written ? [{ nature, recipe: withSiblings(written, view) }] : [];
  });

/** The existing member that a request names, for a recipe whose places are that member's files. */
function memberNamed({ recipe }: RecipeNature, text: string, view: ProjectView): string | undefined {
  const pattern = recipe.places.find(
    ({ action, path, every }) => action === 'edit' && !every && path.includes('*'),
  )?.path;
  const members = siblingsAt(pattern?.replaceAll('*', NAME) ?? '\0', view.files);
  const [longest] = mentionFinder(members.keys())(text).sort((a, b) => b.name.length - a.name.length);
  return longest && members.get(longest.name)?.name;
}

function matchEntry(
  candidate: RecipeNature,
  sentence: string,
  text: string,
  natureWords: number,
  view: ProjectView,
): RecipeMatch {
  const member = memberNamed(candidate, text, view);
  const isMember = (typed: string): boolean => foldName(typed) === foldName(member ?? '');
  const typed = findNames(sentence, nounWordsOf(candidate)).find(
    (found) => (found.isMarked || found.basis !== 'capital or code') && !isMember(found.typed),
  )?.typed;
  const match = { ...candidate, typed, member, basis: 'words' as const, score: 0 };
  const isOption = OPTION.test(sentence);
  if (!WISH.test(sentence) && !(isOption && /^make\b/i.test(sentence))) return match;
  const ofMembers = candidate.recipe.places.some(
    ({ action, path, every, optional }) => action === 'edit' && !every && !optional && path.includes('*'),
  );
  if (!ofMembers) return { ...match, score: natureWords >= 2 || (natureWords >= 0.5 && typed) ? 1 + natureWords : 0 };
  const hasIdentifier = /\p{Ll}[\p{Lu}_]/u.test(typed ?? '');
  return { ...match, score: (member && (isOption || hasIdentifier)) || natureWords >= 3 ? 2 + natureWords : 0 };
}

function matchSentence(
  candidate: RecipeNature,
  sentence: string,
  text: string,
  view: ProjectView,
  given?: string,
): RecipeMatch {
  // The words inside a name, as in `no-optional-chaining`, say nothing of what is asked for. One before a slash does.
  const words = wordsOf(sentence.replace(NAME_OF_SEVERAL_WORDS, ' '));
  const natureWords = countNatureWords(candidate, words);
  const { form } = candidate.recipe;
  if (form === 'routine') {
    const typed = VERSION.exec(sentence)?.[1];
    const isAsked =
      candidate.nature.signals.some((signal) => wordsOf(signal).every((word) => words.includes(word))) &&
      !STATEMENT.test(sentence) &&
      !/^\W*(fix|add)/i.test(sentence);
    return {
      ...candidate,
      typed,
      basis: 'words',
      score: isAsked && (typed || words.length <= 4) && text.startsWith(sentence) ? 3 + natureWords : 0,
    };
  }
  const match =
    form === 'member'
      ? matchMember(candidate, sentence, natureWords, view, given)
      : matchEntry(candidate, sentence, text, natureWords, view);
  return OTHER_WORK.test(sentence) ? { ...match, score: 0 } : match;
}

/** How the request reads for each of the natures, the best first. `given` is a name that the user gave apart from it. */
export function matchRecipes(
  candidates: RecipeNature[],
  request: string,
  view: ProjectView,
  given?: string,
): RecipeMatch[] {
  const sentences = requestOf(request.trim().replace(/^\[[^\]]*\]\s*/, ''))
    .split(/(?<=[.!?])\s+(?=\P{Ll})|\n+/u)
    .slice(0, READ_SENTENCES)
    .map((sentence) => sentence.slice(0, 500));
  const text = sentences.join(' ');
  return candidates
    .flatMap((candidate) => sentences.map((sentence) => matchSentence(candidate, sentence, text, view, given)))
    .sort((a, b) => b.score - a.score || Number(Boolean(b.typed)) - Number(Boolean(a.typed)));
}
