import { counted } from '../../base/common/text.js';
import type { NatureMatch } from '../../knowledge/discovery/model.js';
import type { Nature, Taxonomy } from '../../knowledge/taxonomy/model.js';
import { requireNature } from '../../knowledge/taxonomy/store.js';
import type { Status } from './model.js';
import type { RequestPart } from './parts.js';
import { choiceQuestion, diagnosticQuestions, unmatchedQuestions } from './questions.js';
import type { Reading } from './reader.js';

export interface Verdict {
  status: Status;
  reason: string;
  /** Best first. */
  natures: NatureMatch[];
  parts: RequestPart[];
  questions: string[];
}

const MOST_RIVALS = 3;
/** A rival is worth asking about from this share of the best nature's confidence. */
const RIVAL_SHARE = 1 / 3;

/** Lists the parts' natures first. Each has the confidence of its own clause, lowered where needed to keep the list sorted. */
function partsFirst(parts: RequestPart[], { natures }: Reading): NatureMatch[] {
  const own = parts
    .filter(({ nature }, i) => parts.findIndex((part) => part.nature === nature) === i)
    .flatMap(({ nature, reading }) => reading.natures.filter(({ id }) => id === nature));
  const weight = ({ id }: NatureMatch): number => natures.find((match) => match.id === id)?.confidence ?? 0;
  const ranked = [
    ...own.sort((a, b) => weight(b) - weight(a)),
    ...natures.filter(({ id }) => !own.some((match) => match.id === id)),
  ];
  return ranked.map((match, i) => ({
    ...match,
    confidence: Math.min(...ranked.slice(0, i + 1).map(({ confidence }) => confidence)),
  }));
}

/** "Actually this is X": the user's word is final. Each chosen nature keeps the clause that was found for it. */
export function chosenVerdict(chosen: Nature[], whole: Reading, found: RequestPart[], goal: string): Verdict {
  const ids = [...new Set(chosen.map(({ id }) => id))];
  const loose = found
    .filter(({ nature }) => !ids.includes(nature))
    .map((part) => part.goal)
    .join('; ');
  const parts = ids.map(
    (id) =>
      (ids.length > 1 && found.find(({ nature }) => nature === id)) || {
        nature: id,
        goal: (ids.length > 1 && loose) || goal,
        reading: whole,
      },
  );
  const others = whole.natures.filter(({ id }) => !ids.includes(id));
  return {
    status: ids.length > 1 ? 'compound' : 'single',
    reason: 'you chose it',
    natures: [
      ...ids.map((id) => ({ id, confidence: 1, reason: 'you chose it' })),
      ...others.map((match) => ({ ...match, confidence: 0 })),
    ],
    parts,
    questions: [],
  };
}

/** What a request is, from its reading as a whole and the parts that were found in it. */
export function verdictOf(taxonomy: Taxonomy, whole: Reading, found: RequestPart[], goal: string): Verdict {
  const { natures, fit } = whole;
  if (found.length > 1 && fit !== 'foreign') {
    const reason = `the request asks for ${counted(found.length, 'separate change')}`;
    return { status: 'compound', reason, natures: partsFirst(found, whole), parts: found, questions: [] };
  }
  const [best] = natures;
  if (fit === 'vague' && taxonomy.natures.length > 0) {
    const reason = 'the request does not say what should change';
    return { status: 'ambiguous', reason, natures, parts: [], questions: diagnosticQuestions(taxonomy.natures) };
  }
  if (!best || fit === 'foreign') {
    const reason = 'no signal, definition or past change fits its words';
    return { status: 'unmatched', reason, natures, parts: [], questions: unmatchedQuestions(taxonomy.natures) };
  }
  const parts = [{ nature: best.id, goal, reading: whole }];
  if (fit === 'sure') return { status: 'single', reason: best.reason, natures, parts, questions: [] };
  const rivals = natures
    .filter(({ confidence }) => confidence >= RIVAL_SHARE * best.confidence)
    .slice(0, MOST_RIVALS)
    .map(({ id }) => requireNature(taxonomy, id));
  // The likely files are the same whichever is taken, so such a choice is not worth a question.
  const isOnlyPaths = ({ paths, recipe, constraints, risk }: Nature): boolean =>
    paths.length > 0 && !recipe?.length && constraints.length === 0 && risk !== 'HIGH';
  if (rivals.length > 1 && rivals.every(isOnlyPaths))
    return { status: 'single', reason: best.reason, natures, parts, questions: [] };
  const reason = rivals.length > 1 ? 'no nature is clearly ahead' : `the evidence is weak: ${best.reason}`;
  return { status: 'ambiguous', reason, natures, parts, questions: [choiceQuestion(rivals)] };
}
