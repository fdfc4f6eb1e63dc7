import { kebabCase, shortHash } from '../../base/common/text.js';
import { applyEdits, type Edit, insertLines } from '../../base/markdown/edit.js';
import type { Field } from '../../base/markdown/fields.js';
import { isNone, listOf } from '../../base/markdown/values.js';
import { NatureError } from '../../base/project/errors.js';
import { TAXONOMY_FILE } from '../../base/project/layout.js';
import { cutsOf, removal, replacementsOf } from './edit-spans.js';
import { formatRest, formatValue } from './format.js';
import type { Nature } from './model.js';
import { FIELD_LABELS, type FieldName, fieldsNamed } from './nature.js';
import { parseTaxonomy } from './parse.js';
import { requireNature } from './store.js';

export const LIST_FIELDS = [
  'signals',
  'paths',
  'adds',
  'evidence',
  'constraints',
  'verify',
  'after',
  'protectedPaths',
] as const;
export type ListField = (typeof LIST_FIELDS)[number];

const FIELD_ORDER = Object.keys(FIELD_LABELS) as FieldName[];
const isList = (name: FieldName): name is ListField => LIST_FIELDS.some((list) => list === name);

/** One field of one nature, in the text as it is now. */
interface Site {
  text: string;
  name: FieldName;
  nature: Nature;
  natures: Nature[];
  /** The lines that give this field, and those of all the nature's fields. */
  fields: Field[];
  siblings: Field[];
}

function locate(text: string, id: string, name: FieldName): Site {
  const { natures, source } = parseTaxonomy(text);
  const siblings = source.natures.get(id)?.fields ?? [];
  return { text, name, nature: requireNature({ natures }, id), natures, siblings, fields: fieldsNamed(siblings, name) };
}

/** What the field says, in a form to compare. The order of a list means nothing. */
export function meaningOf(nature: Nature, name: FieldName): string {
  if (name === 'risk') return `${nature.risk} ${nature.riskReason}`;
  if (name === 'recipe') return JSON.stringify(nature.recipe ?? null);
  if (name === 'evidence') return [...new Set(nature.evidence.map(shortHash))].sort().join();
  return isList(name) ? [...new Set(nature[name])].sort().join('\n') : (nature[name] ?? '');
}

/** A new line after the fields that usually come before it, with their bullet and their style of label. */
function insertion({ text, name, natures, siblings }: Site, wanted: Nature): Edit[] {
  const earlier = FIELD_ORDER.slice(0, FIELD_ORDER.indexOf(name)).flatMap((other) => fieldsNamed(siblings, other));
  const model = siblings.findLast((field) => earlier.includes(field)) ?? siblings.at(-1);
  const value = formatValue(wanted, name, natures);
  if (!model || value.length === 0) return [];
  const label = text.slice(model.start, model.valueStart).replace(/\p{L}[\p{L} -]*/u, FIELD_LABELS[name][0]);
  const indent = ' '.repeat(Math.max(2, model.marker.length));
  return [insertLines(text, model.end, `${label.trimEnd()}${formatRest(value, name, `${indent}- `)}\n`)];
}

function rewrite(site: Site, wanted: Nature): Edit[] {
  const { text, name, natures, fields } = site;
  const [first, ...others] = fields;
  const value = formatValue(wanted, name, natures);
  const without = (field: Field): Edit[] => [field, ...field.children].map((item) => removal(text, item));
  if (!first || typeof value !== 'string' || !value) return [...fields.flatMap(without), ...insertion(site, wanted)];
  const own = { start: first.valueStart, end: first.valueEnd, text: first.value ? value : ` ${value}` };
  return [own, ...without(first).slice(1), ...others.flatMap(without)];
}

