import { unique } from '../../base/common/collections.js';
import { applyEdits, type Edit, insertBlock, insertLines } from '../../base/markdown/edit.js';
import type { Item } from '../../base/markdown/fields.js';
import { cutsOf, ownLines, type Range, removal } from './edit-spans.js';
import { formatRule } from './format.js';
import type { DecisionRule, Nature } from './model.js';
import { ARROW, parseTaxonomy } from './parse.js';

const TERMS_IN_A_RULE = 4;
const REMARK = /\s[(—–]/;

/** A rule's line in the text: what stands before its first arrow, and after its last. */
interface RuleSite {
  index: number;
  rule: DecisionRule;
  item: Item;
  terms: Range;
  target: Range;
}

/** Last first, so that editing one leaves the places of the others as they are. */
function rulesFor(text: string, id: string): RuleSite[] {
  const { decisionTree, source } = parseTaxonomy(text);
  const sites = source.rules.flatMap((item, index) => {
    const rule = decisionTree[index];
    if (rule?.nature !== id) return [];
    const { start, end } = ownLines(text, item);
    const line = text.slice(start, end).trimEnd();
    const parts = line.split(ARROW);
    const terms = { start: start + item.marker.length, end: start + (parts[0] ?? '').trimEnd().length };
    const target = { start: start + line.length - (parts.at(-1) ?? '').trimStart().length, end: start + line.length };
    return [{ index, rule, item, terms, target }];
  });
  return sites.reverse();
}

const termsText = (terms: string[]): string => (formatRule({ terms, nature: '' }, []).split(ARROW)[0] ?? '').trim();

/** A nature without signals gets no line, and nor does a file that keeps no tree. */
export function addRule(text: string, nature: Nature): string {
  const { source } = parseTaxonomy(text);
  const terms = nature.signals.slice(0, TERMS_IN_A_RULE);
  if (!source.tree || !termsText(terms)) return text;
  const rule = formatRule({ terms, nature: nature.id }, [nature]);
  const last = source.rules.at(-1);
  if (!last) {
    const intro = source.tree.lines.findLast((line) => line.text.trim());
    return applyEdits(text, [insertBlock(text, intro?.end ?? source.tree.bodyStart, `1. ${rule}`)]);
  }
  const marker = last.marker.replace(/\d+/, (number) => String(Number(number) + 1));
  const arrow = ARROW.exec(last.text)?.[0] ?? '→';
  return applyEdits(text, [insertLines(text, last.end, `${marker}${rule.replace('→', arrow)}\n`)]);
}

/** A tree that counted from 1 without a gap in `before` does so again. Any other numbering is the user's. */
function renumbered(text: string, before: string): string {
  const counts = ({ marker }: Item, i: number): boolean => Number.parseInt(marker, 10) === i + 1;
  if (!parseTaxonomy(before).source.rules.every(counts)) return text;
  const edits = parseTaxonomy(text).source.rules.map(({ start, marker }, i) => ({
    start,
    end: start + marker.length,
    text: marker.replace(/\d+/, String(i + 1)),
  }));
  return applyEdits(text, edits);
}

export function removeRules(text: string, id: string): string {
  const edits = rulesFor(text, id).map(({ item }) => removal(text, item));
  return renumbered(applyEdits(text, edits), text);
}

/** Folds into one the nature's lines that only repeat its signals, as generated ones do. */
export function foldRules(text: string, nature: Nature): string {
  const isGenerated = ({ rule, item, terms, target }: RuleSite): boolean =>
    item.children.length === 0 &&
    rule.terms.every((term) => nature.signals.includes(term)) &&
    text.slice(terms.start, target.end) === formatRule(rule, [nature]);
  const sites = rulesFor(text, nature.id).filter(isGenerated).reverse();
  const [first, ...later] = sites;
  if (!first || later.length === 0) return text;
  const terms = termsText(unique(sites.flatMap(({ rule }) => rule.terms)));
  const edits = [{ ...first.terms, text: terms }, ...later.map(({ item }) => removal(text, item))];
  return renumbered(applyEdits(text, edits), text);
}

/** Points the rules of `from` at `to`, keeping their marks and remarks. */
export function retargetRules(text: string, from: Nature, to: Nature): string {
  const edits = rulesFor(text, from.id).map(({ target }): Edit => {
    const [, marks = '', rest = ''] = /^([*_`]*)(.*)$/s.exec(text.slice(target.start, target.end)) ?? [];
    // Any spelling but the exact name runs up to the remark, inside its marks.
    const old = rest.startsWith(from.name) ? from.name : (rest.split(REMARK)[0] ?? '').replace(/[*_`.]+$/, '');
    // Before a remark, a name that holds a bracket or a dash would be cut short; its id is not.
    const fresh = REMARK.test(to.name) && REMARK.test(rest.slice(old.length)) ? to.id : to.name;
    const start = target.start + marks.length;
    return { start, end: start + old.length, text: fresh };
  });
  return applyEdits(text, edits);
}

/** Adds a new signal to the nature's first rule, unless a person has written that rule with words of their own. */
export function addTerm(text: string, nature: Nature, signal: string): string {
  const sites = rulesFor(text, nature.id);
  const first = sites.at(-1);
  const isGenerated =
    first?.rule.terms.every((term) => nature.signals.includes(term)) &&
    text.slice(first.terms.start, first.terms.end) === termsText(first.rule.terms);
  const isThere = sites.some(({ rule }) => rule.terms.some((term) => term.toLowerCase() === signal.toLowerCase()));
  if (!first || !isGenerated || isThere) return text;
  return applyEdits(text, [{ ...first.terms, text: termsText([...first.rule.terms, signal]) }]);
}

/** Takes a signal that the nature has lost out of its rules. A rule left with no word gets those that remain. */
export function dropTerm(text: string, nature: Nature, signal: string): string {
  let edited = text;
  for (const { index, rule, item, terms } of rulesFor(text, nature.id)) {
    const typed = rule.terms.find((term) => term.toLowerCase() === signal.toLowerCase());
    if (!typed) continue;
    const others = rule.terms.filter((term) => term !== typed);
    const wanted = termsText(others.length > 0 ? others : nature.signals.slice(0, TERMS_IN_A_RULE));
    const cut = cutsOf(edited, terms, typed)
      .map((edit) => applyEdits(edited, [edit]))
      .find((result) => termsText(parseTaxonomy(result).decisionTree[index]?.terms ?? []) === wanted);
    edited = cut ?? applyEdits(edited, [wanted ? { ...terms, text: wanted } : removal(edited, item)]);
  }
  return renumbered(edited, text);
}
