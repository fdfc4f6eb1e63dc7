import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pairMoves } from '../../../generator/base/git/moves.js';
import { loadHistory } from '../../../generator/knowledge/evidence/history.js';
import { makeRepository } from '../../support/project.js';

const logged = (...lines) => lines.map((line) => ({ status: line[0], path: line.slice(2) }));

test('a file that was moved and rewritten keeps its history', async () => {
  const repository = makeRepository({ 'reader/rules.go': 'one' });
  repository.commit('Add a rule', { 'reader/rules.go': 'two' });
  repository.commit('Move', { 'reader/rules.go': null, 'internal/reader/rules.go': 'something else entirely' });
  const { commits } = await loadHistory(repository.open());
  expect(commits.map(({ files }) => files)).toEqual([
    [{ status: 'R', path: 'internal/reader/rules.go' }],
    [{ status: 'M', path: 'internal/reader/rules.go', pathThen: 'reader/rules.go' }],
  ]);
});

test('namesakes are told apart by their folders, or left alone', () => {
  expect(pairMoves(logged('D a/doc.go', 'D b/doc.go', 'A x/b/doc.go', 'A x/a/doc.go')).map(({ from }) => from)).toEqual(
    ['b/doc.go', 'a/doc.go'],
  );
  const unclear = logged('D a/doc.go', 'D b/doc.go', 'A c/doc.go');
  expect(pairMoves(unclear)).toEqual(unclear);
});

test('a missing blob costs only its own commit the inexact renames', async () => {
  const text = 'a line that stays the same\n'.repeat(20);
  const repository = makeRepository({ 'old.txt': text, 'lost.txt': 'lost' });
  const lost = repository.git('rev-parse', 'HEAD:lost.txt');
  repository.commit('Replace', { 'lost.txt': null, 'found.txt': 'found' });
  repository.commit('Rename', { 'old.txt': null, 'new.txt': `${text}more\n` });
  rmSync(repository.path(`.git/objects/${lost.slice(0, 2)}/${lost.slice(2)}`));
  const { commits } = await loadHistory(repository.open());
  expect(commits.map(({ files }) => files.map(({ status }) => status).join(''))).toEqual(['R', 'AD']);
});
