// Decides whether a request asks for what one of the taxonomy's recipes makes, and under which name.
import { addToTotal, sumOf } from '../../base/common/collections.js';
import { subjectWords } from '../../knowledge/evidence/intent.js';
import { requestOf, stem, wordsOf } from '../../knowledge/evidence/words.js';
import { type CurrentRecipe, ownPattern, withSiblings } from '../../knowledge/recipes/current.js';
import { parseRecipe } from '../../knowledge/recipes/format.js';
import { foldName, mentionFinder } from '../../knowledge/recipes/mentions.js';
import { COUNTED_INSTANCES, NAME, type ProjectView } from '../../knowledge/recipes/model.js';
import { ADDING_WORD } from '../../knowledge/recipes/naming.js';
import { siblingsAt, withoutName } from '../../knowledge/recipes/patterns.js';
import { VERSION } from '../../knowledge/recipes/routines.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { findNames } from './recipe-name.js';

export interface RecipeNature {
  nature: Nature;
  recipe: CurrentRecipe;
}

export interface RecipeMatch extends RecipeNature {
  /** The new name as the request spells it. */
  typed?: string;
  /** A member has that name already. */
  isTaken?: boolean;
  /** The existing member that the request is about. */
  member?: string;
  /** `name`: the request only has a new name, of the sort that this project keeps adding. */
  basis: 'words' | 'name';
  /** Zero where the request does not ask for this. */
  score: number;
}

