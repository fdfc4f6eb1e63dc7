import { nameOf } from '../../../base/common/paths.js';
import { counted } from '../../../base/common/text.js';
import { isInCodeLanguage, languageOf } from '../../graph/languages.js';
import { textLinesOf } from '../line-diff.js';
import { commentOn, fileComment } from '../outline/comments.js';
import { flatten, type OutlinePart, rangeOf } from '../outline/model.js';
import type { Outline } from '../outline/outline.js';
import { blobIdOf } from '../snapshots.js';
import type { MapContext } from './context.js';
import { fitToBudget, listLine, mapBytesOf, mapSection, pathSpan, safeText } from './formatting.js';
import { pageLibraries } from './libraries.js';
import { relationLines } from './relations.js';
import { byImportance, structureLines } from './structure.js';
import { tokenLines } from './tokens.js';

const MOST_BYTES = 2950;
const LEAST_BYTES = 1000;
/** Between those sizes, a map takes this share of its source's. */
const SHARE = 0.35;
/** Each list outside the structure gets this share of the map. */
const LIST_SHARE = 0.065;
/** However little room is left, the structure names this many parts. */
const LEAST_PARTS = 8;

function stackOf(context: MapContext, path: string, { page }: Outline): string[] {
  const { name, reader = '' } = languageOf(path) ?? {};
  const platform = context.stack.find((one) => one.name.split(' ')[0]?.toLowerCase() === name?.toLowerCase());
  return [
    ...(name ? [`${name} ${platform?.version ?? ''}`] : []),
    ...(page ? pageLibraries(context.root, page, context.graph.imports.get(path) ?? []) : []),
    ...context.versionsOf(path, reader, context.graph.packages.get(path) ?? []),
  ].map((entry) => safeText(entry));
}

const withLines = (part: OutlinePart): string => `${safeText(part.name)} ${rangeOf(part)}`;

/** The generated part of a file's map. */
export function fileMapLines(context: MapContext, path: string, text: string, outline: Outline): string[] {
  const [bytes, lines] = [Buffer.byteLength(text), textLinesOf(text)];
  const budget = Math.min(MOST_BYTES, Math.max(LEAST_BYTES, bytes * SHARE));
  const characters = Math.max(budget * LIST_SHARE, LEAST_BYTES / 10);
  const { parts, routes, page } = outline;
  const about = page ? page.title : isInCodeLanguage(path) && fileComment(lines);
  const css = page?.css ?? (languageOf(path)?.reader === 'style' ? text : '');
  const script = page || languageOf(path)?.reader === 'script' ? text : '';
  const head = [
    `# ${safeText(nameOf(path))}`,
    `- Source: ${pathSpan(path)}`,
    `- Size: ${counted(lines.length, 'line')}, ${counted(bytes, 'byte')}`,
    `- Hash: ${blobIdOf(text)}`,
    ...listLine('Stack', stackOf(context, path, outline), characters * 1.5),
    ...(about && !about.includes('{') ? [`- About: ${safeText(about, characters)}`] : []),
  ];
  const tail = [
    ...mapSection('Design tokens', tokenLines(css, script, characters / 1.5)),
    ...mapSection('Dependencies', relationLines(context, path, characters)),
  ];
  const ranked = byImportance(parts);
  if (!page) for (const part of ranked) part.remark ??= commentOn(lines, part);
  const total = flatten(parts).length;
  const room = budget - mapBytesOf([...head, ...tail]);
  const empty = page?.emptyContainers.toSorted((a, b) => Number(b.important) - Number(a.important)) ?? [];
  const lists = [
    ...listLine(
      'Routes',
      routes.map((route) => `${withLines(route)}${route.remark ? ` (${safeText(route.remark)})` : ''}`),
      room * (routes.length / (routes.length + total)) * 0.8,
    ),
    ...listLine('Empty containers', empty.map(withLines), characters * 2),
  ];
  // Room goes first to naming every part, and then to their comments. A page's parts always show their headings,
  // since a name such as `div.card` says little.
  return fitToBudget(budget, ranked.length * 2, (detail) => {
    const shown = ranked.slice(0, Math.max(detail, LEAST_PARTS));
    const explained = page ? shown : ranked.slice(0, Math.max(0, detail - ranked.length));
    const rest = total > shown.length ? [`- Not listed: ${counted(total - shown.length, 'smaller part')}`] : [];
    const structure = [...structureLines(parts, new Set(shown), new Set(explained)), ...lists, ...rest];
    return [...head, ...mapSection('Structure', structure), ...tail];
  });
}
