import { applyEdits, insertLines } from "../markdown/edit.js";
import { cutsOf, insertBlock, ownLines, removal } from "./edit-spans.js";
import { formatRule } from "./format.js";
import { ARROW, parseTaxonomy } from "./parse.js";
const TERMS_IN_A_RULE = 4;
const REMARK = /\s[(—–]/;
function rulesFor(text, id) {
  const { decisionTree, source } = parseTaxonomy(text);
  const sites = source.rules.flatMap((item, index) => {
    const rule = decisionTree[index];
    if (rule?.nature !== id) return [];
    const { start, end } = ownLines(text, item);
    const line = text.slice(start, end).trimEnd();
    const parts = line.split(ARROW);
    const terms = { start: start + item.marker.length, end: start + (parts[0] ?? "").trimEnd().length };
    const target = { start: start + line.length - (parts.at(-1) ?? "").trimStart().length, end: start + line.length };
    return [{ index, rule, item, terms, target }];
  });
  return sites.reverse();
}
const termsText = (terms) => (formatRule({ terms, nature: "" }, []).split(ARROW)[0] ?? "").trim();
function addRule(text, nature) {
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
  const arrow = ARROW.exec(last.text)?.[0] ?? "→";
  return applyEdits(text, [insertLines(text, last.end, `${marker}${rule.replace("→", arrow)}
`)]);
}
function removeRules(text, id) {
  return applyEdits(
    text,
    rulesFor(text, id).map(({ item }) => removal(text, item))
  );
}
function retargetRules(text, from, to) {
  const edits = rulesFor(text, from.id).map(({ target }) => {
    const [, marks = "", rest = ""] = /^([*_`]*)(.*)$/s.exec(text.slice(target.start, target.end)) ?? [];
    const old = rest.startsWith(from.name) ? from.name : (rest.split(REMARK)[0] ?? "").replace(/[*_`.]+$/, "");
    const fresh = REMARK.test(to.name) && REMARK.test(rest.slice(old.length)) ? to.id : to.name;
    const start = target.start + marks.length;
    return { start, end: start + old.length, text: fresh };
  });
  return applyEdits(text, edits);
}
function dropTerm(text, nature, signal) {
  let edited = text;
  for (const { index, rule, item, terms } of rulesFor(text, nature.id)) {
    const typed = rule.terms.find((term) => term.toLowerCase() === signal.toLowerCase());
    if (!typed) continue;
    const others = rule.terms.filter((term) => term !== typed);
    const wanted = termsText(others.length > 0 ? others : nature.signals.slice(0, TERMS_IN_A_RULE));
    const cut = cutsOf(edited, terms, typed).map((edit) => applyEdits(edited, [edit])).find((result) => termsText(parseTaxonomy(result).decisionTree[index]?.terms ?? []) === wanted);
    edited = cut ?? applyEdits(edited, [wanted ? { ...terms, text: wanted } : removal(edited, item)]);
  }
  return edited;
}
export {
  addRule,
  dropTerm,
  removeRules,
  retargetRules
};
