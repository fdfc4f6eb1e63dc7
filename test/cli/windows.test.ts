// What can be simulated of Windows on another system.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { projectPath } from '../../generator/base/project/paths.js';
import { usableExecutorName } from '../../generator/base/project/skill-names.js';
import { writeInside } from '../../generator/base/project/write.js';
import { makeDashboard, makeFolder, makeRepository, NATURE } from '../support/project.js';

const onWindows = () => vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

test('history is read although git cannot open Node’s name for the null device', () => {
  const repository = makeRepository({ a: '1', b: '1' });
  for (const i of [2, 3, 4, 5]) repository.commit(`Edit ${i}`, { a: `${i}`, b: `${i}` });
  const preload = join(repository.home, 'null-device.cjs');
  fs.writeFileSync(preload, String.raw`Object.defineProperty(require('os'), 'devNull', { value: '\\\\.\\nul' });`);
  const { json } = repository.nature(['--json', 'impact', 'a'], { env: { NODE_OPTIONS: `--require "${preload}"` } });
  expect(json.companions.map(({ path }) => path)).toEqual(['b']);
});

test('a rename over a file that another program holds open is tried again', () => {
  const folder = makeFolder({ 'plan.md': 'old' });
  onWindows();
  vi.spyOn(fs, 'renameSync').mockImplementationOnce(() => {
    throw Object.assign(new Error('busy'), { code: 'EPERM' });
  });
  syncBuiltinESMExports();
  writeInside(folder.root, 'plan.md', 'new');
  expect([folder.read('plan.md'), fs.renameSync.mock.calls.length]).toEqual(['new', 2]);
});

test.each(['src/aux.js', 'NUL/a', 'a.md:stream', '.git./config'])('%s is not written on Windows', (path) => {
  const folder = makeFolder();
  onWindows();
  expect(() => writeInside(folder.root, path, '')).toThrow('Windows allows no file named');
});

test('no executor gets a device’s name, on any system', () => {
  expect(['aux', 'console'].map((name) => usableExecutorName(makeFolder().root, name))).toEqual([
    'aux-change',
    'console',
  ]);
});

test('a path typed in another letter case gets the spelling on disk', () => {
  const folder = makeFolder({ 'src/app.js': '' });
  const [project, { native }] = [folder.open(), fs.realpathSync];
  vi.spyOn(fs.realpathSync, 'native').mockImplementation((path) => native(path.replace('/SRC', '/src')));
  expect(['SRC/app.js', 'SRC/New.js'].map((path) => projectPath(project, path))).toEqual(['src/app.js', 'src/New.js']);
});

const PRINT_ARGUMENTS = ['node', '-p', 'process.argv.slice(1).join()'];

test('a check gets back the -- that PowerShell swallows', () => {
  const env = { NATURE_POWERSHELL_ARGUMENTS: JSON.stringify(['check', ...PRINT_ARGUMENTS, 'a"b', '--json']) };
  expect(makeDashboard().nature([], { env }).stdout).toContain('a"b,--json\n');
});

test.skipIf(spawnSync('pwsh', ['-Version']).status !== 0)(
  'the PowerShell launcher passes on text, input and exit codes',
  () => {
    const { root, env } = makeDashboard();
    const run = (line) =>
      spawnSync('pwsh', ['-NoProfile', '-Command', `Set-Alias nature '${NATURE}.ps1'; ${line}; exit $LASTEXITCODE`], {
        cwd: root,
        env: { ...process.env, ...env, POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' },
        encoding: 'utf8',
      });
    const quoted = PRINT_ARGUMENTS.map((word) => `'${word}'`).join(' ');
    expect(run(`nature check -- ${quoted} 'it''s "é" & %x%' a,b --json`).stdout).toContain(
      `it's "é" & %x%,a,b,--json\n`,
    );
    expect(run(`'{"paths": ["dashboard.html"]}' | nature impact --batch`).stdout).toContain('"dependents"');
    expect(run('nature no-such-command').status).toBe(2);
  },
);
