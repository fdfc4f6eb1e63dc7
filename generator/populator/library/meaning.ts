import { addToTotal, sumOf } from '../../base/common/collections.js';
import { digest } from '../../base/common/text.js';
import { isFiller } from '../../knowledge/discovery/phrases.js';
import { TOPICS, topicOf } from '../../knowledge/evidence/synonyms.js';
import { plainWordsOf, stem } from '../../knowledge/evidence/words.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';

/** All that matching needs of a nature. It holds none of its text. */
export interface WordHashes {
  /** The weight of each word of its name, signals and definition, by the word's hash. */
  words: Record<string, number>;
  /** What nearly all of its files are for. */
  role?: string;
  /** The entry of the library that it came from. */
  origin?: string;
}

const PRINT_LENGTH = 8;
const printOf = (word: string): string => digest(word).slice(0, PRINT_LENGTH);

const CONCEPT_PRINTS = new Set(TOPICS.map(printOf));

/** A word that has a topic names a kind of change, where most others name a part of one project. */
const WEIGHTS = { name: 2, signal: 1, definition: 1, concept: 1.5 };
/** Files with a telling role (translations, manifests) speak for a match when alike, and against it when not. */
const ROLE = { same: 0.2, different: -0.2 };
const SAME_MEANING = 0.5;

export function wordHashesOf(nature: Nature, role?: string): WordHashes {
  const weights = new Map<string, number>();
  const note = (text: string, weight: number): void => {
    for (const word of plainWordsOf(text).filter((plain) => !isFiller(plain))) {
      const concept = topicOf(word);
      addToTotal(weights, printOf(concept ?? stem(word)), concept ? weight * WEIGHTS.concept : weight);
    }
  };
  note(nature.name, WEIGHTS.name);
  note(nature.signals.join(' '), WEIGHTS.signal);
  note(nature.definition, WEIGHTS.definition);
  // Sorted, so that the order of the words is not kept either.
  return { words: Object.fromEntries([...weights].sort()), role, origin: nature.origin };
}

/** From about 0 to 1: the cosine of the two natures' concepts, moved by the roles of their files. */
function similarity(a: WordHashes, b: WordHashes): number {
  const [x, y] = [new Map(Object.entries(a.words)), new Map(Object.entries(b.words))];
  const shared = sumOf(x, ([concept, weight]) => weight * (y.get(concept) ?? 0));
  const cosine = shared / (Math.hypot(...x.values()) * Math.hypot(...y.values()) || 1);
  // One shared word, often that of the name, does not make two natures one.
  const [only = '', ...more] = [...x.keys()].filter((concept) => y.has(concept));
  const byWords = more.length > 0 || CONCEPT_PRINTS.has(only) || Math.min(x.size, y.size) === 1 ? cosine : cosine / 2;
  if (!a.role || !b.role || (a.role === 'source' && b.role === 'source')) return byWords;
  return byWords + (a.role === b.role ? ROLE.same : ROLE.different);
}

/** The one of `others` that means the same as `nature`, if any does. */
export function closestTo<T extends WordHashes>(nature: WordHashes, others: T[]): T | undefined {
  const scored = others.map((other) => ({ other, score: similarity(nature, other) }));
  return scored.filter(({ score }) => score >= SAME_MEANING).sort((a, b) => b.score - a.score)[0]?.other;
}
