import { oneLine, toLf } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { LIMITS } from '../../base/project/limits.js';
import type { Report } from '../../knowledge/prediction/report.js';
import { type Clause, CONDITION, clausesOf } from './clauses.js';
import { formOf } from './grammar.js';
import { type Negation, takeNegations } from './negations.js';
import { splitPasted } from './pasted.js';

/** What is asked for, and the text around it that only helps to place it. */
export interface Ask {
  text: string;
  background: string;
  /** The words as they were written, where `text` leaves some out. */
  prose?: string;
  /** Present when there is more than one sentence. */
  report?: Report;
  /** It is one clause of a longer request. */
  isClause?: boolean;
}

export interface Request extends Ask {
  /** All that the writer said and did not forbid. */
  prose: string;
  /** What to call the change: all of a short request, or the title of a long one. */
  goal: string;
  clauses: Clause[];
  /** It has paragraphs or pasted output, as a ticket does: one change, which all the rest describes. */
  isTicket: boolean;
  negations: Negation[];
}

const SHORT_CLAUSES = 5;
/** Grammar is read this far into a passage; what follows still counts as background. */
const PASSAGE_CHARACTERS = 4000;
const MAX_PASSAGES = 200;

export function checkRequest(request: string): void {
  if (!request.trim()) {
    throw new NatureError('The request is empty.', 'Say what should change, as in "add a column".');
  }
  if (request.length <= LIMITS.requestCharacters) return;
  throw new NatureError(
    `The request has ${request.length} characters; the limit is ${LIMITS.requestCharacters}.`,
    'Keep what should change and the first lines of any error.',
  );
}

export function parseRequest(request: string): Request {
  checkRequest(request);
  const { passages: written, pasted } = splitPasted(toLf(request).trim());
  // One order on each line is a list, with or without bullets.
  const isList =
    written.length > 1 &&
    written.every(({ text, listed }) => !listed && formOf(text) === 'order' && !/[.:]$/.test(text)) &&
    !/\n\s*\n/.test(request.trim());
  const passages = isList ? written.map(({ text }) => ({ text, listed: true })) : written;
  const read = passages.slice(0, MAX_PASSAGES).map(({ text, listed }) => ({
    ...takeNegations(oneLine(text.slice(0, PASSAGE_CHARACTERS))),
    unread: text.slice(PASSAGE_CHARACTERS),
    listed,
  }));
  const clauses = read.flatMap(({ rest, listed }) => clausesOf(rest, listed));
  const negations = read.flatMap((passage) => passage.negations);
  const asks = ({ text, form }: Clause): boolean =>
    /[\p{L}\p{N}]/u.test(text) && !(negations.length > 0 && form === 'phrase' && CONDITION.test(text));
  if (!clauses.some(asks)) {
    // Only an error was pasted, or the prohibition is the wish itself: "don't update the cache on a miss".
    return {
      text: request.trim(),
      background: '',
      prose: passages.length > 0 ? request : '',
      goal: request,
      clauses: [],
      isTicket: false,
      report: pasted ? { title: request.trim().split('\n').at(-1) ?? '', prose: '', pasted } : undefined,
      negations: [],
    };
  }
  const prose = read.map(({ rest }) => rest).join('\n');
  const unread = [...read.map((passage) => passage.unread), ...passages.slice(MAX_PASSAGES).map(({ text }) => text)];
  const long = clauses.length > SHORT_CLAUSES;
  const isTicket = Boolean(pasted) || passages.filter(({ listed }) => !listed).length > (long ? 1 : 2);
  // A title has a line to itself, whatever its punctuation.
  const sentences = prose.split(isTicket ? '\n' : /\n|(?<=[.!?]) (?=\p{Lu})|(?<=[。！？])(?=.)/u).filter(Boolean);
  const asking = clauses.filter(({ form }, i) => !long || i === 0 || form === 'order');
  const trimmed = long || clauses.some(({ text, gist }) => text !== gist);
  return {
    text: trimmed ? asking.map(({ gist }) => gist).join('\n') : prose,
    goal: long ? (isTicket ? (sentences[0] ?? '') : prose.replaceAll('\n', '; ')) : prose.replaceAll('\n', '; '),
    background: [long ? prose : '', pasted, ...unread].filter(Boolean).join('\n'),
    prose,
    clauses,
    isTicket,
    report: sentences.length > 1 || pasted ? { title: sentences[0] ?? '', prose, pasted } : undefined,
    negations,
  };
}