/** Takes the first of `attempts` that reads back as `wanted`. Writing the whole field anew is the last resort. */
function settle(site: Site, wanted: Nature, attempts: Edit[]): string {
  const { text, name } = site;
  for (const edits of [...attempts.map((edit) => [edit]), rewrite(site, wanted)]) {
    const edited = applyEdits(text, edits);
    const result = parseTaxonomy(edited).natures.find(({ id }) => id === wanted.id);
    if (result && meaningOf(result, name) === meaningOf(wanted, name)) return edited;
  }
  throw new NatureError(
    `The new ${FIELD_LABELS[name][0]} of "${wanted.name}" would not read back as it was given.`,
    'Word it with fewer quotes or brackets, or edit the file by hand. Nothing was changed.',
    { file: TAXONOMY_FILE, line: site.fields[0]?.line },
  );
}

function addEntry(site: Site, name: ListField, entry: string): string {
  const { text, nature, natures } = site;
  const wanted = { ...nature, [name]: [...nature[name], entry] };
  const last = site.fields.at(-1);
  if (!last) return settle(site, wanted, []);
  const typed = [formatValue({ ...nature, [name]: [entry] }, name, natures)].flat().join('');
  const marker = last.children.at(-1)?.marker ?? `${' '.repeat(Math.max(2, last.marker.length))}- `;
  const below = insertLines(text, last.end, `${marker}${typed}\n`);
  if (last.children.length > 0) return settle(site, wanted, [below]);
  if (isNone(last.value)) return settle(site, wanted, []);
  const beside = { start: last.valueEnd, end: last.valueEnd, text: `, ${typed}` };
  return settle(site, wanted, name === 'constraints' ? [below] : [beside, below]);
}

/** How an entry is spelled in the file. Only After holds names where the model holds ids. */
const spellings = ({ name, fields }: Site, entry: string): string[] =>
  name === 'after' ? fields.flatMap(listOf).filter((typed) => kebabCase(typed) === entry) : [entry];

function dropEntry(site: Site, name: ListField, entry: string): string {
  const { text, nature, fields } = site;
  const rest = nature[name].filter((other) => other !== entry);
  const attempts = fields.flatMap((field) => [
    ...field.children.map((child) => removal(text, child)),
    ...spellings(site, entry).flatMap((typed) => cutsOf(text, { start: field.valueStart, end: field.end }, typed)),
  ]);
  return settle(site, { ...nature, [name]: rest }, rest.length > 0 ? attempts : []);
}

/** Makes one field read as it does in `wanted`, with the smallest edit that does it. */
export function setField(text: string, wanted: Nature, name: FieldName): string {
  const site = locate(text, wanted.id, name);
  if (meaningOf(site.nature, name) === meaningOf(wanted, name)) return text;
  if (!isList(name)) {
    // An executor's name is swapped inside its line, so that `x.md` or a link keeps its form.
    const values = name === 'executor' ? site.fields.map((f) => ({ start: f.valueStart, end: f.valueEnd })) : [];
    const swaps = values.flatMap((value) => replacementsOf(text, value, site.nature.executor, wanted.executor));
    return settle(site, wanted, swaps);
  }
  let edited = text;
  for (const entry of new Set(wanted[name])) {
    if (!site.nature[name].includes(entry)) edited = addEntry(locate(edited, wanted.id, name), name, entry);
  }
  for (const entry of site.nature[name]) {
    if (!wanted[name].includes(entry)) edited = dropEntry(locate(edited, wanted.id, name), name, entry);
  }
  return edited;
}

/** In the After of nature `id`, puts `to` in the place of the id `from`. */
export function replaceInAfter(text: string, id: string, from: string, to: Nature): string {
  const site = locate(text, id, 'after');
  const { after } = site.nature;
  if (from !== to.id && (after.includes(to.id) || id === to.id)) return dropEntry(site, 'after', from);
  const swaps = site.fields.flatMap(({ valueStart: start, end }) =>
    spellings(site, from).flatMap((typed) => replacementsOf(text, { start, end }, typed, to.name)),
  );
  return settle(site, { ...site.nature, after: after.map((other) => (other === from ? to.id : other)) }, swaps);
}
