import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { openProject } from '../generator/base/project/root.js';
import { type Commit, loadHistory } from '../generator/knowledge/evidence/history.js';
import { commitAll, floorOf, inCopyOf, medianTime, printRatio, printRow, runGit, type Workspace } from './measure.js';
import { buildScaled } from './scaled.js';
import { identifyTime, populateCost, reviewTimes, startRequestTime } from './timings.js';

const TARGETS = { populate: 10, identify: 1.5, startRequest: 2.5, review: 2.5, megabytes: 600, tenfold: 12 };

/** The commands that every user waits for. Gives the floor, and leaves the copy populated and committed. */
function measureMainCommands(copy: Workspace, commits: Commit[]): number {
  const floor = floorOf(copy.root);
  printRow('floor (git log and git grep)', `${Math.round(floor)} ms`);
  const { milliseconds, megabytes } = populateCost(copy);
  printRatio('cold populate', milliseconds, floor, 'floors', TARGETS.populate);
  const verdict = megabytes < TARGETS.megabytes ? 'met' : 'MISSED';
  printRow('peak memory of populate', `${Math.round(megabytes)} MB`, `(under ${TARGETS.megabytes}: ${verdict})`);
  printRatio('first identify', identifyTime(copy, commits.slice(-1)), floor, 'floors');
  printRatio('warm identify', identifyTime(copy, commits), floor, 'floors', TARGETS.identify);
  const started = startRequestTime(copy, commits);
  if (started) printRatio('warm step start --request', started, floor, 'floors', TARGETS.startRequest);
  else printRow('warm step start --request', '', 'skipped: too few commit subjects open a step');
  const { files, first, warm } = reviewTimes(copy, commits);
  printRatio(`first review of ${files} files`, first, floor, 'floors');
  printRatio(`warm review of ${files} files`, warm, floor, 'floors', TARGETS.review);
  return floor;
}

function measureWhole(copy: Workspace, commits: Commit[]): void {
  const floor = measureMainCommands(copy, commits);
  const tracked = new Set(runGit(copy.root, ['ls-files', '-z']).split('\0'));
  const path = commits.flatMap(({ files }) => files).find((file) => tracked.has(file.path))?.path;
  if (!path) return;
  const impact = medianTime(() => copy.nature(['impact', '--json', '--', path]));
  printRatio('warm impact', impact, floor, 'floors');
  const edit = (run: number): void => appendFileSync(join(copy.root, path), '\n'.repeat(run + 1));
  printRatio('identify after an edit', identifyTime(copy, commits, edit), floor, 'floors');
  const commit = (run: number): void => {
    edit(run);
    commitAll(copy.root, 'Edit');
  };
  printRatio('identify after a commit', identifyTime(copy, commits, commit), floor, 'floors');
}

async function measureScaling(source: string, commits: Commit[]): Promise<void> {
  const timesFor = (replayed: Commit[], fileStep: number): Promise<{ populate: number; identify: number }> =>
    inCopyOf(undefined, (copy) => {
      buildScaled(source, copy.root, replayed, fileStep);
      return { populate: populateCost(copy).milliseconds, identify: identifyTime(copy, commits) };
    });
  const whole = await timesFor(commits, 1);
  const tenths = {
    commits: await timesFor(commits.slice(0, Math.ceil(commits.length / 10)), 1),
    files: await timesFor(commits, 10),
  };
  for (const [what, tenth] of Object.entries(tenths)) {
    for (const command of ['populate', 'identify'] as const) {
      printRatio(
        `${command}, ten times the ${what}`,
        whole[command],
        tenth[command],
        'times the time',
        TARGETS.tenfold,
      );
    }
  }
}

const commitsOf = async ({ root }: Workspace): Promise<Commit[]> =>
  (await loadHistory({ ...openProject(root), readOnly: true })).commits;

export async function runQuick(clone: string): Promise<void> {
  await inCopyOf(clone, async (copy) => measureMainCommands(copy, await commitsOf(copy)));
}

export async function run(clone: string): Promise<void> {
  await inCopyOf(clone, async (copy) => measureWhole(copy, await commitsOf(copy)));
  await inCopyOf(clone, async (copy) => measureScaling(copy.root, await commitsOf(copy)));
}
