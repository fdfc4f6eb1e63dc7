import { oneLine, shortHash } from '../../base/common/text.js';
import { FORMAT_HEADER } from '../../base/markdown/header.js';
import { codeSpan, isNone, quoted } from '../../base/markdown/values.js';
import type { DecisionRule, Nature, Taxonomy } from './model.js';
import { FIELD_LABELS, type FieldName } from './nature.js';
import { ARROW } from './parse.js';

type Named = Pick<Nature, 'id' | 'name'>;

const nameOf = (id: string, natures: Named[]): string => natures.find((nature) => nature.id === id)?.name ?? id;
const globs = (paths: string[]): string => paths.map((path) => quoted(path, '`')).join(', ');
const bareOrQuoted = (text: string): string => (/^[\p{L}\p{N}][\p{L}\p{N} .+#-]*$/u.test(text) ? text : quoted(text));

/** What follows a field's label: text for its own line, or entries for a list below it. Empty when unset. */
export function formatValue(nature: Nature, field: FieldName, natures: Named[]): string | string[] {
  switch (field) {
    case 'signals':
      return nature.signals.map((signal) => quoted(signal)).join(', ');
    case 'risk':
      return nature.riskReason ? `${nature.risk} — ${nature.riskReason}` : nature.risk;
    case 'fieldGuide':
      return nature.fieldGuide ?? 'none';
    case 'paths':
    case 'adds':
    case 'protectedPaths':
      return globs(nature[field]);
    case 'evidence':
      return nature.evidence.map(shortHash).join(', ');
    case 'constraints':
      return nature.constraints;
    case 'recipe':
      return nature.recipe?.length === 0 ? 'none' : (nature.recipe ?? []);
    case 'howTo':
      return nature.howTo && !isNone(nature.howTo) ? codeSpan(nature.howTo) : (nature.howTo ?? '');
    case 'verify':
      return nature.verify.map(codeSpan).join(', ');
    case 'after':
      return nature.after.map((id) => bareOrQuoted(nameOf(id, natures))).join(', ');
    default:
      return nature[field] ?? '';
  }
}

/** All that follows a label's colon. A recipe's first line says what it does, and so stands beside the label. */
export function formatRest(value: string | string[], field: FieldName, marker: string): string {
  if (typeof value === 'string') return ` ${value}`;
  return value.map((entry, i) => (field === 'recipe' && i === 0 ? ` ${entry}` : `\n${marker}${entry}`)).join('');
}

/** A field's lines, or nothing when it is unset. */
function formatField(nature: Nature, field: FieldName, natures: Named[]): string {
  const value = formatValue(nature, field, natures);
  return value.length === 0 ? '' : `- ${FIELD_LABELS[field][0]}:${formatRest(value, field, '  - ')}\n`;
}

export function formatNature(nature: Nature, natures: Named[]): string {
  const fields = (Object.keys(FIELD_LABELS) as FieldName[]).map((field) => formatField(nature, field, natures));
  return `### ${nature.name}\n${fields.join('')}`;
}

/** A line of the decision tree, without its number. */
export function formatRule({ terms, nature }: DecisionRule, natures: Named[]): string {
  const usable = terms.filter((term) => !ARROW.test(term) && !term.includes('|'));
  return `${usable.map(bareOrQuoted).join(' / ')} → ${nameOf(nature, natures)}`;
}

/** A whole new file. An existing one is only ever edited in place. */
export function formatTaxonomy({
  project,
  asOf,
  natures,
  decisionTree,
  conventions,
  protectedPaths,
}: Taxonomy): string {
  const header = [
    '# Nature-of-Change Taxonomy',
    FORMAT_HEADER,
    project && `<!-- Project: ${oneLine(project).replaceAll('-->', '')} -->`,
    asOf && `<!-- As of: ${shortHash(asOf)} -->`,
  ];
  const categories = [...new Set(natures.map(({ category }) => category))].flatMap((category) => [
    `## Category: ${category}\n`,
    ...natures.filter((nature) => nature.category === category).map((nature) => formatNature(nature, natures)),
  ]);
  const shared = conventions?.map((rule) => `- ${rule}\n`).join('');
  const guarded = protectedPaths.map((path) => `- ${globs([path])}\n`).join('');
  const rules = decisionTree.map((rule, i) => `${i + 1}. ${formatRule(rule, natures)}\n`).join('');
  return [
    `${header.filter(Boolean).join('\n')}\n`,
    ...categories,
    ...(conventions ? ['## Conventions\n', ...(shared ? [shared] : [])] : []),
    ...(guarded ? ['## Protected Paths\n', guarded] : []),
    '## Decision Tree\n',
    ...(rules ? [rules] : []),
  ].join('\n');
}
