import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finishStep } from '../../../generator/executor/steps/done.js';
import { redoStep } from '../../../generator/executor/steps/redo.js';
import { startStep } from '../../../generator/executor/steps/start.js';
import { undoStep } from '../../../generator/executor/steps/undo.js';
import { readTaxonomy } from '../../../generator/knowledge/taxonomy/store.js';
import { makeFolder, makeRepository } from '../../support/project.js';
import { SHOP, snapshot } from '../../support/steps.js';

// Every edit adds a line that names its author and is unique, so each line can be followed through undo and redo.
// Each author writes in their own part of a file, as git could otherwise not merge them.
const AUTHORS = ['step', 'user', 'mate'];
const BLANK = AUTHORS.map((author) => `[${author}]\n-\n-\n`).join('');
const SCOPE = ['src/a', 'src/b', 'src/new'];
const OUTSIDE = ['lib/c', 'lib/d', 'notes/new'];
const ACTIONS = ['step', 'step', 'step', 'user', 'user', 'commit', 'pull', 'rebase', 'switch', 'done'];
const action = fc.record({ kind: fc.constantFrom(...ACTIONS), file: fc.nat(5) });

const linesOf = (author, files) =>
  Object.values(files)
    .join('')
    .match(new RegExp(`${author} \\d+`, 'g')) ?? [];

function play(repository) {
  let serial = 0;
  const added = (text, author) => text.replace(`[${author}]\n`, `[${author}]\n${author} ${++serial}\n`);
  const edit = (author, path) =>
    repository.write({ [path]: added(repository.exists(path) ? repository.read(path) : BLANK, author) });
  /** A teammate's commit on top of `base`, made in their own work tree. */
  const theirs = (base, file) => {
    const path = [...SCOPE.slice(0, 2), ...OUTSIDE.slice(0, 2), `theirs/${serial}`, 'lib/gone'][file];
    const mate = repository.mate;
    mate.git('checkout', '-q', '--detach', repository.git('rev-parse', base));
    const text = mate.exists(path) ? mate.read(path) : undefined;
    return mate.commit('Theirs', { [path]: path === 'lib/gone' && text ? null : added(text ?? BLANK, 'mate') });
  };
  return {
    step: (file) => edit('step', SCOPE[file % 3]),
    user: (file) => edit('user', OUTSIDE[file % 3]),
    commit(file) {
      const path = [...OUTSIDE, ...SCOPE][file];
      edit('user', path);
      repository.git('add', path);
      repository.git('commit', '-qm', 'Mine', path);
    },
    pull: (file) => repository.git('merge', '-q', '--autostash', '--no-ff', '-m', 'Merge', theirs('HEAD', file)),
    rebase: (file) => repository.git('rebase', '-q', '--autostash', theirs('HEAD', file)),
    switch(file) {
      repository.git('checkout', '-q', '--merge', '-b', `branch-${++serial}`, theirs('HEAD', file));
    },
  };
}

test('amid edits, commits, pulls and switches, undo and redo lose no one’s bytes and change no committed work', async () => {
  const seen = { undone: 0, refused: 0, merged: 0, kept: 0 };
  const holds = async (earlier, actions) => {
    const files = Object.fromEntries(['src/a', 'src/b', 'lib/c', 'lib/d', 'lib/gone'].map((path) => [path, BLANK]));
    const repository = makeRepository({ 'nature-taxonomy.md': SHOP['nature-taxonomy.md'], ...files });
    repository.mate = makeFolder();
    repository.git('worktree', 'add', '-q', '--detach', repository.mate.root);
    const [act, open] = [play(repository), repository.open];
    for (const file of earlier) act.user(file);
    const atStart = snapshot(repository.root);
    await startStep(open(), readTaxonomy(open()), { nature: 'wording', files: SCOPE });
    let isDone = false;
    for (const { kind, file } of actions) {
      if (kind !== 'done') act[kind === 'step' && isDone ? 'user' : kind](file);
      else if (!isDone) isDone = (await finishStep(open(), { reason: 'a test' })).report !== undefined;
    }

    const [before, head] = [snapshot(repository.root), repository.git('rev-parse', 'HEAD')];
    const committed = { text: repository.git('grep', '-h', '', 'HEAD') };
    const result = await undoStep(open()).catch((error) => {
      expect([error.remedy, snapshot(repository.root)]).toEqual([expect.stringContaining('--commits keep'), before]);
      seen.refused++;
      return undoStep(open(), { commits: 'keep' });
    });
    const after = snapshot(repository.root);
    const copies = result.keptIn ? snapshot(repository.path(result.keptIn)) : {};

    expect(result.notRestored).toEqual([]);
    expect(linesOf('(mate|user)', after)).toEqual(expect.arrayContaining(linesOf('(mate|user)', committed)));
    expect('lib/gone' in after).toBe('lib/gone' in before);
    expect(linesOf('user', after)).toEqual(expect.arrayContaining(linesOf('user', atStart)));
    expect(linesOf('user', [after, copies].flatMap(Object.values))).toEqual(
      expect.arrayContaining(linesOf('user', before)),
    );
    const isLeft = (path) => result.notes.some((note) => note.startsWith('Left alone') && note.includes(path));
    const undone = Object.entries(after).flatMap(([path, text]) => (isLeft(path) ? [] : text));
    expect(linesOf('step', committed)).toEqual(expect.arrayContaining(linesOf('step', undone)));

    await redoStep(open());
    expect([snapshot(repository.root), repository.git('rev-parse', 'HEAD')]).toEqual([before, head]);
    seen.undone += Number(linesOf('step', after).length < linesOf('step', before).length);
    seen.merged += Number(result.restored.some((path) => after[path].includes('mate ')));
    seen.kept += result.kept.length;
  };
  const [earlier, actions] = [fc.array(fc.nat(2), { maxLength: 2 }), fc.array(action, { minLength: 4, maxLength: 9 })];
  await fc.assert(fc.asyncProperty(earlier, actions, holds), { seed: 15, numRuns: 25, endOnFailure: true });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});
