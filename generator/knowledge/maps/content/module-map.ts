import { addToGroup, type Counted, tally } from '../../../base/common/collections.js';
import { folderOf, foldersUp, nameOf } from '../../../base/common/paths.js';
import { counted } from '../../../base/common/text.js';
import { isTest, roleOf } from '../../evidence/roles.js';
import { isInCodeLanguage, languageOf } from '../../graph/languages.js';
import { importersOf } from '../../graph/queries.js';
import { blobIdOf, filesOfModule, listingOf } from '../snapshots.js';
import type { MapContext } from './context.js';
import {
  fitToBudget,
  listLine,
  mapBytesOf,
  mapSection,
  pathSpan,
  safeText,
  unreadLine,
  withCounts,
} from './formatting.js';
import { describeFile, rankMembers } from './module-files.js';

const BUDGET_BYTES = 1980;
const LIST_CHARACTERS = 120;
const DESCRIBED_FILES = 14;
const PATTERN_FILES = 3;

const relativeTo = (folder: string, path: string): string => (folder === '.' ? path : path.slice(folder.length + 1));

function dependencyLines({ graph }: MapContext, folder: string, members: string[]): string[] {
  const inside = new Set(members);
  const code = members.filter((path) => !isTest(path));
  const imported = code.flatMap((path) => graph.imports.get(path) ?? []);
  const users = code.flatMap((path) => importersOf(graph, path)).filter((path) => !inside.has(path) && !isTest(path));
  // Another file is counted under the highest folder of its path that does not also hold this module.
  const neighbourOf = (path: string): string =>
    foldersUp(folderOf(path)).findLast((above) => above && !`${folder}/`.startsWith(`${above}/`)) ??
    (folderOf(path) || '.');
  const neighbours = (paths: string[]): string[] => withCounts(tally(paths.map(neighbourOf)), pathSpan);
  const internal = tally(imported.filter((path) => inside.has(path)).map((path) => relativeTo(folder, path)));
  return [
    ...listLine('Most imported within', withCounts(internal), LIST_CHARACTERS),
    ...listLine('Imports from', neighbours(imported.filter((path) => !inside.has(path))), LIST_CHARACTERS),
    ...listLine('Imported by', neighbours(users), LIST_CHARACTERS),
    ...unreadLine(code),
  ];
}

function patternLines({ graph, versionsOf }: MapContext, members: string[]): string[] {
  const code = members.filter(
    (path) => isInCodeLanguage(path) && roleOf(path) !== 'migration' && !nameOf(path).startsWith('__'),
  );
  const shared = (values: string[]): Counted[] => tally(values).filter(({ count }) => count >= PATTERN_FILES);
  const repeated = shared(code.map(nameOf));
  const namePatterns = code
    .map(nameOf)
    .filter((name) => !repeated.some((other) => other.name === name))
    .flatMap((name) => {
      const [, prefix] = /^([a-z]+[_-]|use(?=[A-Z]))/.exec(name) ?? [];
      const [, suffix] = /[a-z\d]([A-Z][a-z]+\.\w+|[._-][a-z]+\.\w+)$/.exec(name) ?? [];
      return [...(prefix ? [`${prefix}*`] : []), ...(suffix && prefix !== 'test_' ? [`*${suffix}`] : [])];
    });
  const product = code.filter((path) => !isTest(path));
  const first = product.find((path) => graph.packages.has(path)) ?? '';
  const reader = languageOf(first)?.reader ?? '';
  const packages = shared(
    product.filter((path) => languageOf(path)?.reader === reader).flatMap((path) => graph.packages.get(path) ?? []),
  );
  const common = versionsOf(
    first,
    reader,
    packages.map(({ name }) => name),
  );
  return [
    ...listLine('Repeated across subfolders', withCounts(repeated), LIST_CHARACTERS),
    ...listLine('Naming', withCounts(shared(namePatterns).slice(0, 4), pathSpan), LIST_CHARACTERS),
    ...listLine(
      'Common packages',
      common.map((name) => safeText(name)),
      LIST_CHARACTERS,
    ),
  ];
}

/** The generated part of a folder's map. */
export async function moduleMapLines(context: MapContext, folder: string): Promise<string[]> {
  const members = filesOfModule(context.files, folder);
  const ranked = rankMembers(context, members).slice(0, DESCRIBED_FILES);
  const head = [
    `# ${folder === '.' ? 'The root folder' : `${safeText(folder, LIST_CHARACTERS)}/`}`,
    `- Source: ${pathSpan(folder)}`,
    `- Size: ${counted(members.length, 'file')}`,
    `- Hash: ${blobIdOf(listingOf(members))}`,
  ];
  const tail = [
    ...mapSection('Dependencies', dependencyLines(context, folder, members)),
    ...mapSection('Shared patterns', patternLines(context, members)),
  ];

  const described: string[] = [];
  for (const path of ranked) {
    if (mapBytesOf([...head, ...described, ...tail]) > BUDGET_BYTES - LIST_CHARACTERS * 2) break;
    described.push(`- ${safeText(relativeTo(folder, path), LIST_CHARACTERS)}: ${await describeFile(context, path)}`);
  }
  return fitToBudget(BUDGET_BYTES, described.length, (detail) => {
    const others = new Map<string, string[]>();
    const shown = new Set(ranked.slice(0, detail));
    for (const path of members.filter((one) => !shown.has(one)))
      addToGroup(others, relativeTo(folder, path).replace(/\/.*/s, '/'), path);
    const rest = [...others]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([name, held]) => safeText(name.endsWith('/') ? `${name} (${held.length})` : name));
    return [
      ...head,
      ...mapSection('Files', [...described.slice(0, detail), ...listLine('Others', rest, LIST_CHARACTERS * 2)]),
      ...tail,
    ];
  });
}
