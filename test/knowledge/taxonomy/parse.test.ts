import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { NatureError } from '../../../generator/base/project/errors.js';
import { formatTaxonomy } from '../../../generator/knowledge/taxonomy/format.js';
import { parseTaxonomy } from '../../../generator/knowledge/taxonomy/parse.js';
import { requireTaxonomy } from '../../../generator/knowledge/taxonomy/store.js';
import { makeDashboard, makeFolder } from '../../support/project.js';

const CLEAN = makeDashboard().read('nature-taxonomy.md');
const read = (content) => requireTaxonomy(makeFolder({ 'nature-taxonomy.md': content }).open());
const meaning = ({ natures, decisionTree, protectedPaths }) => ({ natures, decisionTree, protectedPaths });
const oneNature = (...lines) =>
  parseTaxonomy(['### Thing', '- Definition: d', '- Risk: LOW', ...lines].join('\n')).natures[0];

test('reads a taxonomy that a person wrote', () => {
  const { natures, decisionTree } = read(CLEAN);
  expect(natures).toHaveLength(7);
  expect(natures[0]).toMatchObject({ id: 'css-restoration', executor: 'restore-styles', fieldGuide: undefined });
  expect(natures[1]).toMatchObject({ risk: 'HIGH', after: ['excision', 'data-hydration'] });
  expect(decisionTree[0]).toEqual({ terms: ['unstyled', 'CSS missing'], nature: 'css-restoration' });
});

