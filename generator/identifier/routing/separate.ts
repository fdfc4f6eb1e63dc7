import { hasBasis } from '../../knowledge/prediction/basis.js';
import type { Clause } from './clauses.js';
import { asksForWork, dependsOnEarlier, withoutLeadIn } from './grammar.js';
import type { Reading } from './reader.js';
import { signalStem } from './signals.js';
import { reportsFault, specificWords } from './vocabulary.js';

/** Clauses that ask for one change. The first of them says which. */
export interface Group {
  clauses: [Clause, ...Clause[]];
  reading: Reading;
}

const ENABLES = /\b((allow|enable)s? (\w+ ){1,3}|able |possible |way )to \w/i;

export const natureOf = ({ natures }: Reading): string => natures[0]?.id ?? '';
const verbOf = ({ gist }: Clause): string | undefined => withoutLeadIn(gist).toLowerCase().split(' ')[0];
const objectOf = ({ gist, form }: Clause): string =>
  form === 'order' ? withoutLeadIn(gist).replace(/^\S+ /, '') : gist;
export const subjectStems = (clause: Clause): string[] => specificWords(objectOf(clause)).map(signalStem);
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
  const sharesWord = subjectStems(clause).some((word) => clauses.flatMap(subjectStems).includes(word));
  if (sharesWord) return !sameFile && natureOf(earlier) !== natureOf(reading) && namesAPlace(reading);
  return !sameFile || natureOf(earlier) !== natureOf(reading);
}

/** Whether a clause asks for a change of its own, and is no reason, example or detail of the one before it. */
export function isSeparate(group: Group, clause: Clause, reading: Reading): boolean {
  const { form, position, text } = clause;
  if (reading.fit === 'vague') return false;
  const asks = form === 'order' || position === 'listed' || reportsFault(text);
  const sameNature = natureOf(reading) === natureOf(group.reading);
  // The user's own signals count in any grammar.
  if (reading.signalled && group.reading.signalled) {
    if (!sameNature && (position !== 'new sentence' || (asks && !dependsOnEarlier(text)))) return true;
    if (sameNature && reading.files[0]?.path === group.reading.files[0]?.path) return false;
  }
  // A further sentence is a reason or a detail, unless it opens with "also" or the like.
  if (!asks || position === 'new sentence') return false;
  if (reading.natures.length === 0) return true;
  if (dependsOnEarlier(text)) return false;
  if (position === 'listed' || position === 'announced') return true;
  const bothOrders = asksForWork(text) && group.clauses.some((other) => other.form === 'order');
  const bothPlaced = namesAPlace(reading) && namesAPlace(group.reading);
  // "Saving fails and the page is blank" is one fault, and "it is slow, add a cache" one wish.
  return (
    (bothOrders || (bothPlaced && clause.joinedByAnd && (form !== 'order' || asksForWork(text) || !sameNature))) &&
    differ(group, clause, reading)
  );
}
