import { readFileSync, rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode } from '../../../generator/base/project/encoding.js';
import { anchorMover } from '../../../generator/knowledge/maps/anchors.js';
import { parseConflictedMap } from '../../../generator/knowledge/maps/conflicts.js';
import { composeMap, parseMap } from '../../../generator/knowledge/maps/document.js';
import { diffLines } from '../../../generator/knowledge/maps/line-diff.js';
import { rewriteAnchors } from '../../../generator/knowledge/maps/notes.js';
import { makeFolder } from '../../support/project.js';
import { append, CART, CART_MAP, map, statusOf } from './support.js';

const NOTES = '- Lines 12-14: never below zero\n* L16–L18 rounds down,\n  as the law asks\n\nA cart is a basket.\n';

async function noted() {
  const folder = makeFolder({ 'shop/cart.py': CART });
  await map(folder, 'shop/cart.py');
  append(folder, CART_MAP, NOTES);
  return folder;
}

const notesOf = (folder) =>
  folder
    .read(CART_MAP)
    .split('## Notes\n')[1]
    .replace(/ <!--.*?-->/g, '');

test('notes follow their lines, and only one whose lines changed is flagged, until it is confirmed', async () => {
  const folder = await noted();
  folder.write({ 'shop/cart.py': `# a\n# b\n${CART.replace('* 8', '* 9')}` });
  expect((await statusOf(folder)).flaggedNotes).toEqual(['Lines 12-14: never below zero']);
  await map(folder);
  await map(folder);
  const moved = NOTES.replace('12-14', '14-16').replace('16–L18', '18-20');
  expect(notesOf(folder)).toBe(moved.replace('zero', 'zero [stale: its lines changed]'));
  expect(folder.nature(['map', 'shop/cart.py', '--confirm-notes']).status).toBe(0);
  expect(notesOf(folder)).toBe(moved);
});

test('notes survive a rewrite, and find a moved block without a snapshot', async () => {
  const folder = await noted();
  await map(folder);
  rmSync(folder.path('.nature'), { recursive: true });
  folder.write({ 'shop/cart.py': `class Basket:\n${CART.split('\n').slice(15, 18).join('\n')}\n` });
  const [{ was, flaggedNotes }] = await map(folder);
  expect([was, flaggedNotes]).toEqual(['full', ['Lines 12-14: never below zero']]);
  expect(notesOf(folder)).toContain('* L2-4 rounds down,\n  as the law asks\n\nA cart is a basket.\n');
});

