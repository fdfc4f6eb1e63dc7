// Scores what needs a change's contents: the places and the scaffold of an addition, and the review of a diff.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { openProject } from '../../generator/base/project/root.js';
import type { PlacedIdentification } from '../../generator/identifier/routing/recipes/places.js';
import { evenSample } from '../../generator/knowledge/prediction/scores.js';
import { findCut } from '../../generator/tools/backtest/replay.js';
import { shareOf } from '../../generator/tools/backtest/scoring.js';
import { runGit, type Workspace } from '../measure.js';
import { gitPaths, inCheckoutAt } from './checkout.js';
import { type Addition, additionIn, commitsAfter, filesOfNewestSibling, type RealCommit } from './commits.js';
import { type File, placesOf, UNSCORED, withoutCaseOrSeparators } from './places.js';
import { type Note, printScores } from './scores.js';

interface Case {
  copy: Workspace;
  commit: RealCommit;
  note: Note;
  /** Says what was missed, with --verbose. */
  tell(text: string): void;
}

const NEAR_LINES = 10;
const MOST_WIRING_LINES = 3;

const listed = (files: File[]): string => files.map(({ path }) => path).join(' ');

/** For `work`, the project is the commit's parent, with `files` as the commit left them, uncommitted. */
function withUncommitted<T>({ copy: { root }, commit }: Case, files: File[], work: () => T): T {
  runGit(root, ['reset', '-q', '--hard', commit.parent]);
  // This also deletes the files that the commit deleted.
  if (files.length > 0)
    runGit(root, ['--literal-pathspecs', 'restore', '--source', commit.hash, '--', ...files.map(({ path }) => path)]);
  const result = work();
  for (const { path, status } of files) if (status === 'A') rmSync(join(root, path), { force: true });
  return result;
}

/** The added lines of each edited file of a diff, blind to case, spacing and separators. */
function addedLines(root: string, revisions: string[]): Map<string, string[]> {
  const diff = runGit(root, ['diff', '-U0', '--no-renames', '--diff-filter=M', ...revisions]);
  return new Map(
    diff.split(/^diff --git /m).flatMap((section) => {
      const path = /^\+\+\+ b\/(.*?)\t?$/m.exec(section)?.[1];
      const lines = (section.match(/(?<=^\+)(?!\+\+ ).*/gm) ?? []).map((line) =>
        line.toLowerCase().replace(/[\s_-]/g, ''),
      );
      return path ? [[path, lines.filter(Boolean)] as const] : [];
    }),
  );
}

function scorePlaces(one: Case, addition: Addition): void {
  const { copy, commit, note, tell } = one;
  const answer = withUncommitted(one, [], () => copy.ask<PlacedIdentification>(['identify', '--', commit.request]));
  const named: (File & { line?: number | null })[] =
    answer.places?.filter(({ optional }) => !optional) ??
    answer.steps.flatMap(({ files }) => files.map((path) => ({ path })));
  const real = placesOf(commit.files);
  const methods = { product: named, 'newest sibling': filesOfNewestSibling(copy.root, commit, addition) };
  for (const [method, files] of Object.entries(methods)) {
    const precision = shareOf(placesOf(files), (guess) => real.some(({ matches }) => guess.files.some(matches)));
    note(
      `addition recall: ${method}`,
      shareOf(real, ({ matches }) => files.some(matches)),
    );
    note(`addition precision: ${method}`, precision || 0);
  }
  for (const { path, line } of named) {
    if (!commit.files.some((file) => file.path === path && file.status === 'M')) continue;
    const diff = runGit(copy.root, ['--literal-pathspecs', 'diff', '-U0', commit.parent, commit.hash, '--', path]);
    const edited = diff.match(/(?<=^@@ -)\d+/gm)?.map(Number) ?? [];
    note(
      'addition right line: product',
      typeof line === 'number' && edited.some((at) => Math.abs(at - line) <= NEAR_LINES),
    );
  }
  tell(`missed ${listed(real.filter(({ matches }) => !named.some(matches)))}`);
}