/** A request says early what it wants; the rest is detail. */
const READ_SENTENCES = 3;
const WISH =
  /\b(add(s|ed|ing)?|new|creat\w+|implement\w*|introduc\w+|support|write|expose|give|allow|let|need|want|(would|['’]d) (like|love)|another|opt in|configurable)\b/i;
const OTHER_WORK =
  /^\W*(fix|remov|delet|drop|renam|refactor|revert|updat|upgrad|bump|improv|chang|document|deprecat|mov|test|translat)\w*\b|\b(tests?|docs?|documentation|examples?|comments?|logging) (for|to|of|in)\b/i;
const STATEMENT = /\b(is|are|was|were|does|do|has|have|should|can|when|after|not)\b|n['’]t\b/i;
/** A sibling that is named here is only compared with the new one. */
const COMPARISON = /\([^()]*\)|\b(like|similar to|based on) .*/gi;
const OPTION = /\b(option|setting|config\w*|flag|param\w*|opt in)s?\b/i;

export const recipeNatures = (natures: Nature[], view: ProjectView): RecipeNature[] =>
  natures.flatMap((nature) => {
    const written = parseRecipe(nature.recipe);
    return written ? [{ nature, recipe: withSiblings(written, view) }] : [];
  });

const contentWords = (text: string): string[] =>
  wordsOf(
    text
      .replaceAll(NAME, ' ')
      .split(/\s+/)
      .filter((word) => !ADDING_WORD.test(word))
      .join(' '),
  );

/** The words for the thing itself, as in the title "Add a service widget NAME". */
const nounOf = ({ recipe, nature }: RecipeNature): string[] =>
  contentWords(recipe.title.split(/,|\bNAME\b/)[0] || nature.name);

/** The words that stand beside the name when people here ask for one: signals, and what earlier subjects repeat. */
function nounWordsOf(candidate: RecipeNature): Set<string> {
  const { nature, recipe } = candidate;
  const lead = new Map<string, number>();
  for (const { name, commit } of recipe.instances) {
    for (const word of new Set(wordsOf(withoutName(requestOf(commit.subject), name)))) addToTotal(lead, word, 1);
  }
  // "SMS" ends many names, so it is more often part of one than a word beside it.
  for (const { name, commit } of recipe.instances) {
    for (const word of new Set(commit.subject.split(' ').map(foldName)))
      if (word && foldName(name).includes(word)) addToTotal(lead, stem(word), -1);
  }
  const repeated = [...lead].filter(([, count]) => count >= 2).map(([word]) => word);
  return new Set([...nounOf(candidate), ...nature.signals.flatMap(contentWords), ...repeated]);
}

/** How many of the nature's words the sentence has. The last word of its noun counts double. */
function cueOf(candidate: RecipeNature, words: string[]): number {
  const noun = nounOf(candidate);
  const signals = candidate.nature.signals
    .map(contentWords)
    .filter((signal) => signal.length > 0 && signal.every((word) => words.includes(word)));
  const said = new Set([...signals.flat(), ...noun.filter((word) => words.includes(word))]);
  return sumOf(said, (word) =>
    word === noun.at(-1) ? 2 : noun.includes(word) || signals.some(({ length }) => length > 1) ? 1 : 0.5,
  );
}

/** The existing member that a request names, for a recipe whose places are that member's files. */
function memberNamed({ recipe }: RecipeNature, text: string, view: ProjectView): string | undefined {
  const pattern = recipe.places.find(
    ({ action, path, every }) => action === 'edit' && !every && path.includes('*'),
  )?.path;
  const members = siblingsAt(pattern?.replaceAll('*', NAME) ?? '\0', view.files);
  const [longest] = mentionFinder(members.keys())(text).sort((a, b) => b.name.length - a.name.length);
  return longest && members.get(longest.name)?.name;
}

function matchMember(
  candidate: RecipeNature,
  sentence: string,
  cue: number,
  view: ProjectView,
  given?: string,
): RecipeMatch {
  const { recipe } = candidate;
  // A member that has grown into a folder no longer matches the pattern, but its name is taken all the same.
  const folders = siblingsAt(`${ownPattern(recipe)?.split(NAME)[0]}${NAME}/*`, view.files).keys();
  const known = new Set([...recipe.siblings.names.map(foldName), ...folders]);
  const [found] = given
    ? [{ typed: given, basis: 'called', isMarked: true }]
    : findNames(sentence, nounWordsOf(candidate));
  const isTaken = found && known.has(foldName(found.typed));
  const match = { ...candidate, typed: found?.typed, isTaken, basis: 'words' as const, score: 0 };
  const isWish = given !== undefined || WISH.test(sentence);
  const noun = `(?:${[...nounOf(candidate).slice(-1), ...candidate.nature.signals.flatMap((signal) => contentWords(signal).slice(-1))].map((word) => foldName(word).replace(/i$/, '')).join('|')})`;
  // "A new rule" asks for one; "an option for a rule" and "the Deluge widget" speak of one that is there.
  const asksForOne = new RegExp(
    `(?<!\\b(?:for|to|of|in|on) )\\b(?:an?|new|another|add)(?: (?!(?:for|to|of|in|on|the|that)\\b)\\S+){0,4}? ${noun}\\w*(?! ${OPTION.source})`,
    'i',
  ).test(sentence);
  const isNamed = found !== undefined && found.basis !== 'capital or code';
  const namesOther =
    !given &&
    mentionFinder(known)(sentence.replace(found?.typed ?? '', '').replace(COMPARISON, '')).some(
      ({ name }) => name.length > 3,
    );
  if (cue > 0 && isWish && (asksForOne || (isNamed && !namesOther && found.isMarked)))
    return { ...match, score: 2 + cue };
  // A bare title, such as "Frigate service widget".
  const endsInNoun = new RegExp(`\\b${noun}\\w*( for \\S+| \\(.*\\))?\\W*$`, 'i').test(sentence);
  if (cue >= 2 && isNamed && endsInNoun && !STATEMENT.test(sentence) && !namesOther && !OPTION.test(sentence))
    return { ...match, score: 1 + cue };
  if (!found || !isWish || namesOther || OPTION.test(sentence) || recipe.instances.length < COUNTED_INSTANCES)
    return match;
  // With no word for the thing, the name must be new to the project, and written as earlier members' names were.
  const name = foldName(found.typed);
  const isKnownWord = (word: string): boolean => view.commits.some((commit) => subjectWords(commit).includes(word));
  const isOld = (): boolean =>
    view.files.some((path) => foldName(path).includes(name)) ||
    (found.typed.includes(' ') && wordsOf(found.typed).every(isKnownWord));
  if (!given && !isTaken && isOld()) return match;
  const shapeOf = (typed: string): string =>
    /\p{Ll}-\p{Ll}/u.test(typed) ? 'hyphens' : /^\p{Ll}+\p{Lu}|^-|[_(@:]/u.test(typed) ? 'code' : 'plain';
  const alike = recipe.instances.filter(
    (instance) => shapeOf(instance.name.replaceAll('_', '')) === shapeOf(found.typed),
  ).length;
  const typed = found.typed.replace(/[^\p{L}\d ]/gu, '.');
  const asObject = new RegExp(`\\b([Aa]dd(ed)?|for|to|through|via|with) \\W?${typed}(?! \\p{Ll}+ support)`, 'u');
  const asSupported = new RegExp(`${typed}\\S* (\\p{Lu}\\S* )?[Ss]upport`, 'u');
  const isObject = given || [asObject, asSupported].some((form) => form.test(sentence.replace(/\((\d)\)/, '$1')));
  const otherWords = contentWords(sentence.replace(found.typed, '')).filter(
    (word) => !nounWordsOf(candidate).has(word),
  );
  const isAboutIt =
    isNamed || otherWords.length === 0 || !new RegExp(`^\\W*add(ed)? \\W?${name.charAt(0)}`, 'i').test(sentence);
  return {
    ...match,
    basis: 'name',
    score: isObject && isAboutIt && alike * 2 >= recipe.instances.length ? 1 - 1 / alike : 0,
  };
}

function matchEntry(
  candidate: RecipeNature,
  sentence: string,
  text: string,
  cue: number,
  view: ProjectView,
): RecipeMatch {
  const member = memberNamed(candidate, text, view);
  const isMember = (typed: string): boolean => foldName(typed) === foldName(member ?? '');
  const typed = findNames(sentence, nounWordsOf(candidate)).find(
    (found) => found.isMarked && !isMember(found.typed),
  )?.typed;
  const match = { ...candidate, typed, member, basis: 'words' as const, score: 0 };
  const isOption = OPTION.test(sentence);
  if (!WISH.test(sentence) && !(isOption && /^make\b/i.test(sentence))) return match;
  const ofMembers = candidate.recipe.places.some(
    ({ action, path, every, optional }) => action === 'edit' && !every && !optional && path.includes('*'),
  );
  if (!ofMembers) return { ...match, score: cue >= 2 || (cue >= 0.5 && typed) ? 1 + cue : 0 };
  const hasIdentifier = /\p{Ll}[\p{Lu}_]/u.test(typed ?? '');
  return { ...match, score: (member && (isOption || hasIdentifier)) || cue >= 3 ? 2 + cue : 0 };
}

function matchSentence(
  candidate: RecipeNature,
  sentence: string,
  text: string,
  view: ProjectView,
  given?: string,
): RecipeMatch {
  const words = wordsOf(sentence);
  const cue = cueOf(candidate, words);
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
      score: isAsked && (typed || words.length <= 4) && text.startsWith(sentence) ? 3 + cue : 0,
    };
  }
  const match =
    form === 'member'
      ? matchMember(candidate, sentence, cue, view, given)
      : matchEntry(candidate, sentence, text, cue, view);
  return OTHER_WORK.test(sentence) ? { ...match, score: 0 } : match;
}

/** How the request reads for each of the natures, the best first. `given` is a name that the user gave apart from it. */
export function matchRecipes(
  candidates: RecipeNature[],
  request: string,
  view: ProjectView,
  given?: string,
): RecipeMatch[] {
  const sentences = requestOf(request.trim())
    .split(/(?<=[.!?])\s+(?=\P{Ll})|\n+/u)
    .slice(0, READ_SENTENCES)
    .map((sentence) => sentence.slice(0, 500));
  const text = sentences.join(' ');
  return candidates
    .flatMap((candidate) => sentences.map((sentence) => matchSentence(candidate, sentence, text, view, given)))
    .sort((a, b) => b.score - a.score || Number(Boolean(b.typed)) - Number(Boolean(a.typed)));
}
