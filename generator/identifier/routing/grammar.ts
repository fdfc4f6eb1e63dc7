// The little English and Chinese grammar that tells an order from a statement, and a new request from a detail.

/** Verbs that ask for work on a project. */
const VERBS =
  `accept add adjust allow attach avoid bring build bump cache change clean convert correct create cut delete
  deprecate disable display document drop embed enable ensure export expose extend extract fill fix get give
  handle hide hook implement import improve include increase inline insert introduce kill let limit localize lower
  make mention merge migrate move optimize pin populate port prevent put raise reduce refactor release remove
  rename repair replace restore restyle revert rewrite set shorten show simplify sort speed split stop strip
  support switch take teach translate turn tweak update upgrade validate wire write`.split(/\s+/);
/** Verbs that say what the program should do next, as in "catch the timeout and return an error". */
const BEHAVIOUR =
  /^(return|throw|raise an?|log|warn|print|exit|fail|abort|retry|skip|fall back|default|keep|continue|use|pass|send|store|save|redirect|report|tell|ask|call|reject|ignore|treat|only|otherwise)\b/i;
/** Bringing tests or documents up to date belongs to the change that outdated them. */
const FOLLOWS_UP = /^(update|adjust) .*\b(readme|docs?|documentation|tests?|changelog)\b/i;
const CHINESE_VERBS = '新增|添加|增加|删除|移除|去掉|修复|修改|优化|升级|更新|支持|重构|翻译|调整|实现|把|给';
const ADDITIVE = `also|plus|separately|additionally|unrelated(?:ly)?|finally|lastly|afterwards|after that|btw|by the way|while you['’]re (?:at it|there)|one more thing`;
const CONNECTIVES = `(?:(?:${ADDITIVE}|and|but|then|first|next|oh|ok(?:ay)?|please|just)[,:]? |并且?|然后|同时|另外|还要|以及|再|请|顺便)*`;
const WISH = `(?:(?:can|could|would) (?:you|we) |(?:i|we)(?: also)?(?:['’]d(?: also)? like| want| need| should)(?: you)?(?: to)? |let['’]s |need to )?(?:also |please )?`;
const OPENING = new RegExp(`^${CONNECTIVES}`, 'i');
const LEAD_IN = new RegExp(`^${CONNECTIVES}${WISH}`, 'i');
const ANNOUNCES_ANOTHER = new RegExp(`\\b(?:${ADDITIVE}|and|then)\\b|另外|还要|顺便|然后`, 'i');
const FINITE_VERB =
  /\b(is|are|was|were|has|have|do|does|did|can|will|should|must|needs?|looks?|seems?|breaks?|broke|fails?|crashes|shows?|works?|throws?|returns?|gets?|overflows?)\b|\w['’](t|re|ve|ll|m)\b|\b(it|that|there)['’]s\b/i;
/** "update" is a noun in "update script is slow". */
const KNOWN_ORDER = new RegExp(`^(?:(?:${VERBS.join('|')}) (?!is |are |fails |does)|${CHINESE_VERBS})`, 'i');
const NOT_VERBS =
  'about|across|after|all|among|and|are|around|as|at|before|behind|below|between|both|but|by|even|for|from|half|have|how|if|in|inside|into|like|maybe|not|now|of|on|once|only|or|over|since|so|still|than|that|through|to|today|under|until|via|what|when|where|whether|which|while|why|with|within|without|yet';
/** Any other verb shows by the article after it: "shorten the timeout". */
const OTHER_ORDER = new RegExp(
  `^(?!(?:${NOT_VERBS}) )[a-z]{2,20}(?<![^s]s|[^e]ed|ing|[^p]ly) (?:(?:up|down|out|off) )?(?:the|an?|all|our|my|every) `,
  'i',
);
/** Words that only make sense with what was said before. "That" counts only where it cannot open a relative clause. */
const REFERS_BACK =
  /\b(it|its|them|their|they|this|these|those|there|the (same|new|old|result\w*|former|latter)|accordingly|instead|if so|(to|in|for|of|on|with|from) that)\b|^\w+ that\b|它|其/i;

export type Form = 'order' | 'statement' | 'phrase';

/** A clause without "and then". */
export const withoutConnectives = (text: string): string => text.replace(OPENING, '');

/** A clause from its verb on, without "and then could you please". */
export const withoutLeadIn = (text: string): string => text.replace(LEAD_IN, '');

export const isOrderVerb = (words: string): boolean => KNOWN_ORDER.test(`${words} `);

/** A wish, or an order whose verb is known to ask for work. Another verb may as well say what the program should do. */
export const asksForWork = (text: string): boolean =>
  withoutLeadIn(text) !== withoutConnectives(text) || KNOWN_ORDER.test(withoutLeadIn(text));

export function formOf(text: string): Form {
  const rest = withoutLeadIn(text);
  if (asksForWork(text)) return 'order';
  if (FINITE_VERB.test(text.replace(/ (that|which|when|so|if) .*/, ''))) return 'statement';
  return OTHER_ORDER.test(rest) ? 'order' : FINITE_VERB.test(text) ? 'statement' : 'phrase';
}

/** Whether a sentence opens with "also", "and" or the like, and so adds a request instead of explaining the last. */
export const announcesAnother = (text: string): boolean => ANNOUNCES_ANOTHER.test(LEAD_IN.exec(text)?.[0] ?? '');

/** Whether a clause cannot be understood alone. After "so" or "which", a pronoun may mean something in the clause itself. */
export function dependsOnEarlier(text: string): boolean {
  const rest = withoutLeadIn(text);
  return (
    BEHAVIOUR.test(rest) ||
    FOLLOWS_UP.test(rest) ||
    REFERS_BACK.test(rest.replace(/(?<=(?:\S+ ){3})(so|because|which|that|since) .*/, ''))
  );
}
