import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { openProject } from '../generator/base/project/root.js';
import { type Commit, loadHistory } from '../generator/knowledge/evidence/history.js';
import { requestOf } from '../generator/knowledge/evidence/words.js';
import { floorOf, inCopyOf, median, medianTime, printRatio, printRow, runGit, type Workspace } from './measure.js';
import { buildScaled } from './scaled.js';

const TARGETS = { populateFloors: 10, identifyFloors: 1.5, megabytes: 600, tenfold: 12 };
const POPULATE = ['populate', '--yes', '--json'];
const COLD_RUNS = 3;
const WARM_RUNS = 7;

const removeArtifacts = ({ root }: Workspace): string => runGit(root, ['clean', '-fdxq']);

const coldPopulate = (copy: Workspace): number =>
  medianTime(
    () => copy.nature(POPULATE),
    COLD_RUNS,
    () => removeArtifacts(copy),
  );

/** Each run has a request of its own, so that no answer can be remembered. */
function identifyTime(copy: Workspace, commits: Commit[], before?: (run: number) => void): number {
  const times = commits.slice(0, WARM_RUNS).map(({ subject }, run) => {
    before?.(run);
    return copy.nature(['identify', '--json', '--', requestOf(subject) || subject]).milliseconds;
  });
  return median(times);
}

function measureWhole(copy: Workspace, commits: Commit[]): void {
  const floor = floorOf(copy.root);
  printRow('floor (git log and git grep)', `${Math.round(floor)} ms`);
  const megabytes = copy.peakMemory(POPULATE);
  printRatio('cold populate', coldPopulate(copy), floor, 'floors', TARGETS.populateFloors);
  const verdict = megabytes < TARGETS.megabytes ? 'met' : 'MISSED';
  printRow('peak memory of populate', `${Math.round(megabytes)} MB`, `(under ${TARGETS.megabytes}: ${verdict})`);
  printRatio('first identify', identifyTime(copy, commits.slice(-1)), floor, 'floors');
  printRatio('warm identify', identifyTime(copy, commits), floor, 'floors', TARGETS.identifyFloors);

  const tracked = new Set(runGit(copy.root, ['ls-files', '-z']).split('\0'));
  const path = commits.flatMap(({ files }) => files).find((file) => tracked.has(file.path))?.path;
  if (!path) return;
  printRatio(
    'warm impact',
    medianTime(() => copy.nature(['impact', '--json', '--', path])),
    floor,
    'floors',
  );
  const edit = (run: number): void => appendFileSync(join(copy.root, path), '\n'.repeat(run + 1));
  printRatio('identify after an edit', identifyTime(copy, commits, edit), floor, 'floors');
  const commit = (run: number): void => {
    edit(run);
    runGit(copy.root, [
      '-c',
      'user.name=Bench',
      '-c',
      'user.email=bench@example.com',
      'commit',
      '-qnm',
      'Edit',
      '--no-gpg-sign',
      '--',
      path,
    ]);
  };
  printRatio('identify after a commit', identifyTime(copy, commits, commit), floor, 'floors');
}

async function measureScaling(source: string, commits: Commit[]): Promise<void> {
  const timesFor = (replayed: Commit[], fileStep: number): Promise<{ populate: number; identify: number }> =>
    inCopyOf(undefined, (copy) => {
      buildScaled(source, copy.root, replayed, fileStep);
      return { populate: coldPopulate(copy), identify: identifyTime(copy, commits) };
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

export async function run(clone: string): Promise<void> {
  const { commits } = await loadHistory({ ...openProject(clone), readOnly: true });
  await inCopyOf(clone, (copy) => measureWhole(copy, commits));
  await inCopyOf(clone, (copy) => measureScaling(copy.root, commits));
}
