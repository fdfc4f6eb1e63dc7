import { type FileRole, isTest, roleOf } from '../../evidence/roles.js';
import { isCode, languageOf } from '../../graph/languages.js';
import { addTo, folderOf, nameOf } from '../../graph/lookup.js';
import { importersOf } from '../../graph/queries.js';
import { readSource } from '../../project/read.js';
import { counted } from '../../project/text.js';
import { commentOn, fileComment } from '../outline/comments.js';
import { outlineOf } from '../outline/outline.js';
import { filesOfModule, hashOf, listingOf } from '../snapshots.js';
import type { Context } from './context.js';
import { fitted, listLine, pathSpan, safeText, section, tally } from './fit.js';
import { byImportance } from './structure.js';

const BUDGET_BYTES = 1980;
const LIST_CHARACTERS = 130;
const DESCRIBED_FILES = 14;
const DESCRIBED_BYTES = 500_000;
const NAMED_PARTS = 3;
const PATTERN_FILES = 3;

const WHEN: Partial<Record<FileRole, string>> = {
  test: 'to see how it is tested',
  template: 'to change what is shown',
  style: 'to change the look',
  migration: 'when stored data changes',
  schema: 'when stored data changes',
  translation: 'when wording changes',
  manifest: 'to change dependencies',
  build: 'to change the build',
  config: 'to change settings',
  docs: 'for background',
};

/** `role; read when`, from the file's own comment, or else its main parts. */
async function describeFile({ root, graph }: Context, path: string): Promise<string> {
  const text = readSource(root, path, DESCRIBED_BYTES).text ?? '';
  const { parts = [], routes = [] } = (await outlineOf(path, text)) ?? {};
  const lines = text.split('\n');
  const main = byImportance(parts).filter(({ name }) => !/^(module|namespace) /.test(name));
  const sole = main[0] && main[0].end - main[0].start > lines.length / 2 ? commentOn(lines, main[0].start) : undefined;
  const names = main
    .slice(0, NAMED_PARTS)
    .map(({ name }) => name)
    .join(', ');
  const importers = importersOf(graph, path).filter((file) => !isTest(file));
  const users =
    importers.length > 1
      ? `when changing its ${importers.length} users`
      : importers[0] && `with ${nameOf(importers[0])}`;
  const when =
    routes.length > 0
      ? `for its ${counted(routes.length, 'route')}`
      : (WHEN[roleOf(path)] ?? users ?? 'as an entry point');
  return `${safeText(fileComment(lines) ?? sole ?? (names || roleOf(path)))}; read ${graph.imports.has(path) || WHEN[roleOf(path)] ? when : 'to change those'}`;
}

function dependencyLines({ graph }: Context, members: string[]): string[] {
  const inside = new Set(members);
  const code = members.filter((path) => !isTest(path));
  const imported = code.flatMap((path) => graph.imports.get(path) ?? []);
  const users = code.flatMap((path) => importersOf(graph, path)).filter((path) => !inside.has(path) && !isTest(path));
  const counts = (paths: string[]): string[] =>
    tally(paths).map(([path, count]) => `${pathSpan(path || '.')} (${count})`);
  const unread = tally(
    code.filter((path) => isCode(path) && !languageOf(path)?.reader).map((path) => languageOf(path)?.name ?? ''),
  );
  return [
    ...listLine('Most used within', counts(imported.filter((path) => inside.has(path))), LIST_CHARACTERS),
    ...listLine('Uses', counts(imported.filter((path) => !inside.has(path)).map(folderOf)), LIST_CHARACTERS),
    ...listLine('Used by', counts(users.map(folderOf)), LIST_CHARACTERS),
    ...listLine(
      'Imports were not read for',
      unread.map(([name]) => name),
      LIST_CHARACTERS,
    ),
  ];
}

function patternLines({ graph, versionsOf }: Context, members: string[]): string[] {
  const code = members.filter((path) => isCode(path) && !nameOf(path).startsWith('__'));
  const shared = (values: string[]): string[] =>
    tally(values)
      .filter(([, count]) => count >= PATTERN_FILES)
      .map(([value, count]) => `${safeText(value)} (${count})`);
  const shapes = code.flatMap((path) => {
    const [, prefix] = /^([a-z]+[_-]|use(?=[A-Z]))/.exec(nameOf(path)) ?? [];
    const [, suffix] = /[a-z\d]([A-Z][a-z]+\.\w+|[._-][a-z]+\.\w+)$/.exec(nameOf(path)) ?? [];
    return [nameOf(path), prefix && `${prefix}*`, suffix && `*${suffix}`].flatMap((shape) => shape ?? []);
  });
  const first = code.find((path) => graph.packages.has(path)) ?? '';
  const reader = languageOf(first)?.reader ?? '';
  const packages = tally(
    code.filter((path) => languageOf(path)?.reader === reader).flatMap((path) => graph.packages.get(path) ?? []),
  );
  const common = versionsOf(
    first,
    reader,
    packages.filter(([, count]) => count > 1).map(([name]) => name),
  );
  return [
    ...listLine('Recurring names', shared(shapes), LIST_CHARACTERS),
    ...listLine(
      'Common packages',
      common.map((name) => safeText(name)),
      LIST_CHARACTERS / 1.5,
    ),
  ];
}

/** The engine's part of a folder's map. */
export async function moduleMapLines(context: Context, folder: string): Promise<string[]> {
  const members = filesOfModule(context.files, folder);
  const relative = (path: string): string => (folder === '.' ? path : path.slice(folder.length + 1));
  const weight = (path: string): number =>
    importersOf(context.graph, path).filter((file) => !isTest(file)).length +
    (context.graph.imports.get(path)?.length ?? 0) / 2;
  const isMain = (path: string): number => Number(isCode(path) && !isTest(path) && roleOf(path) !== 'migration');
  const candidates = members.filter((path) => !['asset', 'generated', 'lockfile'].includes(roleOf(path)));
  const ranked = candidates
    .toSorted((a, b) => isMain(b) - isMain(a) || weight(b) - weight(a))
    .slice(0, DESCRIBED_FILES);
  const described: string[] = [];
  for (const path of ranked)
    described.push(`- ${safeText(relative(path), Number.POSITIVE_INFINITY)}: ${await describeFile(context, path)}`);
  const head = [
    `- Source: ${pathSpan(folder)}`,
    `- Size: ${counted(members.length, 'file')}`,
    `- Hash: ${hashOf(listingOf(members))}`,
  ];
  const tail = [
    ...section('Dependencies', dependencyLines(context, members)),
    ...section('Shared patterns', patternLines(context, members)),
  ];

  return fitted(BUDGET_BYTES, described.length, (detail) => {
    const others = new Map<string, string[]>();
    const shown = new Set(ranked.slice(0, detail));
    for (const path of members.filter((one) => !shown.has(one)))
      addTo(others, relative(path).replace(/\/.*/s, '/'), path);
    const rest = [...others]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([name, held]) => safeText(name.endsWith('/') ? `${name} (${held.length})` : name));
    return [
      ...head,
      ...section('Files', [...described.slice(0, detail), ...listLine('Others', rest, LIST_CHARACTERS * 2)]),
      ...tail,
    ];
  });
}
