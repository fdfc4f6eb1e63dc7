import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../support/project.js';
import { makeSample } from '../../support/sample.js';

const REQUEST = 'Add a Microsoft Teams channel';
const addedLines = (sample) => sample.git('diff', '-U0').match(/^[-+](?![-+]{2}).*/gm);

test('a new member is written in each place’s style, and works', () => {
  const sample = makeSample();
  const { json } = sample.nature(['--json', 'scaffold', REQUEST]);
  expect(json.created).toEqual([
    'src/channels/microsoft-teams.js',
    'docs/channels/microsoft-teams.md',
    'test/microsoft-teams.test.js',
  ]);
  expect(json.edited).toEqual(['README.md', 'src/registry.js']);
  expect(addedLines(sample)).toEqual([
    '+- [Microsoft Teams](docs/channels/microsoft-teams.md)',
    "+import microsoftTeams from './channels/microsoft-teams.js';",
    "+  'microsoft-teams': microsoftTeams,",
  ]);
  expect(sample.read('src/channels/microsoft-teams.js')).toContain(
    'to Microsoft Teams. */\nexport default function microsoftTeams(',
  );
  expect(json.todo.map(({ path, line }) => `${path}:${line}`)).toEqual([
    'src/channels/microsoft-teams.js:3',
    'test/microsoft-teams.test.js:7',
  ]);
  expect(
    spawnSync(process.execPath, ['--test', 'test/microsoft-teams.test.js'], { cwd: sample.root, env: sample.env })
      .status,
  ).toBe(0);
});

test('a dry run shows the diff of the sibling that --like names, and writes nothing', () => {
  const sample = makeSample();
  const { stdout } = sample.nature(['scaffold', REQUEST, '--like', 'discord', '--dry-run']);
  expect(stdout).toContain("+  return { url, method: 'POST', body: JSON.stringify({ content: message }) };");
  expect(stdout).toContain("+  'microsoft-teams': microsoftTeams,");
  expect(sample.git('status', '--porcelain')).toBe('');
});

test('an entry is added to each list, with a to-do for the details that were copied', () => {
  const sample = makeSample();
  const { json } = sample.nature(['--json', 'scaffold', 'Add a quietHours setting']);
  expect(addedLines(sample)).toEqual([
    '+| `quietHours` | `true` | Whether to check certificates. |',
    '+  quietHours: true,',
  ]);
  expect(json.todo.map(({ path, line }) => `${path}:${line}`)).toEqual(['docs/settings.md:11', 'src/settings.js:8']);
  expect(sample.nature(['scaffold', 'Add a quietHours setting']).stderr).toContain('There is already quietHours');
});

test('a comma goes before a comment', () => {
  const sample = makeSample();
  const settings = sample
    .read('src/settings.js')
    .replace(/,\n/g, ', // see "docs"\n')
    .replace(', // see "docs"\n}', ' // last\n}');
  sample.commit('Comment the settings', { 'src/settings.js': settings });
  sample.nature(['scaffold', 'Add a quietHours setting']);
  expect(addedLines(sample).slice(1)).toEqual([
    '-  verifyTls: true // last',
    '+  verifyTls: true, // last',
    '+  quietHours: true // last',
  ]);
});

test('encodings, line ends and a missing last line end are kept', () => {
  const sample = makeSample();
  const utf16 = (text) => Buffer.from(`\uFEFF${text.trimEnd().replaceAll('\n', '\r\n')}`, 'utf16le');
  const readme = sample.read('README.md');
  sample.write({
    'README.md': utf16(readme),
    'src/channels/zulip.js': sample.read('src/channels/zulip.js').replaceAll('\n', '\r\n'),
  });
  sample.nature(['scaffold', 'Add a Zuzu channel', '--like', 'zulip']);
  expect(readFileSync(sample.path('README.md'))).toEqual(utf16(`${readme}- [Zuzu](docs/channels/zuzu.md)`));
  expect(sample.read('src/channels/zuzu.js').split('\r\n')).toHaveLength(5);
});

