import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { makeDashboard } from '../../support/project.js';

const MINE = 'My own words.\n';
const START = ['step', 'start', '--nature', 'excision'];

function linked(link, target) {
  const folder = makeDashboard();
  folder.write({ 'docs/mine.md': MINE });
  mkdirSync(dirname(folder.path(link)), { recursive: true });
  symlinkSync(folder.path(target), folder.path(link));
  return folder;
}

test.each([
  ['.nature', 'docs', START],
  ['.nature/objects', 'docs', START],
  ['.nature/checks.json', 'docs/mine.md', ['check', '--', 'true']],
  ['semantic-maps/files/dashboard.html.md', 'docs/mine.md', ['map', 'dashboard.html']],
])('a link from %s to %s is named, and not written through', (link, target, args) => {
  const folder = linked(link, target);
  const { stdout, stderr } = folder.nature(args);
  expect(stdout + stderr).toContain(`${link}: This is a symbolic link`);
  expect(readdirSync(folder.path('docs'))).toEqual(['mine.md']);
  expect(folder.read('docs/mine.md')).toBe(MINE);
});

test('a linked cache file costs only the cache', () => {
  const folder = linked('.nature/cache/graph.bin', 'docs/mine.md');
  expect(folder.nature(['impact', 'dashboard.html']).status).toBe(0);
  expect(folder.read('docs/mine.md')).toBe(MINE);
});

test('the folder of the maps may be a link within the project', () => {
  const folder = linked('semantic-maps', 'docs');
  expect(folder.nature(['map', 'dashboard.html']).status).toBe(0);
  expect(folder.read('docs/files/dashboard.html.md')).toContain('Source: `dashboard.html`');
});
