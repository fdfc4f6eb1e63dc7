import { describe, expect, it } from 'vitest';
import { describeCommits } from '../../../generator/knowledge/discovery/describe.js';
import { discoverNatures } from '../../../generator/knowledge/discovery/discover.js';
import { madeUpHistory, nature, times } from './shop.js';

const draft = (rows, existing = []) =>
  discoverNatures({ ...madeUpHistory(rows), existing }).map((candidate) => candidate.nature);
const named = (rows, name) => draft(rows).find((found) => found.name === name);
const subjectsOf = (rows, { evidence }) =>
  evidence.map((cited) => madeUpHistory(rows).commits.find(({ hash }) => hash === cited).subject);
const docs = times(30, (i) => [`Document part ${i}`, ['README.md']]);

describe('a folder that grows by one file for each new thing', () => {
  const things = ['gzip', 'logger', 'timeout', 'throttle', 'cors', 'etag', 'proxy', 'cache'];
  const history = (folder) => [
    ...things.map((thing) => [`Add a ${thing} filter`, [`+${folder}/${thing}.go`]]),
    ...docs,
    ...times(32, (i) => [`Let ${things[i % 8]} take option${i}`, [`${folder}/${things[i % 8]}.go`]]),
  ];
  it.each([
    ['middleware', 'Middleware Change'],
    ['src/lib', 'Filter Change'],
  ])('is one nature, in %s', (folder, name) => {
    const natures = draft(history(folder));
    expect(natures.map((found) => found.name)).toEqual([name, 'Documentation Update']);
    expect(natures[0].adds).toEqual([`${folder}/**`]);
  });
});

it('groups the files that change together or share a name', () => {
  const rows = [
    ...docs,
    ...times(12, (i) => [`Router matches form${i}`, ['mux.go']]),
    ...times(8, (i) => [`Router finds wildcard${i}`, i % 2 ? ['tree.go'] : ['tree.go', 'mux.go']]),
    ...times(4, (i) => [`Router walks node${i}`, ['tree.go', 'mux.go']]),
    ...times(10, (i) => [`Prompt asks question${i}`, ['termui.py']]),
    ...times(8, (i) => [`Pager scrolls way${i}`, ['_termui_impl.py']]),
  ];
  expect(draft(rows).map(({ name }) => name)).toEqual(['Mux Change', 'Termui Change', 'Documentation Update']);
  expect(named(rows, 'Mux Change').definition).toContain('in mux.go and tree.go');
  expect(named(rows, 'Termui Change').definition).toContain('in termui.py and _termui_impl.py');
});

it('tells a name from one that is taken by a word, never by a number', () => {
  const rows = times(9, (i) => [`Explain part ${i}`, ['docs/handbook.md']]);
  const [{ name }] = draft(rows, [nature('Documentation Update', { paths: ['wiki/**'] })]);
  expect(name).toBe('Handbook Documentation Update');
});

it('names what is added as the subjects do', () => {
  const rows = [
    ...docs,
    ...times(12, (i) => [`feat(isAlpha): add the x${i} locale`, ['src/alpha.js']]),
    ...times(12, (i) => [`Correct the postal code of land${i}`, ['src/isPostalCode.js']]),
  ];
  expect(draft(rows).map(({ name }) => name)).toEqual(
    expect.arrayContaining(['New Alpha Locale', 'Postal Code Change']),
  );
});

it('quotes only a subject that speaks of the kind', () => {
  const work = times(12, (i) => [`Compress format${i}`, ['src/compress.py']]);
  const rows = [...docs, ...work, ['Add a guard around the call to delete entries', ['src/compress.py']]];
  expect(named(rows, 'Compress Change').definition).toMatch(/as in "Compress format/);
});

it('takes no literal or end of a compound for a signal', () => {
  const subjects = (i) => [`Guard call${i} against None`, `List third-party resources in table${i}`][i % 2];
  const rows = [...docs, ...times(40, (i) => [subjects(i), ['src/compress.py']])];
  expect(named(rows, 'Compress Change').signals.join()).not.toMatch(/None|party resources/);
});

describe('changes to a manifest', () => {
  const bumps = (count) => times(count, (i) => [`Bump lodash to 4.${i}`, ['package.json']]);
  const chores = (count) => times(count, (i) => [`Add a helper script for task${i}`, ['package.json']]);

  it('cite bumps where they are a Dependency Bump', () => {
    const rows = [...bumps(8), ...chores(5)];
    expect(subjectsOf(rows, named(rows, 'Dependency Bump'))).toEqual(times(3, () => expect.stringMatching(/^Bump/)));
  });

  it('are named for what they are where few are bumps', () => {
    expect(draft([...bumps(2), ...chores(10)]).map(({ name }) => name)).toEqual(['Project Setup Change']);
  });
});

it('cites a small commit before a wide one', () => {
  const all = times(17, (i) => `billing/part${i}.go`);
  const rows = [
    ...times(17, (i) => [`Billing matches form${i} of patterns`, [all[i]]]),
    ['Support inline billing chains for generated manuals', all],
  ];
  const { commits, files } = madeUpHistory(rows);
  expect(subjectsOf(rows, describeCommits(commits, commits, files)).join()).not.toContain('inline');
});
