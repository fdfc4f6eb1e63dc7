import type { Nature, Taxonomy } from '../../knowledge/taxonomy/model.js';

/** What usually has to come first, and what describes the result and so comes last. Other work lies between. */
const FIRST = [/\b(remov|delet|clean)|删除/i, /\b(dependenc|upgrade)|依赖/i, /\b(migrat|schema)|数据库/i];
const LAST = [
  /\b(translat|locali[sz]|i18n)|翻译/i,
  /\b(tests?|testing)\b|测试/i,
  /\bdoc(s|umentation)?\b|文档/i,
  /\brelease|发布/i,
];

function stageOf({ name }: Nature): number {
  const early = FIRST.findIndex((pattern) => pattern.test(name));
  return early >= 0 ? early - FIRST.length : LAST.findIndex((pattern) => pattern.test(name)) + 1;
}

/** Every nature that goes before this one, also by way of natures that are not in the plan. */
function predecessors(id: string, natures: Map<string, Nature>): Set<string> {
  const found = new Set(natures.get(id)?.after);
  for (const earlier of found) for (const next of natures.get(earlier)?.after ?? []) found.add(next);
  return found;
}

/**
 * The order of work: the taxonomy's After lines decide. Where they are silent, removals and groundwork go first and
 * what describes the result last; the given order settles the rest, and any cycle.
 */
export function orderNatures(ids: string[], taxonomy: Pick<Taxonomy, 'natures'>): string[] {
  const natures = new Map(taxonomy.natures.map((nature) => [nature.id, nature]));
  const rank = (id: string): number => {
    const nature = natures.get(id);
    return nature ? stageOf(nature) : 0;
  };
  const staged = ids.toSorted((a, b) => rank(a) - rank(b));
  return followAfter(staged, natures);
}

/** The given order, changed only as far as the After lines demand. */
function followAfter(ids: string[], natures: Map<string, Nature>): string[] {
  const waiting = [...new Set(ids)];
  const isReady = (id: string): boolean => {
    const earlier = predecessors(id, natures);
    return !waiting.some((other) => other !== id && earlier.has(other));
  };
  const ordered: string[] = [];
  while (waiting.length > 0) ordered.push(...waiting.splice(Math.max(waiting.findIndex(isReady), 0), 1));
  return ordered;
}
