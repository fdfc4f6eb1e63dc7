import type { LikelyFile } from '../../knowledge/prediction/files.js';
import { type Clause, withoutLeadIn } from './clauses.js';
import type { Ranking } from './rank.js';
import type { Ask, Request } from './request.js';
import { reportsFault } from './vocabulary.js';

/** What the evidence makes of a request, or of one clause. */
export interface Reading extends Ranking {
  files: LikelyFile[];
  /** `vague`: it says nothing specific. `foreign`: nothing here speaks for any nature. */
  fit: 'sure' | 'unsure' | 'vague' | 'foreign';
}

/** A part of a request that one nature answers. */
export interface RequestPart {
  nature: string;
  goal: string;
  reading: Reading;
}

const MOST_CLAUSES_READ = 20;
/** An order that history only guesses at still makes a step from this confidence on. */
const LEAST_CONFIDENCE = 0.3;
/** A clause joins an earlier part when that part's nature is at least this likely for it, next to its own best. */
const CLOSE_ENOUGH = 0.5;

/** An order stands on any evidence. A complaint needs a signal, or every "X fails, and Y shows" would be two steps. */
function asksForItself({ form, listed }: Clause, { fit, natures, signals }: Reading): boolean {
  const [best] = natures;
  if (!best || fit === 'vague' || fit === 'foreign') return false;
  if (form === 'order' || listed) return best.confidence >= LEAST_CONFIDENCE;
  return signals.some(({ nature }) => nature === best.id);
}

function partFor(parts: RequestPart[], { natures }: Reading): RequestPart | undefined {
  const likely = natures.filter(({ confidence }) => confidence >= CLOSE_ENOUGH * (natures[0]?.confidence ?? 0));
  return likely.flatMap(({ id }) => parts.filter(({ nature }) => nature === id))[0];
}

/** Whether a clause that has no nature still asks for something, and does not merely explain or continue its neighbour. */
function isLeftOver({ form, listed, text }: Clause, reading: Reading, parts: RequestPart[]): boolean {
  if (reading.fit === 'vague') return false;
  if (form !== 'order') return reading.fit === 'foreign' && (listed || reportsFault(text));
  return reading.fit === 'foreign' || (!/\b(it|them)\b/i.test(text) && !partFor(parts, reading));
}

/**
 * The parts of a request that need different natures, in the order asked, and those that fit no nature.
 * `whole` is the reading of all of it: a signal that spans two clauses shows that they are one wish.
 */
export function findParts(
  request: Request,
  whole: Reading,
  read: (ask: Ask) => Reading,
): { parts: RequestPart[]; unplaced: string[] } {
  // In a ticket, prose describes. In a run of complaints, each one asks.
  const ticket = request.long && request.clauses.some(({ text }) => /[.!?。]$/.test(text));
  const asking = request.clauses.filter(({ form, listed }, i) => !ticket || i === 0 || form === 'order' || listed);
  const clauses = asking.length > 1 ? asking.slice(0, MOST_CLAUSES_READ) : [];
  const readings = clauses.map((clause) => ({ clause, reading: read({ text: clause.gist, background: '' }) }));
  const inAClause = new Set(readings.flatMap(({ reading }) => reading.signals.map(({ text }) => text)));
  const spans =
    !request.background && whole.signals.some(({ closeness, text }) => closeness === 'exact' && !inAClause.has(text));
  const parts: RequestPart[] = [];
  const unplaced: string[] = [];
  for (const { clause, reading } of spans ? [] : readings) {
    const goal = withoutLeadIn(clause.text).replace(/[\s.,;:!?。]{1,10}$/, '');
    const own = asksForItself(clause, reading);
    const joined = own ? partFor(parts, reading) : parts.at(-1);
    if (!own && isLeftOver(clause, reading, parts)) unplaced.push(goal);
    else if (joined) joined.goal += `; ${goal}`;
    else if (own) parts.push({ nature: reading.natures[0]?.id ?? '', goal, reading });
  }
  return { parts, unplaced: parts.length > 0 ? unplaced : [] };
}
