import { expect, test } from 'vitest';
import { COMMANDS } from '../../generator/cli/commands.js';
import { makeDashboard, makeFolder } from '../support/project.js';

test.each(Object.keys(COMMANDS))('`%s --help` describes the command', (name) => {
  expect(makeFolder().nature([name, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Usage: nature ${name}`),
  });
});

test.each([
  [['idetify'], /Did you mean identify/],
  [['build', '--chek'], /unknown option/],
  [['-C', 'nowhere', 'status'], /nowhere is not a folder/],
  [['build'], /nature populate/],
  [[], /Usage/],
])('%j exits with 2 and says why', (args, message) => {
  expect(makeFolder().nature(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('under --json an error is one object with its place and remedy, and the file stays', () => {
  const broken = '### A\n- Definition: d\n- Risk: huge\n';
  const project = makeFolder({ 'nature-taxonomy.md': broken });
  const { status, json } = project.nature(['build', '--json']);
  expect(status).toBe(2);
  expect(json.error).toMatchObject({ file: 'nature-taxonomy.md', line: 3, remedy: expect.stringContaining('LOW') });
  expect(project.read('nature-taxonomy.md')).toBe(broken);
});

test('a refusal by the system names its place relative to the project', () => {
  const project = makeDashboard();
  const { status, json, stderr } = project.nature(['impact', 'dashboard.html/x', '--json']);
  expect(status).toBe(2);
  expect(json.error).toMatchObject({ file: 'dashboard.html/x', message: expect.stringContaining('is a file') });
  expect(stderr).not.toContain(project.root);
});

test('a refusal by the system costs a batch only that line', () => {
  const input = ['dashboard.html/x', 'dashboard.html'].map((path) => JSON.stringify({ paths: [path] })).join('\n');
  const { status, stdout } = makeDashboard().nature(['impact', '--batch'], { input });
  expect(status).toBe(2);
  expect(stdout.trim().split('\n').map(JSON.parse)).toMatchObject([
    { error: { line: 1 } },
    { paths: ['dashboard.html'] },
  ]);
});

test('--limit cuts the candidates of a scan', () => {
  const sql = 'create table a (id int);\n';
  const project = makeFolder({
    ...Object.fromEntries(['de', 'fr', 'it'].map((language) => [`locales/${language}.json`, '{}'])),
    ...Object.fromEntries(['001_a', '002_b', '003_c'].map((name) => [`db/migrations/${name}.sql`, sql])),
  });
  const { candidates } = project.nature(['scan', '--json']).json;
  expect(candidates.length).toBeGreaterThan(1);
  expect(project.nature(['scan', '--json', '--limit', '1']).json.candidates).toEqual(candidates.slice(0, 1));
});

test('an agent of the project’s own counts as an executor', () => {
  const project = makeFolder({
    'nature-taxonomy.md': '### Shipping\n- Definition: d\n- Signals: "ship"\n- Risk: LOW\n- Executor: shipper\n',
    '.claude/agents/shipper.md': '---\nname: shipper\ndescription: Ships\n---\nShip it.\n',
  });
  expect(project.nature(['status', '--json']).json.missingExecutors).toEqual([]);
});

test('populate leaves a taxonomy without natures alone, and says how to go on', () => {
  const project = makeFolder({ 'nature-taxonomy.md': 'My notes\n' });
  expect(project.nature(['populate', '--yes']).stdout).toContain('Move it away');
  expect(project.read('nature-taxonomy.md')).toBe('My notes\n');
});
