import { expect, test } from 'vitest';
import { callsOf, checkCoverage } from '../../../generator/executor/checks/command-matching.js';
import { judgeChecks } from '../../../generator/executor/checks/judge.js';
import { failureHashes, lacksProgram } from '../../../generator/executor/checks/log.js';

test.each([
  ['npm test', 'npm run test', 'whole'],
  ['pnpm run lint', 'npm run -s lint 2>&1', 'whole'],
  ['pytest', 'python3 -m pytest -q', 'whole'],
  ['pytest', 'CI=1 uv run pytest', 'whole'],
  ['./manage.py test', 'python manage.py test', 'whole'],
  ['./manage.py test', '.venv/bin/python manage.py test', 'whole'],
  ['npm test', "sh -c 'npm run lint && npm test'", 'whole'],
  ['pytest tests/api', 'pytest', 'whole'],
  ['cd web && npm test', 'cd web/ && npm test', 'whole'],
  ['go test ./...', 'go test ./internal/api', 'part'],
  ['go test -race ./...', 'go test ./...', 'part'],
  ['npm test', 'npm test -- price.test.js', 'part'],
  ['./manage.py test', './manage.py test hc.api', 'part'],
  ['npm test', 'cd web && npm test', 'part'],
  ['npm test', 'npm run lint', undefined],
  ['npm test', 'echo npm test', undefined],
  ['npm test', 'npm test || true', undefined],
  ['npm test', 'npm test | tail', undefined],
  ['pytest', 'pytest --version', undefined],
  ['make', 'make clean', undefined],
  ['make test', 'make', undefined],
  ['sh check.sh', 'sh', undefined],
  ['python check.py', 'python other.py', undefined],
  ['cd web && npm test', 'npm test', undefined],
])('for the check `%s`, running `%s` counts as %s', (wanted, run, expected) => {
  expect(checkCoverage(callsOf(run), callsOf(wanted)[0])).toBe(expected);
});

test('a failure is the same one whatever its durations, line numbers and passing neighbours', () => {
  const output = (time, line, extra) =>
    `${extra}\x1b[31mFAIL\x1b[0m test_2 (${time}ms)\n  Error at price.js:${line}\n1 failed, ${line} passed in ${time}s`;
  expect(failureHashes(output(12, 4, ''))).toEqual(failureHashes(output(7.5, 90, '✓ handles an error\n')));
  expect(failureHashes(output(12, 4, ''))).not.toEqual(failureHashes(output(12, 4, '').replace('test_2', 'test_3')));
});

const run = (command, exitCode, tree, output = '') => ({
  command,
  exitCode,
  step: 'this',
  before: tree,
  after: tree,
  failure: failureHashes(output),
  unrunnable: lacksProgram(exitCode, output),
});
const judge = (required, ...log) =>
  judgeChecks(required, log, { id: 'this', startPrint: 'start' }, 'now').map(
    ({ command, state }) => `${command}: ${state}`,
  );

test('tells checks that were not run, failed, or are older than the last edit', () => {
  expect(judge(['a', 'b', 'c', 'd'], run('b', 1, 'now'), run('c', 0, 'earlier'), run('d', 0, 'now'))).toEqual([
    'a: not-run',
    'b: failed',
    'c: stale',
    'd: passed',
  ]);
});

test('a test that is seen to fail and then to pass is fine, also when the whole suite overtakes it', () => {
  const log = [run('npm test', 0, 'start'), run('npm test -- new.test.js', 1, 'red'), run('npm test', 0, 'now')];
  expect(judge(['npm test'], ...log)).toEqual(['npm test: passed']);
  expect(judge([], ...log)).toEqual(['npm test: passed']);
});

test('a failure that was there before is told from a new one', () => {
  const baseline = run('npm test', 1, 'start', 'FAIL old');
  expect(judge(['npm test'], baseline, run('npm test', 1, 'now', 'FAIL old'))).toEqual(['npm test: failed-before']);
  expect(judge(['npm test'], baseline, run('npm test', 1, 'now', 'FAIL old\nFAIL new'))).toEqual(['npm test: failed']);
  expect(judge(['npm test'], run('npm test', 1, 'edited', 'FAIL'), run('npm test', 1, 'now', 'FAIL'))).toEqual([
    'npm test: failed',
  ]);
});

test('a run from before the step is its baseline only if the files were the same', () => {
  const [earlier, now] = [(tree) => ({ ...run('t', 1, tree, 'FAIL'), step: undefined }), run('t', 1, 'now', 'FAIL')];
  expect(judge(['t'], earlier('start'), now)).toEqual(['t: failed-before']);
  expect(judge(['t'], earlier('other'), now)).toEqual(['t: failed']);
});

test('a check of several parts needs each of them, and a narrower run is named as such', () => {
  expect(judge(['a && b'], run('a', 0, 'now'))).toEqual(['a && b: not-run']);
  expect(judge(['a && b'], run('a', 0, 'now'), run('b', 0, 'now'))).toEqual(['a && b: passed']);
  expect(judge(['go test ./...'], run('go test ./api', 0, 'now'))).toEqual(['go test ./...: narrower']);
});

test('a check that nobody asked for counts too, unless it was a slip', () => {
  expect(judge([], run('lint', 1, 'now'), run('types', 0, 'start'))).toEqual(['lint: failed', 'types: stale']);
  expect(judge([], run('nmp test', 127, 'now'), run('npm test', 0, 'now'))).toEqual(['npm test: passed']);
});

test('a check whose program is missing could not run, and the same check by another way stands for it', () => {
  const [lint, missing] = ['uv run ruff check .', (tree) => run('uv run ruff check .', 127, tree)];
  expect(judge([lint], missing('start'))).toEqual([`${lint}: could-not-run`]);
  expect(judge([lint], missing('start'), missing('now'))).toEqual([`${lint}: could-not-run`]);
  expect(judge([lint], run('ruff check', 0, 'now'), missing('now'))).toEqual([`${lint}: passed`]);
  expect(judge([lint], run(lint, 0, 'start'), missing('now'))).toEqual([`${lint}: failed`]);
  expect(judge([lint], run(lint, 0, 'start'), missing('start'))).toEqual([`${lint}: could-not-run`]);
  const python = (output) => judge(['pytest'], run('python -m pytest', 1, 'now', output));
  expect(python('/usr/bin/python3: No module named pytest')).toEqual(['pytest: could-not-run']);
  expect(python("ModuleNotFoundError: No module named 'shop'")).toEqual(['pytest: failed']);
});
