/** A stretch of a request that may ask for something of its own. */
export interface Clause {
  text: string;
  /** Without "and its tests", which would make any change look like one to the tests. */
  gist: string;
  /** An order ("remove X"), a complaint or other statement ("X is empty"), or a bare phrase ("empty charts"). */
  form: 'order' | 'statement' | 'phrase';
  listed: boolean;
}

const VERBS =
  `add adjust allow attach bring build bump change clean convert correct create delete deprecate disable document
  drop embed enable ensure expose extend extract fill fix get handle hide hook implement improve increase inline insert
  introduce kill let localize make migrate move optimize populate port put reduce refactor release remove rename repair
  replace restore restyle revert rewrite set show simplify speed split stop strip support switch take translate tweak
  update upgrade wire write`.split(/\s+/);
const CHINESE_VERBS = '新增|添加|增加|删除|移除|去掉|修复|修改|优化|升级|更新|支持|重构|翻译|调整|实现|把|给';
const CONNECTIVES = `(?:(?:and|but|also|then|plus|first|next|finally|lastly|afterwards|after that|oh|ok(?:ay)?|btw|by the way|please|just|while you['’]re (?:at it|there)),? |并且?|然后|同时|另外|还要|以及|再|请|顺便)*`;
const WISH = `(?:(?:can|could|would) (?:you|we) |(?:i|we)(?: also)?(?:['’]d like| want| need| should| have)(?: you)?(?: to)? |let['’]s |need to )?(?:also |please )?`;
const OPENING = new RegExp(`^${CONNECTIVES}`, 'i');
const LEAD_IN = new RegExp(`^${CONNECTIVES}${WISH}`, 'i');
const FINITE_VERB =
  /\b(is|are|was|were|has|have|do|does|did|can|will|should|must|needs?|looks?|seems?|breaks?|broke|fails?|crashes|shows?|works?|throws?|returns?|gets?|overflows?)\b|\w['’](t|re|ve|ll|m)\b|\b(it|that|there)['’]s\b/i;
/** "update" is a noun in "update script is slow". */
const ORDER = new RegExp(`^(?:(?:${VERBS.join('|')}) (?!is |are )|${CHINESE_VERBS})`, 'i');

const BOUNDARY =
  /((?<=[.!?])(?<!\b(?:e\.g|i\.e|etc|vs)\.)\s+|[;；。！？]\s*|[,，]\s*(?!\d)|\s(?<!\b(?:and|but) )(?=(?:and|then|plus|but) )|\s[&+]\s|(?=并且|然后|同时|另外|并(?:新增|添加|删除|修复|升级|更新)))/i;
const QUOTED = /`[^`]{1,200}`|"[^"]{1,200}"|“[^”]{1,200}”|\([^()]{1,200}\)/g;
/** A clause that opens like this only sets the scene for the next, or explains the last. */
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

/** A clause from its verb on, without "and then could you please". */
export const withoutLeadIn = (text: string): string => text.replace(LEAD_IN, '');

export const isOrderVerb = (words: string): boolean => ORDER.test(`${words} `);

function formOf(text: string): Clause['form'] {
  const wished = LEAD_IN.exec(text)?.[0] !== OPENING.exec(text)?.[0];
  if (wished || ORDER.test(withoutLeadIn(text))) return 'order';
  return FINITE_VERB.test(text) ? 'statement' : 'phrase';
}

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
  const bare = piece.replace(OPENING, '');
  if (ACCOMPANIES.test(bare) || EXPLAINS.test(bare)) return true;
  if (previous.form !== 'order' && REFERS_BACK.test(withoutLeadIn(piece))) return true;
  if (newSentence) return false;
  if (CONDITION.test(previous.text) && !/[,，]/.test(previous.text)) return true;
  // "add and remove users": the first verb still waits for its object.
  if (VERBS.includes(withoutLeadIn(previous.text).toLowerCase())) return true;
  // "the header and the charts are empty": one subject.
  if (formOf(piece) !== 'phrase')
    return (
      previous.form === 'phrase' && formOf(piece) === 'statement' && /^and /i.test(piece) && !OWN_SUBJECT.test(bare)
    );
  // A bare phrase is one more item of a list, unless it is a whole thing of its own.
  if (previous.form === 'phrase') return /^[\w-]+$/.test(bare);
  return !ARTICLE.test(bare) || (previous.form === 'order' && SHARED_PLACE.test(bare));
}

/** Cuts a passage where its grammar lets a new request begin. Whether one does is for the natures to say. */
export function clausesOf(passage: string, listed: boolean): Clause[] {
  const clauses: Clause[] = [];
  for (const { gap, text } of piecesOf(passage)) {
    const previous = clauses.at(-1);
    const own = text.replace(OPENING, '');
    if (!own.trim() || ASIDE.test(own)) continue;
    if (previous && continues(previous, text, /[;；。！？]/.test(gap) || /[.!?]$/.test(previous.text))) {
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
    clauses.push({ text: whole, gist: whole, form: verb ? 'order' : formOf(text), listed });
  }
  return clauses;
}
