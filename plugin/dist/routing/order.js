const FIRST = [/\b(remov|delet|excis|clean)|删除/i, /\b(dependenc|upgrade)|依赖/i, /\b(migrat|schema)|数据库/i];
const LAST = [
  /\b(translat|locali[sz]|i18n)|翻译/i,
  /\b(tests?|testing)\b|测试/i,
  /\bdoc(s|umentation)?\b|文档/i,
  /\brelease|发布/i
];
function stageOf({ name }) {
  const early = FIRST.findIndex((pattern) => pattern.test(name));
  return early >= 0 ? early - FIRST.length : LAST.findIndex((pattern) => pattern.test(name)) + 1;
}
function predecessors(id, natures) {
  const found = new Set(natures.get(id)?.after);
  for (const earlier of found) for (const next of natures.get(earlier)?.after ?? []) found.add(next);
  return found;
}
function orderNatures(ids, taxonomy) {
  const natures = new Map(taxonomy.natures.map((nature) => [nature.id, nature]));
  const rank = (id) => {
    const nature = natures.get(id);
    return nature ? stageOf(nature) : 0;
  };
  return followAfter(
    ids.toSorted((a, b) => rank(a) - rank(b)),
    taxonomy
  );
}
function followAfter(ids, taxonomy) {
  const natures = new Map(taxonomy.natures.map((nature) => [nature.id, nature]));
  const waiting = [...new Set(ids)];
  const isReady = (id) => {
    const earlier = predecessors(id, natures);
    return !waiting.some((other) => other !== id && earlier.has(other));
  };
  const ordered = [];
  while (waiting.length > 0) ordered.push(...waiting.splice(Math.max(waiting.findIndex(isReady), 0), 1));
  return ordered;
}
export {
  orderNatures
};
