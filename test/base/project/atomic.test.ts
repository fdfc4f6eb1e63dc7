import { chmodSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeInside } from '../../../generator/base/project/write.js';
import { makeDashboard, makeFolder, REPOSITORY } from '../../support/project.js';

const temporaryFiles = (root) => readdirSync(root, { recursive: true }).filter((path) => path.includes('.nature-tmp-'));

test('a killed write leaves nothing outside .nature, and the next command clears that', () => {
  const project = makeDashboard();
  const env = { NODE_OPTIONS: `--require "${join(REPOSITORY, 'test/support/kill-at.cjs')}"`, KILL_AT: '3' };
  expect(project.nature(['build'], { env }).status).toBe(null);
  expect(temporaryFiles(project.root)).toEqual([expect.stringMatching(/^\.nature\//)]);
  expect(project.nature(['build']).status).toBe(0);
  expect(temporaryFiles(project.root)).toEqual([]);
});

test('a replaced file keeps its mode', () => {
  const folder = makeFolder({ 'run.sh': 'old' });
  chmodSync(folder.path('run.sh'), 0o775);
  writeInside(folder.root, 'run.sh', 'new');
  expect([folder.read('run.sh'), statSync(folder.path('run.sh')).mode & 0o777]).toEqual(['new', 0o775]);
});