test.each([
  [['Add a Slack channel'], 'There is already'],
  [[REQUEST, '--name', 'GoogleChat'], 'There is already'],
  [[REQUEST, '--name', '../x'], 'cannot be a name'],
  [[REQUEST, '--name', "it's"], 'cannot be a name'],
  [[REQUEST, '--like', 'telex'], 'not one of the siblings'],
  [['Add a channel'], 'does not say what the new one is called'],
  [['Add one more channel'], 'does not say what the new one is called'],
  [['Add a new notification channel'], 'does not say what the new one is called'],
  [['Add Ntfy and Teams channels'], 'does not say what the new one is called'],
  [['Don’t add a Teams channel'], 'Name a nature with --nature'],
  [['Add a retry to the Slack channel'], 'Name a nature with --nature'],
  [['Release 0.5.0'], 'a scaffold only adds'],
  [['Make sending faster'], 'Name a nature with --nature'],
])('%j is refused with its reason, and nothing is written', (args, reason) => {
  const sample = makeSample();
  const { status, stderr } = sample.nature(['scaffold', ...args]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
  expect(sample.git('status', '--porcelain')).toBe('');
});

test('when one file cannot be written, none is', () => {
  const sample = makeSample();
  symlinkSync(`${temporaryFolder()}/elsewhere.js`, sample.path('test/microsoft-teams.test.js'));
  expect(sample.nature(['scaffold', REQUEST]).status).toBe(2);
  expect(sample.git('status', '--porcelain')).toBe('?? test/microsoft-teams.test.js');
});

test('an edit that would break the file becomes a to-do', () => {
  const sample = makeSample();
  const { json } = sample.nature(['--json', 'scaffold', 'Add a channel', '--name', '46elks']);
  expect(json.edited).toEqual(['README.md']);
  expect(json.todo).toContainEqual({
    path: 'src/registry.js',
    line: 1,
    reason: expect.stringContaining('import 46elks'),
  });
});

test('a list that has the name already is left alone, and a corrected example is followed', () => {
  const sample = makeSample();
  sample.write({
    'src/registry.js': sample
      .read('src/registry.js')
      .replace('import pushover', "import ntfy from './channels/ntfy.js';\nimport pushover"),
    'nature-taxonomy.md': sample
      .read('nature-taxonomy.md')
      .replace('(docs/channels/NAME.md)`', '(docs/channels/NAME.md), new`'),
  });
  sample.commit('Begin by hand');
  sample.nature(['scaffold', 'Add a channel called ntfy']);
  expect(addedLines(sample)).toEqual(['+- [Ntfy](docs/channels/ntfy.md), new', "+  'ntfy': ntfy,"]);
});

test('a line without a count is followed to the letter', () => {
  const sample = makeSample();
  const corrected = sample
    .read('nature-taxonomy.md')
    .replace(/edit `README\.md`: `- \[NAME.*/, 'edit `README.md`: `* NAME (beta)` at the top');
  sample.commit('Correct the recipe', { 'nature-taxonomy.md': corrected });
  sample.nature(['scaffold', 'Add a Ntfy channel']);
  expect(sample.read('README.md')).toContain('## Channels\n\n* Ntfy (beta)\n- [Discord]');
});

test('inside a step it is in scope, and undo takes it back', () => {
  const sample = makeSample();
  sample.nature(['step', 'start', '--request', REQUEST]);
  sample.nature(['scaffold', REQUEST]);
  const { json } = sample.nature(['--json', 'step', 'verify']);
  expect([json.changed.length, json.outOfScope]).toEqual([5, []]);
  expect(json.unfinished).toEqual(['src/channels/microsoft-teams.js', 'test/microsoft-teams.test.js']);
  sample.write({ 'src/channels/microsoft-teams.js': 'export default () => ({});\n' });
  expect(sample.nature(['step', 'verify']).stdout).toContain(
    'left something to do there: test/microsoft-teams.test.js.',
  );
  expect(sample.nature(['step', 'undo']).status).toBe(0);
  expect(sample.git('status', '--porcelain')).toBe('');
});
