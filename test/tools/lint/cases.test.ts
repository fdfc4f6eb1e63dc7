import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeFolder, REPOSITORY } from '../../support/project.js';
import { findingsIn, serious } from './support.js';

const cases = ['cases.json', 'variants.json'].flatMap((name) =>
  JSON.parse(readFileSync(join(REPOSITORY, 'test/fixtures/lint', name), 'utf8')),
);

test.each(cases)('$kind: $expected', async ({ files, executable = [], expected, mentions }) => {
  const folder = makeFolder(files);
  for (const path of executable) chmodSync(folder.path(path), 0o755);
  const wanted =
    expected === 'clean' ? [] : [{ severity: expected, message: expect.stringMatching(new RegExp(mentions, 'i')) }];
  expect(serious(await findingsIn(folder))).toMatchObject(wanted);
});
