import { sumOf } from '../../base/common/collections.js';
import { hasBasis } from '../../knowledge/prediction/basis.js';
import type { Clause } from './clauses.js';
import { dependsOnEarlier, withoutLeadIn } from './grammar.js';
import type { Reading } from './reader.js';
import type { Ask, Request } from './request.js';
import { signalStem } from './signals.js';
import { reportsFault, specificWords } from './vocabulary.js';

/** A part of a request that one step answers. */
export interface RequestPart {
  nature: string;
  goal: string;
  reading: Reading;
}

/** Clauses that ask for one change. The first of them says which. */
interface Group {
  clauses: [Clause, ...Clause[]];
  reading: Reading;
}

const MOST_CLAUSES_READ = 20;
const ENABLES = /\b((allow|enable)s? (\w+ ){1,3}|able |possible |way )to \w/i;

/** Without history, one word shared with a definition gives less confidence than this, and is too little for a step. */
const LEAST_CONFIDENCE = 0.3;

const hasNature = ({ fit, natures }: Reading): boolean =>
  fit !== 'foreign' && sumOf(natures, ({ confidence }) => confidence) >= LEAST_CONFIDENCE;
const natureOf = ({ natures }: Reading): string => natures[0]?.id ?? '';
const verbOf = ({ gist }: Clause): string | undefined => withoutLeadIn(gist).toLowerCase().split(' ')[0];
const objectOf = ({ gist, form }: Clause): string =>
  form === 'order' ? withoutLeadIn(gist).replace(/^\S+ /, '') : gist;
const stemsOf = (clause: Clause): string[] => specificWords(objectOf(clause)).map(signalStem);
const properNamesOf = ({ gist }: Clause): string[] => gist.match(/(?<=\w )\p{Lu}\w+/gu) ?? [];

/** Whether the request's words, and not just the project's habits, lead to the likeliest file. */
const namesAPlace = ({ files: [first] }: Reading): boolean => hasBasis(first ?? {}, 'named', 'defines', 'path');

/** Whether two clauses are about different things: they lead to different files or natures, or name different names. */
function differ({ clauses, reading: earlier }: Group, clause: Clause, reading: Reading): boolean {
  const [names, earlierNames] = [properNamesOf(clause), clauses.flatMap(properNamesOf)];
  if (names.length > 0 && earlierNames.length > 0) return !names.some((name) => earlierNames.includes(name));
  // Whoever repeats the verb, as in "allow X and allow Y", is counting requests.
  if (clause.form === 'order' && clauses.some((other) => verbOf(other) === verbOf(clause))) return true;
  // In "allow people to export a list and print the totals", both verbs are the people's.
  if (clauses.some(({ gist }) => ENABLES.test(gist)) && !namesAPlace(reading)) return false;
  const sameFile = earlier.files[0]?.path === reading.files[0]?.path;
  const sharesWord = stemsOf(clause).some((word) => clauses.flatMap(stemsOf).includes(word));
  if (sharesWord) return !sameFile && natureOf(earlier) !== natureOf(reading) && namesAPlace(reading);
  return !sameFile || natureOf(earlier) !== natureOf(reading);
}

/** Whether a clause asks for a change of its own, and is no reason, example or detail of the one before it. */
function isSeparate(group: Group, clause: Clause, reading: Reading): boolean {
  const { form, position, text } = clause;
  if (reading.fit === 'vague') return false;
  const asks = form === 'order' || position === 'listed' || reportsFault(text);
  // The taxonomy's own words are the user's, so they count in any grammar.
  if (reading.signalled && group.reading.signalled) {
    if (natureOf(reading) === natureOf(group.reading))
      return (
        form === 'order' &&
        position !== 'new sentence' &&
        !dependsOnEarlier(text) &&
        namesAPlace(reading) &&
        differ(group, clause, reading)
      );
    if (position !== 'new sentence' || (asks && !dependsOnEarlier(text))) return true;
  }
  if (!asks || position === 'new sentence') return false;
  if (reading.natures.length === 0) return true;
  if (dependsOnEarlier(text)) return false;
  if (position === 'listed' || position === 'announced') return true;
  // "Saving fails and the page is blank" is one fault, and "it is slow, add a cache" one wish.
  const bothOrders = form === 'order' && group.clauses.some((other) => other.form === 'order');
  const bothPlaced = clause.joinedByAnd && namesAPlace(reading) && namesAPlace(group.reading);
  return (bothOrders || bothPlaced) && differ(group, clause, reading);
}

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
  return introduction.some((clause) => stemsOf(clause).length > 1) ? introduction : clauses.slice(introduction.length);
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
    const reading = read({ text: clause.gist, background: '' });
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
