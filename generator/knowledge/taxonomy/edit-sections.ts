import { kebabCase, toLf } from '../../base/common/text.js';
import { applyEdits, insertBlock, insertLines, removeBlock } from '../../base/markdown/edit.js';
import { type Section, splitLines } from '../../base/markdown/outline.js';
import { type Range, removal, replacementsOf } from './edit-spans.js';
import type { Nature } from './model.js';
import { FIELD_KEYS } from './nature.js';
import { type ParsedTaxonomy, parseTaxonomy } from './parse.js';

const DIVIDER = /^\s*([-*_=])\1{2,}\s*$/;

function placeOf({ source }: ParsedTaxonomy, id: string): NonNullable<ReturnType<typeof source.natures.get>> {
  const place = source.natures.get(id);
  if (!place) throw new Error(`No section for the nature ${id}`);
  return place;
}

/** A section with its subsections. Comments and dividers that a blank line sets off at its end belong to what follows. */
function blockOf(text: string, { source }: ParsedTaxonomy, section: Section): Range {
  const others = [...source.natures.values(), ...source.categories].map((part) => part.section);
  const later = source.sections.slice(source.sections.indexOf(section) + 1);
  const next = later.find((other) => other.depth <= section.depth || other === source.tree || others.includes(other));
  const last = (next ? later[later.indexOf(next) - 1] : later.at(-1)) ?? section;
  const typed = (line: Range): string => text.slice(line.start, line.end);
  const content = last.lines.findLastIndex((line) => line.isFence || (line.text.trim() && !DIVIDER.test(line.text)));
  const gap = last.lines.slice(content + 1).find((line) => !typed(line).trim());
  return { start: section.start, end: gap?.start ?? last.end };
}

export const sameCategory = (a: string, b: string): boolean => kebabCase(a) === kebabCase(b);

/** Puts a nature's lines last in its category, which is created if need be. Its heading takes its neighbours' depth. */
export function insertSection(text: string, category: string, lines: string): string {
  const taxonomy = parseTaxonomy(text);
  const { natures, source } = taxonomy;
  const sectionOf = (nature?: Nature): Section | undefined => nature && placeOf(taxonomy, nature.id).section;
  const insert = (offset: number, depth: number, above: string = ''): string =>
    applyEdits(text, [insertBlock(text, offset, above + toLf(lines).replace(/^ *#+/, '#'.repeat(depth)))]);

  const sibling = sectionOf(natures.findLast((nature) => sameCategory(nature.category, category)));
  if (sibling) return insert(blockOf(text, taxonomy, sibling).end, sibling.depth);
  const empty = source.categories.find(({ name }) => sameCategory(name, category))?.section;
  if (empty) return insert(blockOf(text, taxonomy, empty).end, empty.depth + 1);
  const last = sectionOf(natures.at(-1));
  const depth = source.categories[0]?.section.depth ?? 2;
  const offset = last ? blockOf(text, taxonomy, last).end : (source.tree?.start ?? text.length);
  return insert(offset, depth + 1, `${'#'.repeat(depth)} Category: ${category}\n\n`);
}

/** The text without a nature's lines, and those lines. A category's heading goes too once nothing is under it. */
export function cutSection(text: string, id: string): { rest: string; lines: string } {
  const taxonomy = parseTaxonomy(text);
  const block = blockOf(text, taxonomy, placeOf(taxonomy, id).section);
  const { category } = taxonomy.natures.find((nature) => nature.id === id) ?? {};
  const alone = taxonomy.natures.filter((nature) => nature.category === category).length === 1;
  const heading = taxonomy.source.categories.findLast(({ section }) => section.start < block.start);
  const bare =
    alone && heading && heading.name === category && !text.slice(heading.section.bodyStart, block.start).trim();
  const cut = removeBlock(text, { start: bare ? heading.section.start : block.start, end: block.end });
  return { rest: applyEdits(text, [cut]), lines: text.slice(block.start, block.end) };
}

/** Copies what the user wrote under `from` beside its known fields (comments, prose, other fields) to `to`. */
export function carryRemarks(text: string, from: string, to: string): string {
  const taxonomy = parseTaxonomy(text);
  const { section, fields } = placeOf(taxonomy, from);
  const known = fields.filter(({ key }) => FIELD_KEYS.includes(key)).flatMap((field) => [field, ...field.children]);
  const upToEnd = text.slice(0, blockOf(text, taxonomy, section).end);
  const cuts = known.map((item) => removal(text, item));
  const remarks = toLf(applyEdits(upToEnd, cuts).slice(section.bodyStart)).trimEnd();
  if (!remarks) return text;
  const { end } = blockOf(text, taxonomy, placeOf(taxonomy, to).section);
  // Prose right below a field would read as more of that field.
  const gap = /^(\n|[-*+] |<!--)/.test(remarks) ? '' : '\n';
  return applyEdits(text, [insertLines(text, end, `${gap}${remarks}\n`)]);
}

export function retitleSection(text: string, nature: Nature, name: string): string {
  const { start, bodyStart } = placeOf(parseTaxonomy(text), nature.id).section;
  const end = start + (splitLines(text.slice(start, bodyStart))[0]?.text.length ?? 0);
  return applyEdits(text, replacementsOf(text, { start, end }, nature.name, name).slice(0, 1));
}

/** Sets or, with no value, removes a `<!-- Label: value -->` line. A new one goes below the file's opening comments. */
export function setHeader(text: string, label: string, value?: string): string {
  const lines = splitLines(text);
  const comment = value === undefined ? '' : `<!-- ${label}: ${value} -->\n`;
  const old = lines.find((line) => new RegExp(`^\\s*<!--\\s*${label}:[^>]*-->\\s*$`, 'i').test(line.text));
  if (old) return applyEdits(text, [{ start: old.start, end: old.end, text: comment }]);
  if (!comment) return text;
  const title = parseTaxonomy(text).source.sections.find(({ depth }) => depth === 1)?.line ?? 0;
  const below = lines.slice(title).find((line) => !/^\s*<!--.*-->\s*$/.test(line.text));
  return applyEdits(text, [insertLines(text, below?.start ?? text.length, comment)]);
}
