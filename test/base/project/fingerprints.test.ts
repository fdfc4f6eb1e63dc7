import { utimesSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { readChanges } from '../../../generator/base/project/fingerprints.js';
import { makeFolder } from '../../support/project.js';

function look(folder, paths, known = new Map()) {
  const changed = [];
  return { ...readChanges(folder.open(), paths, known, (path) => changed.push(path)), changed };
}

test('names new, edited and removed files, and not one that was only touched', () => {
  const folder = makeFolder({ a: 'one', b: 'two', c: 'three' });
  const first = look(folder, ['a', 'b', 'c']);
  folder.write({ a: 'eno', b: 'two', c: null, d: 'four' });
  expect(look(folder, ['a', 'b', 'd'], first.fingerprints)).toMatchObject({ changed: ['a', 'd'], removed: ['c'] });
});

test('sees an edit of the same size whose time was set back', async () => {
  const folder = makeFolder({ a: 'one' });
  utimesSync(folder.path('a'), 1000, 1000);
  await sleep(80);
  const { fingerprints } = look(folder, ['a']);
  expect(look(folder, ['a'], fingerprints).fingerprints).toBe(fingerprints);
  folder.write({ a: 'two' });
  utimesSync(folder.path('a'), 1000, 1000);
  await sleep(80);
  expect(look(folder, ['a'], fingerprints).changed).toEqual(['a']);
});
