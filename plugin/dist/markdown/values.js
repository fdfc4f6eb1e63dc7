const CLOSERS = {
  '"': '"”“',
  "“": '”"“',
  "„": "“”",
  "«": "»",
  "「": "」",
  "'": "'’",
  "‘": "’'",
  "`": "`"
};
const SEPARATOR = /[,;，；、]/;
const isNone = (value) => /^(|none|n\/a|no|nothing|[-–—]|\(none\))\.?$/i.test(value.trim());
function closingQuote(value, start) {
  const closers = CLOSERS[value[start] ?? ""];
  for (let at = start + 1; closers && at < value.length; at++) {
    if (closers.includes(value[at] ?? "") && !/[\p{L}\p{N}]/u.test(value[at + 1] ?? "")) return at;
  }
  return -1;
}
const splitList = (value) => splitOn(value, SEPARATOR);
function splitOn(value, separator) {
  if (isNone(value)) return [];
  const entries = [];
  const sticky = new RegExp(separator, "y");
  const separatorAt = (at) => Object.assign(sticky, { lastIndex: at }).test(value);
  let [bare, depth, afterQuote, unclosed] = ["", 0, false, ""];
  const flush = () => {
    if (!afterQuote) entries.push(bare.trim());
    [bare, depth, afterQuote] = ["", 0, false];
  };
  for (let at = 0; at < value.length; at++) {
    const character = value[at] ?? "";
    const opens = character in CLOSERS && !unclosed.includes(character) && (afterQuote ? depth === 0 : !bare);
    const close = opens ? closingQuote(value, at) : -1;
    if (opens && close < 0) unclosed += character;
    if (close > 0) {
      entries.push(value.slice(at + 1, close).trim());
      [at, afterQuote] = [close, true];
    } else if (depth === 0 && separatorAt(at)) flush();
    else {
      if ("{([".includes(character)) depth++;
      if ("})]".includes(character) && depth > 0) depth--;
      if (bare || character.trim()) bare += character;
    }
  }
  flush();
  return entries.filter(Boolean);
}
const listOf = (field) => [field.value, ...field.children.map(({ text }) => text)].flatMap(splitList);
const sentencesOf = (field) => [field.value, ...field.children.map(({ text }) => text)].filter((text) => !isNone(text));
function commandsOf(field) {
  return sentencesOf(field).flatMap((text) => {
    const spans = [...text.matchAll(/(?<!`)(`{1,4})(?!`)(.+?)(?<!`)\1(?!`)/g)].map((span) => (span[2] ?? "").trim());
    return spans.length > 0 ? spans : [text];
  });
}
function codeSpan(text) {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const [fence, pad] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return `${fence}${pad}${text}${pad}${fence}`;
}
function quoted(text, preferred = '"') {
  const pairs = [preferred + preferred, '""', "``", "«»", "「」"];
  const [open, close] = pairs.find((pair) => ![...CLOSERS[pair[0] ?? ""] ?? ""].some((mark) => text.includes(mark))) ?? '""';
  return `${open}${text}${close}`;
}
export {
  codeSpan,
  commandsOf,
  isNone,
  listOf,
  quoted,
  sentencesOf,
  splitList,
  splitOn
};
