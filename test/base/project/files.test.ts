import { execFile } from 'node:child_process';
import { readdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeExactly, encodeExactly } from '../../../generator/base/project/encoding.js';
import { NatureError } from '../../../generator/base/project/errors.js';
import { projectPath } from '../../../generator/base/project/paths.js';
import { readDocument, readSource, sourceText } from '../../../generator/base/project/read.js';
import { openProject } from '../../../generator/base/project/root.js';
import { redactSecrets } from '../../../generator/base/project/secrets.js';
import { writeDocument, writeInside } from '../../../generator/base/project/write.js';
import { makeFolder, makeRepository, REPOSITORY } from '../../support/project.js';

test('nothing is written or read outside the project, whatever a name or a link asks', () => {
  const [project, outside] = [makeRepository(), makeFolder({ 'private.txt': 'x' })];
  symlinkSync(outside.root, project.path('folder'));
  symlinkSync(outside.path('new.md'), project.path('dangling.md'));
  for (const path of ['../a.md', 'folder/deep/a.md', 'dangling.md', '.git/config', outside.path('a.md')]) {
    expect(() => writeInside(project.root, path, 'x'), path).toThrow(/outside the project/);
  }
  expect(readdirSync(outside.root)).toEqual(['private.txt']);
  expect(readSource(project.root, 'folder/private.txt').skipped).toBe('outside the project');
});

test('unreadable sources are skipped with a reason', () => {
  const { root, path } = makeFolder({
    '.env': 'A=1',
    'a.bin': Buffer.from([1, 0, 0, 7, 9, 3, 4, 5]),
    'big.txt': 'x'.repeat(99),
  });
  symlinkSync('.env', path('notes.md'));
  const reasons = ['.env', 'notes.md', 'a.bin', 'big.txt', 'gone'].map((file) => readSource(root, file, 50).skipped);
  expect(reasons).toEqual(['secret', 'secret', 'binary', 'huge', 'missing']);
});

test('any bytes are either written back as they were, or refused', () => {
  const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  const property = fc.property(marks, fc.uint8Array({ maxLength: 12 }), (mark, body) => {
    const bytes = Buffer.from([...mark, ...body]);
    try {
      expect(encodeExactly(decodeExactly(bytes, 'f'), 'f')).toEqual(bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(NatureError);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

test('text that a code page cannot hold is refused, and the file stays', () => {
  const { root } = makeFolder({ 'a.md': Buffer.from('caf\xe9\n', 'latin1') });
  expect(() => writeDocument(root, 'a.md', 'café 中\n', readDocument(root, 'a.md'))).toThrow(/Windows-1252/);
  expect(readDocument(root, 'a.md').text).toBe('café\n');
});

test('the root is the nearest taxonomy, else the top of the work tree', () => {
  const { root, path } = makeRepository({ 'web/nature-taxonomy.md': '', 'web/src/a.js': '', 'api/src/b.js': '' });
  expect(openProject(path('web/src')).root).toBe(path('web'));
  expect(openProject(path('api/src')).root).toBe(root);
  expect(openProject(path('api'), { here: true })).toMatchObject({ root: path('api'), gitTop: root });
  const project = openProject(path('api/src'));
  const typed = ['b.js', 'new.js', 'api/src/b.js', 'web/src/new.js', path('web/src/a.js')];
  expect(typed.map((file) => projectPath(project, file))).toEqual([
    'api/src/b.js',
    'api/src/new.js',
    'api/src/b.js',
    'web/src/new.js',
    'web/src/a.js',
  ]);
});

test('secrets are redacted, and talk about them is not', () => {
  const token = `ghp_${'a1'.repeat(18)}`;
  expect(redactSecrets(`use ${token}, postgres://app:hunter2@db/x, API_KEY="abcdef12"`)).toBe(
    'use [redacted], postgres://app:[redacted]@db/x, API_KEY=[redacted]',
  );
  expect(redactSecrets('token: refresh it when the password changes')).toBe(
    'token: refresh it when the password changes',
  );
});

test('the lock lets one process in at a time, and a killed holder blocks nobody', async () => {
  const folder = makeFolder({ count: '0' });
  const run = (work) =>
    promisify(execFile)(
      process.execPath,
      [
        '--import',
        pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href,
        '--input-type=module',
        '-e',
        `import fs from 'node:fs';
       import { withLock } from ${JSON.stringify(`${REPOSITORY}generator/base/project/lock.ts`)};
       await withLock({ root: process.cwd() }, async () => { ${work} });`,
      ],
      { cwd: folder.root },
    );
  await expect(run(`process.kill(process.pid, 'SIGKILL')`)).rejects.toMatchObject({ signal: 'SIGKILL' });
  const increment = `const n = Number(fs.readFileSync('count')); await new Promise((r) => setTimeout(r, 40)); fs.writeFileSync('count', String(n + 1))`;
  await Promise.all(Array.from({ length: 6 }, () => run(increment)));
  expect(folder.read('count')).toBe('6');
});

test('a stray byte in a source file costs one character, and the other accents stay', () => {
  const bytes = Buffer.concat([Buffer.from('café μ '), Buffer.from([0x92])]);
  expect([sourceText(bytes), sourceText(Buffer.from('café', 'latin1'))]).toEqual(['café μ \uFFFD', 'café']);
});