const FORMS = {
  'a byte-order mark': `\uFEFF${CLEAN}`,
  'UTF-16': iconv.encode(`\uFEFF${CLEAN}`, 'utf16le'),
  'UTF-16, big-endian': iconv.encode(`\uFEFF${CLEAN}`, 'utf16be'),
  'UTF-16 without a mark': iconv.encode(CLEAN, 'utf16le'),
  'Windows-1252': iconv.encode(CLEAN.replaceAll('→', '->'), 'windows1252'),
  CRLF: CLEAN.replaceAll('\n', '\r\n'),
  'CR alone': CLEAN.replaceAll('\n', '\r'),
  'star bullets': CLEAN.replace(/^- /gm, '* '),
  'pasted bullets': CLEAN.replace(/^- /gm, '•\t'),
  'no bullets': CLEAN.replace(/^- /gm, ''),
  'indented bullets': CLEAN.replace(/^- /gm, '    - '),
  'blank lines between fields': CLEAN.replace(/^- /gm, '\n- '),
  'bold labels': CLEAN.replace(/^- ([\w ]+):/gm, '- **$1:**'),
  'bold labels before the colon': CLEAN.replace(/^- ([\w ]+):/gm, '- **$1**:'),
  'bold labels without bullets': CLEAN.replace(/^- ([\w ]+):/gm, '**$1:**'),
  'lower-case labels': CLEAN.replace(/^(- [\w ]+:|## Category|## Decision Tree)/gm, (label) => label.toLowerCase()),
  MED: CLEAN.replaceAll('MEDIUM —', 'Med -'),
  'a bold risk': CLEAN.replace(/(LOW|MEDIUM|HIGH)/g, '**$1**'),
  'curly quotes': CLEAN.replace(/"([^"]+)"/g, '“$1”'),
  'single quotes': CLEAN.replace(/"([^"]+)"/g, '‘$1’'),
  'no quotes': CLEAN.replaceAll('"', ''),
  'signals as a nested list': CLEAN.replace(/ ("[^"]+"),?/g, '\n  - $1'),
  'ASCII arrows': CLEAN.replaceAll('→', '->'),
  'slashes without spaces': CLEAN.replaceAll(' / ', '/'),
  'a decision tree in a code fence': `${CLEAN.replace('\n1. ', '\n```\n1. ')}\`\`\`\n`,
  'wrapped lines': CLEAN.replace(/^(.{12,}?) (?=that|"tablet|hide|→)/gm, '$1\n  '),
  'wrapped lines without indent': CLEAN.replace(/^(- .{12,}?) (?=that|"tablet|hide)/gm, '$1\n'),
  'a title above': `Our kinds of change\n===\n\nNotes: ask before editing.\n\n${CLEAN}`,
  'front matter above': `---\ntitle: Natures\n---\n${CLEAN}`,
  'no-break spaces': CLEAN.replaceAll(' ', '\u00A0'),
  'trailing spaces': CLEAN.replaceAll('\n', '  \n'),
  'a comment and an unknown field': CLEAN.replace(
    '- Risk: LOW',
    '<!--\n### Old\n-->\n- Owner: web team\n- Risk: LOW <!-- for now -->',
  ),
  'an example in a code fence': CLEAN.replace(
    '## Category: Behavior',
    '```md\n### Example\n```\n\n## Category: Behavior',
  ),
};

test.each(Object.entries(FORMS))('%s gives the clean file’s result', (_, content) => {
  expect(meaning(read(content))).toEqual(meaning(read(CLEAN)));
});

test('names in other scripts keep their letters', () => {
  const { natures, decisionTree } = parseTaxonomy(
    '## Category：数据\n### 数据库 迁移\n- Definition：改表\n- Signals：“字段”，“表”、索引\n- Risk：HIGH\n### Übersetzung\n- Definition: d\n- Risk: LOW\n## Decision Tree\n1. 字段 → 数据库 迁移',
  );
  expect(natures.map(({ id }) => id)).toEqual(['数据库-迁移', 'ubersetzung']);
  expect(natures[0].signals).toEqual(['字段', '表', '索引']);
  expect(decisionTree).toEqual([{ terms: ['字段'], nature: '数据库-迁移' }]);
});

test('commas split lists, but not globs or commands', () => {
  expect(oneNature('- Paths: src/**/*.{ts,tsx}, `a, b.txt`').paths).toEqual(['src/**/*.{ts,tsx}', 'a, b.txt']);
  expect(oneNature('- Verify: `a --x 1,2; b`, `c`').verify).toEqual(['a --x 1,2; b', 'c']);
  expect(oneNature("- Signals: won't load, 'can't save'").signals).toEqual(["won't load", "can't save"]);
});

describe('what cannot be read one way is refused with its line', () => {
  test.each([
    ['two levels of risk', CLEAN.replace('Risk: LOW', 'Risk: LOW/MEDIUM'), 26, /not one level/],
    ['an unknown risk', CLEAN.replace('Risk: LOW', 'Risk: scary'), 26, /scary/],
    ['no definition', CLEAN.replace(/- Definition: Bring.*\n/, ''), 8, /no Definition/],
    ['a lost heading', CLEAN.replace('### Responsive Adaptation', ''), 16, /two Definition/],
    ['a duplicate', CLEAN.replace('### Excision', '### data hydration'), 56, /same id/],
    [
      'a merge conflict',
      CLEAN.replace('- Risk: LOW', '<<<<<<< HEAD\n- Risk: LOW\n=======\n>>>>>>> x'),
      26,
      /merge conflict/,
    ],
    ['a newer format', `<!-- Format: 2 -->\n${CLEAN}`, 1, /format 2/],
    ['only the dashes of another code page', iconv.encode(CLEAN, 'gbk'), 11, /encoding/],
    ['a stray byte', Buffer.concat([Buffer.from('# —\n\ncaf'), Buffer.from([0xe9])]), 3, /stray byte/],
    ['another code page', iconv.encode('# x\n### 数据库迁移\n', 'gbk'), 2, /encoding/],
    ['an unclosed fence', CLEAN.replace('## Category: Behavior', '```\n## Category: Behavior'), 30, /never closed/],
    [
      'an unclosed comment',
      CLEAN.replace('## Category: Behavior', '<!-- x\n## Category: Behavior'),
      30,
      /never closed/,
    ],
  ])('%s', (_, content, line, message) => {
    expect(() => read(content)).toThrow(
      expect.objectContaining({ message: expect.stringMatching(message), place: { file: 'nature-taxonomy.md', line } }),
    );
  });
});

test('damaged text is read or refused, and never crashes', () => {
  const piece = fc.constantFrom(
    '\n',
    '\r',
    '#',
    '### ',
    '- ',
    '  ',
    ':',
    '"',
    '`',
    '```',
    '<!--',
    '→',
    '**',
    '中',
    '[',
    'Risk:',
  );
  const damage = fc.array(fc.tuple(fc.nat(CLEAN.length), fc.nat(30), piece), { maxLength: 12 });
  const property = fc.property(damage, (cuts) => {
    const text = cuts.reduce((so, [at, length, put]) => so.slice(0, at) + put + so.slice(at + length), CLEAN);
    try {
      const { sections } = parseTaxonomy(text).source;
      expect(sections.map(({ start, end }) => text.slice(start, end)).join('')).toBe(text);
    } catch (error) {
      expect(error).toBeInstanceOf(NatureError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('what is written reads back the same', () => {
  const word = fc.constantFrom('a', 'b,c', '"q"', "it's", 'x:y', '`t`', '中文', '(p)', '$1', '/', '*.{a,b}', '#4');
  const phrase = fc.array(word, { minLength: 1, maxLength: 4 }).map((words) => words.join(' '));
  const list = fc.uniqueArray(phrase, { maxLength: 3 });
  const fields = fc.record({
    definition: phrase,
    signals: list,
    paths: list,
    constraints: list,
    verify: list,
    protectedPaths: list,
  });
  const property = fc.property(fields, list, (values, terms) => {
    const natures = [{ ...oneNature(), ...values }];
    const taxonomy = {
      natures,
      decisionTree: [{ terms: ['a', ...terms], nature: 'thing' }],
      protectedPaths: values.paths,
    };
    expect(meaning(parseTaxonomy(formatTaxonomy(taxonomy)))).toEqual(taxonomy);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});