test('what people write outside the Notes is kept', async () => {
  const folder = await noted();
  const edited = folder
    .read(CART_MAP)
    .replace('## Structure\n', '## Structure\n- Owner: billing\n```\nx = 1\n```\n')
    .replace('class Cart 3-22', 'class Cart 3-22 (do not split)');
  folder.write({ [CART_MAP]: `# Our wiki\n\n${edited}`, 'shop/cart.py': `${CART}X = 1\n` });
  expect((await map(folder))[0].reason).toContain('moved to its Notes');
  expect(folder.read(CART_MAP)).toMatch(/^# Our wiki\n\n# cart.py\n/);
  expect(notesOf(folder)).toBe(`${NOTES}\n- Owner: billing\n\`\`\`\nx = 1\n\`\`\`\n- class Cart 3-22 (do not split)\n`);
  expect((await map(folder))[0].action).toBe('unchanged');
});

test.each([
  ['a byte order mark', (text) => `\uFEFF${text}`],
  ['UTF-16', (text) => encode({ text, encoding: 'utf16le', bom: true })],
  ['Windows-1252', (text) => encode({ text, encoding: 'windows1252', bom: false })],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['star bullets', (text) => text.replace(/^( *)- /gm, '$1* ')],
  ['bold labels', (text) => text.replace(/^- (\w+):/gm, '- **$1:**')],
  ['lower case', (text) => text.toLowerCase()],
  ['wrapped lines', (text) => text.replace(/(?<=^ *- .*), /gm, ',\n    ').replace('Source: ', 'Source:\n  ')],
])('a map saved with %s reads the same, and keeps its form', async (_, save) => {
  const folder = await noted();
  folder.write({ [CART_MAP]: save(folder.read(CART_MAP)) });
  const before = decode(readFileSync(folder.path(CART_MAP)));
  expect(await statusOf(folder)).toMatchObject({ state: 'fresh', flaggedNotes: [] });
  folder.write({ 'shop/cart.py': CART.replace('* 8', '* 9') });
  const [{ sections, flaggedNotes }] = await map(folder);
  expect([sections.length, flaggedNotes.length]).toEqual([1, 1]);
  const after = decode(readFileSync(folder.path(CART_MAP)));
  expect([after.encoding, after.bom, after.text.includes('\r\n')]).toEqual([
    before.encoding,
    before.bom,
    before.text.includes('\r\n'),
  ]);
  expect(after.text.trimEnd()).toMatch(/a cart is a basket\.$/i);
});

const piece = fc.constantFrom(
  '- ',
  '* ',
  '  ',
  '\n',
  '\r\n',
  '\n\n',
  'Lines 3-4',
  'L7',
  '2-3:',
  ' é ',
  '\n```\nL1\n```\n',
  '## X\n',
  '<!-- lines abc -->',
  '<!-- a -->',
  '[stale: its lines changed]',
  '`',
);
const notesText = fc.array(piece, { maxLength: 25 }).map((pieces) => `## Notes\n${pieces.join('')}`);

test('any Notes part is read, written back unchanged, and kept by a refresh', () => {
  fc.assert(
    fc.property(notesText, (part) => {
      expect(rewriteAnchors(part, 'map.md', (anchor) => anchor)).toBe(part);
      const moved = rewriteAnchors(part, 'map.md', () => ({ start: 50, end: 60, flagged: true, hash: 'fff' }));
      expect(moved.split('é').length).toBe(part.split('é').length);
      const before = composeMap(['# a', '- Source: `a`']).generated + part;
      expect(composeMap(['# b'], parseMap(before, 'map.md')).notes).toBe(part);
    }),
    { seed: 4, numRuns: 400 },
  );
});

test('after any edit, a note is either flagged or on the very same text', () => {
  const text = fc.array(fc.constantFrom('a', 'b', 'c', 'd', '}', 'e'), { minLength: 4, maxLength: 14 });
  fc.assert(
    fc.property(text, text, fc.integer({ min: 1, max: 3 }), (before, after, start) => {
      const anchor = anchorMover(
        after,
        diffLines(before.join('\n'), after.join('\n')),
      )({ start, end: start + 1, flagged: false });
      return (
        anchor.flagged ||
        String(after.slice(anchor.start - 1, anchor.end)) === String(before.slice(start - 1, start + 1))
      );
    }),
    { seed: 4, numRuns: 500 },
  );
});

test('mending a conflict keeps every line of both sides’ notes, and the line ends', () => {
  const line = fc.constantFrom(
    '- a',
    '- b',
    '  more',
    '',
    'Words.',
    '## Terms',
    '```\nx = 1\n\ny = 2\n```',
    '- Line 3: c',
    '- Line 3: d',
  );
  const lines = fc.array(line, { maxLength: 6 }).map((some) => some.map((text) => `${text}\n`).join(''));
  fc.assert(
    fc.property(lines, lines, lines, fc.constantFrom('\n', '\r\n'), (shared, ours, theirs, end) => {
      const conflict = `## Notes\n${shared}<<<<<<< a\n${ours}=======\n${theirs}>>>>>>> b\n`;
      const { notes } = parseConflictedMap((composeMap(['# a']).generated + conflict).replaceAll('\n', end), 'map.md');
      const kept = notes.split(end);
      for (const written of (shared + ours + theirs).split('\n')) expect(kept).toContain(written);
      expect(notes).not.toMatch(/<{7}|={7}|>{7}/);
    }),
    { seed: 4, numRuns: 300 },
  );
});
