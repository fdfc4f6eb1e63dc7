import { sumOf } from '../../base/common/collections.js';
import type { Clause } from './clauses.js';
import { withoutLeadIn } from './grammar.js';
import type { Reading } from './reader.js';
import type { Ask, Request } from './request.js';
import { type Group, isSeparate, natureOf, subjectStems } from './separate.js';
import { reportsFault } from './vocabulary.js';

/** A part of a request that one step answers. */
export interface RequestPart {
  nature: string;
  goal: string;
  reading: Reading;
}

const MOST_CLAUSES_READ = 20;

/** Without history, one word shared with a definition gives less confidence than this, and is too little for a step. */
const LEAST_CONFIDENCE = 0.3;

const hasNature = ({ fit, natures }: Reading): boolean =>
  fit !== 'foreign' && sumOf(natures, ({ confidence }) => confidence) >= LEAST_CONFIDENCE;

/** "Also, remove X" or "please remove X", but not "I also want to say". */
const isFurtherOrder = ({ form, position, text, isPolite }: Clause): boolean =>
  form === 'order' &&
  position !== 'within' &&
  position !== 'listed' &&
  !/^(i|we)\b/i.test(text) &&
  (position === 'announced' || isPolite);

/** The clauses that could begin a change. In a ticket all else describes its title, unless it says "also, do X". */
function candidatesIn({ clauses, isTicket }: Request): Clause[] {
  if (isTicket) {
    return clauses.filter((clause, i) => i === 0 || isFurtherOrder(clause));
  }
  const listed = clauses.filter(({ position }) => position === 'listed');
  const introduction = clauses.slice(0, clauses.indexOf(listed[0] as Clause));
  // A list gives the details of an order that introduces it. After "a few things:" it gives separate requests.
  if (listed.length === 0) return clauses;
  return introduction.some((clause) => subjectStems(clause).length > 1)
    ? introduction
    : clauses.slice(introduction.length);
}

/**
 * The separate changes that a request asks for, in the order asked, and those that fit no nature.
 * `whole` is the reading of all of it: a signal that spans two clauses shows that they are one wish.
 */
export function findParts(
  request: Request,
  whole: Reading,
  read: (ask: Ask) => Reading,
): { parts: RequestPart[]; unplaced: string[] } {
  const clauses = candidatesIn(request).slice(0, MOST_CLAUSES_READ);
  if (clauses.length < 2) return { parts: [], unplaced: [] };
  const groups: Group[] = [];
  const inAClause = new Set<string>();
  for (const clause of clauses) {
    const reading = read({ text: clause.gist, background: '', isClause: true });
    for (const { text } of reading.signals) inAClause.add(text);
    const last = groups.at(-1);
    // An opening remark such as "the summer is over" asks for nothing, so the first real request takes its place.
    const opening =
      last?.reading.fit === 'vague' ||
      (last?.reading.fit === 'foreign' &&
        !last.clauses.some(({ form, text }) => form === 'order' || reportsFault(text)));
    if (last && opening) last.reading = reading;
    if (last && (opening || !isSeparate(last, clause, reading))) last.clauses.push(clause);
    else groups.push({ clauses: [clause], reading });
  }
  const spans =
    !request.background && whole.signals.some(({ closeness, text }) => closeness === 'exact' && !inAClause.has(text));
  if (spans || groups.length < 2) return { parts: [], unplaced: [] };
  const goalOf = (group: Group): string =>
    group.clauses.map(({ text }) => withoutLeadIn(text).replace(/[\s.,;:!?。]{1,10}$/, '')).join('; ');
  const placed = groups.filter(({ reading }) => hasNature(reading));
  return {
    parts: placed.map((group) => ({ nature: natureOf(group.reading), goal: goalOf(group), reading: group.reading })),
    unplaced: placed.length > 0 ? groups.filter((group) => !placed.includes(group)).map(goalOf) : [],
  };
}
