const VERBS = `add adjust allow attach bring build bump change clean convert correct create delete deprecate disable document
  drop embed enable ensure expose extend extract fill fix get handle hide hook implement improve increase inline insert
  introduce kill let localize make migrate move optimize populate port put reduce refactor release remove rename repair
  replace restore restyle revert rewrite set show simplify speed split stop strip support switch take translate tweak
  update upgrade wire write`.split(/\s+/);
const CHINESE_VERBS = "新增|添加|增加|删除|移除|去掉|修复|修改|优化|升级|更新|支持|重构|翻译|调整|实现|把|给";
const CONNECTIVES = `(?:(?:and|but|also|then|plus|first|next|finally|lastly|afterwards|after that|oh|please|just|while you['’]re (?:at it|there)),? |并且?|然后|同时|另外|还要|以及|再|请|顺便)*`;
const WISH = `(?:(?:can|could|would) (?:you|we) |(?:i|we)(?: also)?(?:['’]d like| want| need| should| have)(?: you)?(?: to)? |let['’]s |need to )?(?:also |please )?`;
const OPENING = new RegExp(`^${CONNECTIVES}`, "i");
const LEAD_IN = new RegExp(`^${CONNECTIVES}${WISH}`, "i");
const FINITE_VERB = /\b(is|are|was|were|has|have|do|does|did|can|will|should|must|needs?|looks?|seems?|breaks?|broke|fails?|crashes|shows?|works?|throws?|returns?|gets?|overflows?)\b|n['’]t\b|\b(it|that|there)['’]s\b/i;
const ORDER = new RegExp(`^(?:(?:${VERBS.join("|")}) (?!is |are )|${CHINESE_VERBS})`, "i");
const BOUNDARY = /((?<=[.!?])(?<!\b(?:e\.g|i\.e|etc|vs)\.)\s+|[;；。！？]\s*|[,，]\s*(?!\d)|\s(?<!\b(?:and|but) )(?=(?:and|then|plus|but) )|\s[&+]\s|(?=并且|然后|同时|另外|并(?:新增|添加|删除|修复|升级|更新)))/i;
const QUOTED = /`[^`]{1,200}`|"[^"]{1,200}"|“[^”]{1,200}”|\([^()]{1,200}\)/g;
const SETS_THE_SCENE = /^(when(ever)?|starting|if|after|before|while|once|since|in|on|for|as)\b/i;
const EXPLAINS = /^(which|because|so|since|as|e\.g|i\.e|like|such as|including|especially|otherwise|instead|not|with|using|where)\b/i;
const ACCOMPANIES = /^((add|write|update|include|fix|adjust) )?((its|their|the|a|some|any|new|unit|matching|related|relevant|corresponding) )*(tests?|specs?|test cases?|docs|documentation|readme|changelog( entry)?)( (for|of|covering) (it|them|this|that)| accordingly| too| as well| to match)?[.!]?$|^(test|document|mention|cover) (it|them|this|that)[.!]?$|^(make sure|ensure|verify|check) /i;
const REFERS_BACK = /^(\w+|get rid of|take) (it|them|this|that)( (out|off|up|too|please|instead|entirely))?[.!?]?$/i;
const ARTICLE = /^(an?|the|that|this|those|my|our) /i;
const SHARED_PLACE = / (in|of|inside|from|to|for) (the |our |my )?\S+( \S+)?[.!]?$/i;
const withoutLeadIn = (text) => text.replace(LEAD_IN, "");
const isOrderVerb = (words) => ORDER.test(`${words} `);
function formOf(text) {
  const wished = LEAD_IN.exec(text)?.[0] !== OPENING.exec(text)?.[0];
  if (wished || ORDER.test(withoutLeadIn(text))) return "order";
  return FINITE_VERB.test(text) ? "statement" : "phrase";
}
function piecesOf(passage) {
  const parts = passage.replace(QUOTED, (quoted) => "_".repeat(quoted.length)).split(BOUNDARY);
  let at = 0;
  const take = (part = "") => {
    at += part.length;
    return passage.slice(at - part.length, at);
  };
  return parts.flatMap((part, i) => i % 2 === 0 ? [{ gap: take(parts[i - 1]), text: take(part) }] : []);
}
function continues(previous, piece, newSentence) {
  const bare = piece.replace(OPENING, "");
  if (ACCOMPANIES.test(bare) || EXPLAINS.test(bare)) return true;
  if (previous.form !== "order" && REFERS_BACK.test(withoutLeadIn(piece))) return true;
  if (newSentence) return false;
  if (SETS_THE_SCENE.test(previous.text) && !/[,，]/.test(previous.text)) return true;
  if (VERBS.includes(withoutLeadIn(previous.text).toLowerCase())) return true;
  if (formOf(piece) !== "phrase")
    return previous.form === "phrase" && formOf(piece) === "statement" && /^and /i.test(piece);
  if (previous.form === "phrase") return /^[\w-]+$/.test(bare);
  return !ARTICLE.test(bare) || previous.form === "order" && SHARED_PLACE.test(bare);
}
function clausesOf(passage, listed) {
  const clauses = [];
  for (const { gap, text } of piecesOf(passage)) {
    const previous = clauses.at(-1);
    const own = text.replace(OPENING, "");
    if (!own.trim()) continue;
    if (previous && continues(previous, text, /[;；。！？]/.test(gap) || /[.!?]$/.test(previous.text))) {
      previous.text += gap + text;
      if (ACCOMPANIES.test(own)) continue;
      previous.gist += gap + text;
      if (previous.form !== "order" && formOf(text) !== "phrase") previous.form = formOf(text);
      continue;
    }
    const borrows = previous?.form === "order" && formOf(text) === "phrase" && ARTICLE.test(own) && !/[.!?]$/.test(previous.text);
    const verb = borrows ? /^(?:get rid of|take out|\S+) /i.exec(withoutLeadIn(previous.text))?.[0] : void 0;
    const whole = `${verb ?? ""}${own}`;
    clauses.push({ text: whole, gist: whole, form: verb ? "order" : formOf(text), listed });
  }
  return clauses;
}
export {
  SETS_THE_SCENE,
  clausesOf,
  isOrderVerb,
  withoutLeadIn
};
