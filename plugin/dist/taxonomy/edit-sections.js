import { applyEdits, insertLines } from "../markdown/edit.js";
import { splitLines } from "../markdown/outline.js";
import { kebabCase, toLf } from "../project/text.js";
import { insertBlock, removal, removeBlock, replacementsOf } from "./edit-spans.js";
import { FIELD_KEYS } from "./nature.js";
import { parseTaxonomy } from "./parse.js";
const DIVIDER = /^\s*([-*_=])\1{2,}\s*$/;
const FENCE = /^\s*(```|~~~)/;
function placeOf({ source }, id) {
  const place = source.natures.get(id);
  if (!place) throw new Error(`No section for the nature ${id}`);
  return place;
}
function blockOf(text, { source }, section) {
  const others = [...source.natures.values(), ...source.categories].map((part) => part.section);
  const later = source.sections.slice(source.sections.indexOf(section) + 1);
  const next = later.find((other) => other.depth <= section.depth || other === source.tree || others.includes(other));
  const last = (next ? later[later.indexOf(next) - 1] : later.at(-1)) ?? section;
  const typed = (line) => text.slice(line.start, line.end);
  const content = last.lines.findLastIndex(
    (line) => FENCE.test(typed(line)) || line.text.trim() && !DIVIDER.test(line.text)
  );
  const gap = last.lines.slice(content + 1).find((line) => !typed(line).trim());
  return { start: section.start, end: gap?.start ?? last.end };
}
const sameCategory = (a, b) => kebabCase(a) === kebabCase(b);
function insertSection(text, category, lines) {
  const taxonomy = parseTaxonomy(text);
  const { natures, source } = taxonomy;
  const sectionOf = (nature) => nature && placeOf(taxonomy, nature.id).section;
  const insert = (offset2, depth2, above = "") => applyEdits(text, [insertBlock(text, offset2, above + toLf(lines).replace(/^ *#+/, "#".repeat(depth2)))]);
  const sibling = sectionOf(natures.findLast((nature) => sameCategory(nature.category, category)));
  if (sibling) return insert(blockOf(text, taxonomy, sibling).end, sibling.depth);
  const empty = source.categories.find(({ name }) => sameCategory(name, category))?.section;
  if (empty) return insert(blockOf(text, taxonomy, empty).end, empty.depth + 1);
  const last = sectionOf(natures.at(-1));
  const depth = source.categories[0]?.section.depth ?? 2;
  const offset = last ? blockOf(text, taxonomy, last).end : source.tree?.start ?? text.length;
  return insert(offset, depth + 1, `${"#".repeat(depth)} Category: ${category}

`);
}
function cutSection(text, id) {
  const taxonomy = parseTaxonomy(text);
  const block = blockOf(text, taxonomy, placeOf(taxonomy, id).section);
  const { category } = taxonomy.natures.find((nature) => nature.id === id) ?? {};
  const alone = taxonomy.natures.filter((nature) => nature.category === category).length === 1;
  const heading = taxonomy.source.categories.findLast(({ section }) => section.start < block.start);
  const bare = alone && heading && heading.name === category && !text.slice(heading.section.bodyStart, block.start).trim();
  const cut = removeBlock(text, { start: bare ? heading.section.start : block.start, end: block.end });
  return { rest: applyEdits(text, [cut]), lines: text.slice(block.start, block.end) };
}
function carryRemarks(text, from, to) {
  const taxonomy = parseTaxonomy(text);
  const { section, fields } = placeOf(taxonomy, from);
  const known = fields.filter(({ key }) => FIELD_KEYS.includes(key)).flatMap((field) => [field, ...field.children]);
  const upToEnd = text.slice(0, blockOf(text, taxonomy, section).end);
  const cuts = known.map((item) => removal(text, item));
  const remarks = toLf(applyEdits(upToEnd, cuts).slice(section.bodyStart)).trimEnd();
  if (!remarks) return text;
  const { end } = blockOf(text, taxonomy, placeOf(taxonomy, to).section);
  const gap = /^(\n|[-*+] |<!--)/.test(remarks) ? "" : "\n";
  return applyEdits(text, [insertLines(text, end, `${gap}${remarks}
`)]);
}
function retitleSection(text, nature, name) {
  const { start, bodyStart } = placeOf(parseTaxonomy(text), nature.id).section;
  const end = start + (splitLines(text.slice(start, bodyStart))[0]?.text.length ?? 0);
  return applyEdits(text, replacementsOf(text, { start, end }, nature.name, name).slice(0, 1));
}
function setHeader(text, label, value) {
  const lines = splitLines(text);
  const comment = value === void 0 ? "" : `<!-- ${label}: ${value} -->
`;
  const old = lines.find((line) => new RegExp(`^\\s*<!--\\s*${label}:[^>]*-->\\s*$`, "i").test(line.text));
  if (old) return applyEdits(text, [{ start: old.start, end: old.end, text: comment }]);
  if (!comment) return text;
  const title = parseTaxonomy(text).source.sections.find(({ depth }) => depth === 1)?.line ?? 0;
  const below = lines.slice(title).find((line) => !/^\s*<!--.*-->\s*$/.test(line.text));
  return applyEdits(text, [insertLines(text, below?.start ?? text.length, comment)]);
}
export {
  carryRemarks,
  cutSection,
  insertSection,
  retitleSection,
  sameCategory,
  setHeader
};