function scoreScaffold(one: Case, { name }: Addition): void {
  const { copy, commit, note, tell } = one;
  const untracked = (): string[] => gitPaths(copy.root, ['ls-files', '-z', '--others', '--exclude-standard']);
  const written = withUncommitted(one, [], () => {
    const before = new Set(untracked());
    try {
      copy.nature(['scaffold', '--name', name, '--', commit.request]);
    } catch (error) {
      // Without a recipe it refuses, which counts as reproducing nothing.
      tell(String(error).trim());
    }
    for (const path of untracked()) if (!before.has(path)) rmSync(join(copy.root, path));
    return addedLines(copy.root, ['HEAD']);
  });
  for (const [path, lines] of addedLines(copy.root, [commit.parent, commit.hash])) {
    const isShort = lines.length > 0 && lines.length <= MOST_WIRING_LINES;
    if (isShort && !UNSCORED.test(path) && lines.every((line) => line.includes(withoutCaseOrSeparators(name))))
      note(
        'scaffold wiring reproduced',
        lines.every((line) => written.get(path)?.includes(line)),
      );
  }
  const stray = [...written.keys()].filter((path) => !commit.files.some((file) => file.path === path));
  note('scaffold stray edits', placesOf(stray.map((path) => ({ path }))).length);
}

/** Reviews the commit with one place left out, and then whole. */
function review(one: Case, addition?: Addition): { caught: boolean; onWhole: File[] } {
  const { copy, commit, tell } = one;
  const warningsOn = (files: File[]): File[] =>
    withUncommitted(one, files, () => copy.ask<{ warnings: File[] }>(['review']).warnings);
  // An addition's own new file is what tells that something is being added, so it is never the one left out.
  const places = placesOf(commit.files).filter(({ files }) => files.every(({ path }) => path !== addition?.path));
  const hidden = places[Number.parseInt(commit.hash.slice(0, 6), 16) % places.length];
  if (!hidden) throw new Error(`${commit.hash} has no place to leave out.`);
  const caught = warningsOn(commit.files.filter((file) => !hidden.files.includes(file))).some(hidden.matches);
  const onWhole = warningsOn(commit.files);
  tell(`${caught ? 'caught' : 'missed'} ${hidden.path}; on the whole commit: ${listed(onWhole)}`);
  return { caught, onWhole };
}

export function scoreChanges(
  clones: string[],
  { only, cases, verbose }: { only?: 'additions' | 'review'; cases: number; verbose?: boolean },
): Promise<void> {
  return printScores(clones, async (clone, note) => {
    const head = runGit(clone, ['rev-parse', 'HEAD']).trim();
    const cut = await inCheckoutAt(clone, head, ({ root }) => findCut(openProject(root), head));
    const commits = commitsAfter(clone, cut).map((commit) => ({ ...commit, addition: additionIn(clone, commit) }));
    const additions = evenSample(
      commits.filter(({ addition }) => addition),
      Math.ceil(cases / 2),
    );
    const changes = evenSample(commits, cases);
    await inCheckoutAt(clone, cut, (copy) => {
      copy.nature(['populate', '--yes']);
      for (const commit of commits) {
        const tell = (text: string): unknown =>
          verbose && console.error(`${commit.hash.slice(0, 10)} ${commit.request}: ${text}`);
        const one = { copy, commit, note, tell };
        const addition = additions.includes(commit) && commit.addition;
        if (addition && only !== 'review') for (const score of [scorePlaces, scoreScaffold]) score(one, addition);
        if (only === 'additions' || !(addition || changes.includes(commit))) continue;
        const { caught, onWhole } = review(one, commit.addition);
        if (addition) {
          note('review of additions, recall', caught);
          note('review of additions, stray warnings', placesOf(onWhole).length);
        }
        if (changes.includes(commit)) {
          note('review recall', caught);
          note('review false alarms', onWhole.length > 0);
        }
      }
    });
  });
}
