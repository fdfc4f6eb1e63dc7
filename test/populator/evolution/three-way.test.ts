import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linePrint, readStamp, stamped } from '../../../generator/base/project/stamp.js';
import { mergeGenerated, mergeLines } from '../../../generator/populator/evolution/three-way.js';

const merge = (base, yours, proposed) => mergeLines([...base].map(linePrint), [...yours], [...proposed]);

test.each([
  ['changes far apart', 'abcde', 'aXcde', 'abcdY', 'aXcdY'],
  ['changes to neighbouring lines', 'abcd', 'aXcd', 'abYd', 'aXYd'],
  ['the same change on both sides', 'abc', 'aXc', 'aXc', 'aXc'],
  ['a deletion and an insertion', 'abcd', 'acd', 'abcYd', 'acYd'],
  ['two additions at one place', 'ab', 'aXb', 'aYb', 'aYXb'],
  ['a line added inside a list that was replaced', 'abcd', 'abXcd', 'aYd', 'aYXd'],
])('merges %s', (_, base, yours, proposed, merged) => {
  expect(merge(base, yours, proposed)).toEqual({ lines: [...merged], conflicts: [] });
});

test('on a conflict the user’s line stays, and the rest of the update still arrives', () => {
  expect(merge('abcd', 'aXcd', 'aYZd')).toEqual({
    lines: [...'aXZd'],
    conflicts: [{ line: 2, yours: ['X'], proposed: ['Y'] }],
  });
});

test('a merged file still counts as edited, keeps its line ends, and takes the next update too', () => {
  const edited = stamped('one\ntwo\n', 'x').replace('two', 'two\nmine').replaceAll('\n', '\r\n');
  const once = mergeGenerated(edited, 'ONE\ntwo\n', 'x').text;
  expect(once).toMatch(/^ONE\r\ntwo\r\nmine\r\n/);
  expect(readStamp(once).edited).toBe(true);
  expect(readStamp(mergeGenerated(once, 'zero\nONE\ntwo\n', 'x').text).body).toBe('zero\nONE\ntwo\nmine\n');
});

test('no line of the user’s is ever lost, and one unchanged side gives the other', () => {
  const lines = (own) => fc.array(fc.constantFrom('', 'a', 'b', 'c', 'd', 'e', ...own), { maxLength: 12 });
  fc.assert(
    fc.property(lines([]), lines(['X', 'Y']), lines(['P', 'Q']), (base, yours, proposed) => {
      const own = (all) => all.filter((line) => 'XY'.includes(line) && line);
      expect(own(merge(base, yours, proposed).lines)).toEqual(own(yours));
      expect(merge(base, base, proposed).lines).toEqual(proposed);
      expect(merge(base, yours, base).lines).toEqual(yours);
    }),
    { seed: 3, numRuns: 2000 },
  );
});
