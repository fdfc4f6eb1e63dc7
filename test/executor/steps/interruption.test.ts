import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { readCheckLog } from '../../../generator/executor/checks/log.js';
import { finishStep } from '../../../generator/executor/steps/done.js';
import { listRuns } from '../../../generator/executor/steps/records.js';
import { redoStep } from '../../../generator/executor/steps/redo.js';
import { startStep } from '../../../generator/executor/steps/start.js';
import { undoStep } from '../../../generator/executor/steps/undo.js';
import { readPlan } from '../../../generator/identifier/plan/store.js';
import { readTaxonomy } from '../../../generator/knowledge/taxonomy/store.js';
import { makeFolder, NATURE, REPOSITORY } from '../../support/project.js';
import { SHOP, snapshot, succeed } from '../../support/steps.js';

const PLAN = ['plan', 'new', 'Reword', '--step', 'wording', '--file', 'docs/'];
const EDITS = { 'docs/manual.md': 'new\n', 'docs/more/page.md': 'added\n', 'src/price.js': null };

const start = (folder) => startStep(folder.open(), readTaxonomy(folder.open()), { files: [] });
const stateOf = (folder) => readPlan(folder.open())?.steps[0].state;
const files = (folder) =>
  Object.fromEntries(Object.entries(snapshot(folder.root)).filter(([path]) => !path.startsWith('execution-plan.md')));

function copyOf({ root }) {
  const copy = makeFolder();
  cpSync(root, copy.root, { recursive: true });
  return copy;
}

const stages = {};
beforeAll(async () => {
  const { 'nature-taxonomy.md': taxonomy } = SHOP;
  stages.fresh = makeFolder({ 'nature-taxonomy.md': taxonomy, 'docs/manual.md': 'old\n', 'src/price.js': 'old\n' });
  stages.planned = copyOf(stages.fresh);
  succeed(stages.planned, PLAN);
  stages.edited = copyOf(stages.planned);
  await start(stages.edited);
  stages.edited.write(EDITS);
  stages.undone = copyOf(stages.edited);
  await undoStep(stages.undone.open());
});

/** Kills the command before its first change, then before its second, and so on until it ends by itself. */
async function killAtEveryMoment(stage, args, recover) {
  const NODE_OPTIONS = `--require "${join(REPOSITORY, 'test/support/kill-at.cjs')}"`;
  for (let moment = 1; ; moment++) {
    const folder = copyOf(stages[stage]);
    const env = { NODE_OPTIONS, KILL_AT: `${moment}`, CLAUDE_CODE_SESSION_ID: 'killed' };
    const { status } = folder.nature(args, { env });
    if (status !== null) return expect([status, moment > 1]).toEqual([0, true]);
    const whole = [files(stages.fresh), files(stages.edited)];
    for (const [path, entry] of Object.entries(files(folder))) expect(whole.map((tree) => tree[path])).toContain(entry);
    await recover(folder);
  }
}

async function expectUndoable(folder) {
  await undoStep(folder.open());
  expect([files(folder), stateOf(folder)]).toEqual([files(stages.fresh), 'pending']);
}

test('a killed `plan new` leaves no plan or a whole one', () =>
  killAtEveryMoment('fresh', PLAN, (folder) => {
    expect(stateOf(folder)).toBeUndefined();
    expect(succeed(folder, PLAN).steps).toHaveLength(1);
  }));

test('a killed `step start` can be repeated, and the step undone', () =>
  killAtEveryMoment('planned', ['step', 'start'], async (folder) => {
    await start(folder);
    folder.write(EDITS);
    await expectUndoable(folder);
  }));

test('a killed `step done` leaves the step open or done, and it can still be undone', () =>
  killAtEveryMoment('edited', ['step', 'done', '--reason', 'agreed'], async (folder) => {
    if (stateOf(folder) !== 'done') await finishStep(folder.open(), { reason: 'agreed' });
    expect(readPlan(folder.open()).steps[0].changed).toEqual(Object.keys(EDITS));
    await expectUndoable(folder);
  }));

test('a killed `step undo` can be repeated, and loses nothing of what it replaced', () =>
  killAtEveryMoment('edited', ['step', 'undo'], async (folder) => {
    if (listRuns(folder.open())[0].state !== 'undone') await expectUndoable(folder);
    await redoStep(folder.open());
    expect([files(folder), stateOf(folder)]).toEqual([files(stages.edited), 'in-progress']);
  }));

test('a killed `step redo` can be repeated', () =>
  killAtEveryMoment('undone', ['step', 'redo'], async (folder) => {
    if (listRuns(folder.open())[0].record.undo) await redoStep(folder.open());
    expect([files(folder), stateOf(folder)]).toEqual([files(stages.edited), 'in-progress']);
  }));

test.each([
  'step scope src/ --reason needed',
  'check -- true',
  'plan amend --edit 1 --goal Other --reason asked',
  'plan close',
])('after a killed `%s` the step can be undone', (line) =>
  killAtEveryMoment('edited', line.split(' '), async (folder) => {
    await undoStep(folder.open());
    expect(files(folder)).toEqual(files(stages.fresh));
  }),
);

const atOnce = (folder, commands) =>
  Promise.allSettled(
    commands.map((args) =>
      promisify(execFile)(process.execPath, [NATURE, ...args], { cwd: folder.root, env: folder.env }),
    ),
  );

test('commands at once lose nothing of each other', async () => {
  const folder = copyOf(stages.edited);
  const results = await atOnce(
    folder,
    ['a', 'b'].flatMap((name) => [
      ['step', 'scope', `${name}.txt`, '--reason', name],
      ['plan', 'amend', '--step', 'wording', '--goal', name, '--file', 'docs/', '--reason', name],
      ['check', '--', 'echo', name],
    ]),
  );
  expect(results.filter(({ status }) => status === 'rejected')).toEqual([]);
  const { steps } = readPlan(folder.open());
  expect(steps[0].files.toSorted()).toEqual(['a.txt', 'b.txt', 'docs/']);
  expect(steps.map(({ goal }) => goal).toSorted()).toEqual(['Reword', 'a', 'b']);
  expect(readCheckLog(folder.open())).toHaveLength(2);
});

test('of two plans at once one is refused, and two starts at once take one checkpoint', async () => {
  const folder = copyOf(stages.fresh);
  const plans = await atOnce(folder, [PLAN, PLAN.with(2, 'Other')]);
  expect(plans.map(({ reason }) => reason?.code ?? 0).toSorted()).toEqual([0, 2]);
  await atOnce(folder, [
    ['step', 'start'],
    ['step', 'start'],
  ]);
  expect(listRuns(folder.open())).toHaveLength(1);
});
