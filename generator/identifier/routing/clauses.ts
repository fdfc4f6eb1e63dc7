import { announcesAnother, type Form, formOf, isOrderVerb, withoutConnectives, withoutLeadIn } from './grammar.js';

/** A stretch of a request that may ask for something of its own. */
export interface Clause {
  text: string;
  /** Without "and its tests", which would make any change look like one to the tests. */
  gist: string;
  /** An order ("remove X"), a complaint or other statement ("X is empty"), or a bare phrase ("empty charts"). */
  form: Form;
  /** It is an entry of a list, begins a sentence, begins one with "also" or the like, or lies within one. */
  position: 'listed' | 'new sentence' | 'announced' | 'within';
  joinedByAnd: boolean;
  /** It opens with "please". */
  isPolite: boolean;
}

const BOUNDARY =
  /((?<=[.!?])(?<!\b(?:e\.g|i\.e|etc|vs)\.)\s+|[;；。！？]\s*|[,，]\s*(?!\d)|\s(?<!\b(?:and|but) )(?=(?:and|then|plus|but) )|\s[&+]\s|(?=并且|然后|同时|另外|并(?:新增|添加|删除|修复|升级|更新)))/i;
const QUOTED = /`[^`]{1,200}`|"[^"]{1,200}"|“[^”]{1,200}”|\([^()]{1,200}\)/g;
/** A clause that opens like this states a condition for the next. */
export const CONDITION = /^(when(ever)?|starting|if|after|before|while|once|since|in|on|for|as)\b/i;
const EXPLAINS =
  /^(which|because|so|since|as|e\.g|i\.e|like|such as|including|especially|otherwise|instead|not|with|using|where)\b/i;
/** The tests, documentation and changelog entry of a change belong to that change. */
const ACCOMPANIES =
  /^((add|write|update|include|fix|adjust) )?((its|their|the|a|some|any|new|unit|matching|related|relevant|corresponding) )*(tests?|specs?|test cases?|docs|documentation|readme|changelog( entry)?)( (for|of|covering) (it|them|this|that)| accordingly| too| as well| to match)?[.!]?$|^(test|document|mention|cover) (it|them|this|that)[.!]?$|^(make sure|ensure|verify|check) /i;
/** An order that only says what to do about the complaint before it. */
const REFERS_BACK = /^(\w+|get rid of|take) (it|them|this|that)( (out|off|up|too|please|instead|entirely))?[.!?]?$/i;
/** Said in passing, and asking for nothing. */
const ASIDE =
  /^(oh|ah|um+|hm+|ok(ay)?|hi|hey|hello|well|so|also|actually|anyway|btw|by the way|one more thing|please|thanks( a lot)?|thank you|cheers|sorry)[\s.!?:…]*$/i;
const OWN_SUBJECT = /^(it|i|we|they|you|there)\b/i;
const ARTICLE = /^(an?|the|that|this|those|my|our) /i;
const SHARED_PLACE = / (in|of|inside|from|to|for) (the |our |my )?\S+( \S+)?[.!]?$/i;

/** Pieces between boundaries, each with the boundary before it. Nothing is cut inside quotes or brackets. */
function piecesOf(passage: string): { gap: string; text: string }[] {
  const parts = passage.replace(QUOTED, (quoted) => '_'.repeat(quoted.length)).split(BOUNDARY);
  let at = 0;
  const take = (part: string = ''): string => {
    at += part.length;
    return passage.slice(at - part.length, at);
  };
  return parts.flatMap((part, i) => (i % 2 === 0 ? [{ gap: take(parts[i - 1]), text: take(part) }] : []));
}

/** Whether a piece goes on with the clause before it, as the second half of "fix A and B in the parser" does. */
function continues(previous: Clause, piece: string, newSentence: boolean): boolean {
  const bare = withoutConnectives(piece);
  if (ACCOMPANIES.test(bare) || EXPLAINS.test(bare)) return true;
  if (previous.form !== 'order' && REFERS_BACK.test(withoutLeadIn(piece))) return true;
  if (newSentence) return false;
  if (CONDITION.test(previous.text) && !/[,，]/.test(previous.text)) return true;
  // "add and remove users": the first verb still waits for its object.
  if (isOrderVerb(/(?:^|\b(?:to|can|let \w+) )(\w+)$/i.exec(withoutLeadIn(previous.text))?.[1] ?? '')) return true;
  // "the header and the charts are empty": one subject.
  if (formOf(piece) !== 'phrase')
    return (
      previous.form === 'phrase' && formOf(piece) === 'statement' && /^and /i.test(piece) && !OWN_SUBJECT.test(bare)
    );
  // A bare phrase is one more item of a list, unless it is a whole thing of its own.
  if (previous.form === 'phrase') return /^[\w-]+$/.test(bare);
  return !ARTICLE.test(bare) || (previous.form === 'order' && SHARED_PLACE.test(bare));
}

/** Cuts a passage where its grammar lets a new request begin. `findParts` decides whether one does. */
export function clausesOf(passage: string, listed: boolean): Clause[] {
  const clauses: Clause[] = [];
  let skipped = '';
  for (const { gap, text } of piecesOf(passage)) {
    const previous = clauses.at(-1);
    const own = withoutConnectives(text);
    if (!own.trim() || ASIDE.test(own)) {
      skipped += `${text} `;
      continue;
    }
    const isAnnounced = announcesAnother(skipped + text);
    skipped = '';
    const newSentence = !previous || /[。！？]/.test(gap) || /[.!?]$/.test(previous.text);
    if (previous && continues(previous, text, newSentence || /[;；]/.test(gap))) {
      previous.text += gap + text;
      if (ACCOMPANIES.test(own)) continue;
      previous.gist += gap + text;
      if (previous.form !== 'order' && formOf(text) !== 'phrase') previous.form = formOf(text);
      continue;
    }
    // "add a column and a translation": the second thing borrows the verb.
    const borrows =
      previous?.form === 'order' && formOf(text) === 'phrase' && ARTICLE.test(own) && !/[.!?]$/.test(previous.text);
    const verb = borrows ? /^(?:get rid of|take out|\S+) /i.exec(withoutLeadIn(previous.text))?.[0] : undefined;
    const whole = `${verb ?? ''}${own}`;
    const position =
      listed && !previous ? 'listed' : !newSentence ? 'within' : isAnnounced ? 'announced' : 'new sentence';
    clauses.push({
      text: whole,
      gist: whole,
      form: verb ? 'order' : formOf(text),
      position,
      joinedByAnd: isAnnounced,
      isPolite: /^please /i.test(text),
    });
  }
  return clauses;
}
