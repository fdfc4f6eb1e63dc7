// The words with which people ask for what a recipe makes.
import { addToTotal, sumOf } from '../../../base/common/collections.js';
import { requestOf, stem, wordsOf } from '../../../knowledge/evidence/words.js';
import type { CurrentRecipe } from '../../../knowledge/recipes/current.js';
import { foldName } from '../../../knowledge/recipes/mentions.js';
import { NAME } from '../../../knowledge/recipes/model.js';
import { ADDING_WORD } from '../../../knowledge/recipes/naming.js';
import { withoutName } from '../../../knowledge/recipes/patterns.js';
import type { Nature } from '../../../knowledge/taxonomy/model.js';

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

/** It asks for something that is not there yet. */
export const WISH =
  /\b(add(s|ed|ing)?|new|creat\w+|implement\w*|introduc\w+|support|write|expose|give|allow|let|need|want|(would|['’]d) (like|love)|another|opt in|configurable)\b/i;
/** It describes how things are, as a bug report does. */
export const STATEMENT = /\b(is|are|was|were|does|do|has|have|should|can|when|after|not)\b|n['’]t\b/i;
export const OPTION = /\b(option|setting|config\w*|flag|param\w*|opt in)s?\b/i;

export const contentWords = (text: string): string[] =>
  wordsOf(
    text
      .replaceAll(NAME, ' ')
      .split(/\s+/)
      .filter((word) => !ADDING_WORD.test(word))
      .join(' '),
  );

/** The words for the thing itself, as in the title "Add a service widget NAME". */
export const nounOf = ({ recipe, nature }: RecipeNature): string[] =>
  contentWords(recipe.title.split(/,|\bNAME\b/)[0] || nature.name);

/** The words that stand beside the name when people here ask for one: signals, and what earlier subjects repeat. */
export function nounWordsOf(candidate: RecipeNature): Set<string> {
  const { nature, recipe } = candidate;
  const besideName = new Map<string, number>();
  for (const { name, commit } of recipe.instances) {
    for (const word of new Set(wordsOf(withoutName(requestOf(commit.subject), name)))) addToTotal(besideName, word, 1);
  }
  // "SMS" ends many names, so it is more often part of one than a word beside it.
  for (const { name, commit } of recipe.instances) {
    for (const word of new Set(commit.subject.split(' ').map(foldName)))
      if (word && foldName(name).includes(word)) addToTotal(besideName, stem(word), -1);
  }
  const repeated = [...besideName].filter(([, count]) => count >= 2).map(([word]) => word);
  return new Set([...nounOf(candidate), ...nature.signals.flatMap(contentWords), ...repeated]);
}

/** How many of the nature's words the sentence has. The last word of its noun counts double. */
export function countNatureWords(candidate: RecipeNature, words: string[]): number {
  const noun = nounOf(candidate);
  const signals = candidate.nature.signals
    .map(contentWords)
    .filter((signal) => signal.length > 0 && signal.every((word) => words.includes(word)));
  const said = new Set([...signals.flat(), ...noun.filter((word) => words.includes(word))]);
  return sumOf(said, (word) =>
    word === noun.at(-1) ? 2 : noun.includes(word) || signals.some(({ length }) => length > 1) ? 1 : 0.5,
  );
}
