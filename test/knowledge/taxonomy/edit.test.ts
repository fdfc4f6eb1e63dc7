import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { kebabCase, toLf } from '../../../generator/base/common/text.js';
import {
  addNature,
  mergeNature,
  removeNature,
  renameNature,
  splitNature,
  updateNature,
} from '../../../generator/knowledge/taxonomy/edit.js';
import { parseTaxonomy } from '../../../generator/knowledge/taxonomy/parse.js';

const SAMPLE = readFileSync(new URL('../../../examples/dashboard/nature-taxonomy.md', import.meta.url), 'utf8');

const natureOf = (text, id) => parseTaxonomy(text).natures.find((nature) => nature.id === id);
const change = (text, id, fields) => updateNature(text, { ...natureOf(text, id), ...fields });
const rename = (text, id, name) => renameNature(text, id, { ...natureOf(text, id), name, id: kebabCase(name) });
const fresh = (name, fields = {}) => ({
  ...natureOf(SAMPLE, 'asset-embedding'),
  name,
  id: kebabCase(name),
  executor: kebabCase(name),
  signals: ['printer', 'page break'],
  ...fields,
});

describe('each edit changes only its own lines', () => {
  test('rename reaches the heading, After and the tree', () => {
    expect(rename(SAMPLE, 'excision', 'Removal')).toBe(SAMPLE.replaceAll('Excision', 'Removal'));
  });

  test('an executor keeps the form that it was typed in', () => {
    expect(change(SAMPLE, 'excision', { executor: 'cut' })).toBe(SAMPLE.replace('excision.md', 'cut.md'));
  });

  test('a removed signal leaves the tree too, and a remark beside another stays', () => {
    const text = SAMPLE.replace('"remove", ', '“remove” (most common), ');
    expect(change(text, 'excision', { signals: ['remove', 'strip', 'get rid of', 'drop'] })).toBe(
      text.replace('"delete", ', '').replace('delete / ', '').replace('"get rid of"', '"get rid of", "drop"'),
    );
  });

  test('a rule whose words are all replaced gets the new ones', () => {
    expect(change(SAMPLE, 'data-hydration', { signals: ['fill'] })).toContain('\n5. fill → Data Hydration\n');
  });

  test('a new field takes the style of its neighbours', () => {
    const text = SAMPLE.replace(/^- ([\w ]+):/gm, '* **$1:**');
    expect(change(text, 'excision', { paths: ['*.html'], constraints: ['Keep ids'] })).toBe(
      text.replace('\n\n## Decision', '\n* **Paths:** `*.html`\n* **Constraints:**\n  - Keep ids\n\n## Decision'),
    );
  });

  test('remove cleans After and the tree, and spares a comment on the next nature', () => {
    const text = SAMPLE.replace('## Decision Tree', '<!-- ask before editing -->\n## Decision Tree');
    const edited = removeNature(text, 'excision');
    expect(edited).not.toMatch(/excision/i);
    expect(edited).toContain('- After: Data Hydration\n');
    expect(edited).toContain('- Field guide: none\n\n<!-- ask before editing -->\n');
  });

  test('merge pools the lists and carries what the user wrote', () => {
    const text = SAMPLE.replace('- Executor: data', '- Owner: web team\n<!-- see the wiki -->\n- Executor: data');
    const edited = mergeNature(text, 'data-hydration', 'excision');
    expect(natureOf(edited, 'excision')).toMatchObject({ risk: 'MEDIUM', after: [] });
    expect(natureOf(edited, 'excision').signals).toEqual(expect.arrayContaining(['remove', 'chart']));
    expect(edited).toContain('- Field guide: none\n- Owner: web team\n<!-- see the wiki -->\n\n## Decision');
    expect(edited).toContain('5. empty / chart / remove / delete / strip → Excision\n');
    expect(natureOf(edited, 'responsive-adaptation').after).toEqual(['excision']);
  });

  test('split moves signals, and who waited for the whole waits for both parts', () => {
    const edited = splitNature(SAMPLE, 'excision', fresh('Stripping', { signals: ['strip'], category: 'Structure' }));
    expect(natureOf(edited, 'excision').signals).toEqual(['remove', 'delete', 'get rid of']);
    expect(natureOf(edited, 'data-hydration').after).toEqual(['excision', 'stripping']);
    expect(edited).toContain('7. remove / delete → Excision\n8. strip → Stripping\n');
  });
});

test('a cycle, a twin and a name that would not read back are refused', () => {
  expect(() => change(SAMPLE, 'excision', { after: ['responsive-adaptation'] })).toThrow(/cycle/);
  expect(() => addNature(SAMPLE, fresh('EXCISION'))).toThrow(/already/);
  expect(() => addNature(SAMPLE, fresh('Decision Tree'))).toThrow(/read back/);
});

const STYLES = [
  (text) => text.replace(/^- /gm, '* '),
  (text) => text.replace(/^([-*]) ([\w ]+):/gm, '$1 **$2**:'),
  (text) => text.replace(/^[-*] ([\w ]+):/gm, (line) => line.toLowerCase()),
  (text) => text.replace(/"([^"]+)"/g, '“$1”'),
  (text) => text.replaceAll('"', ''),
  (text) => text.replaceAll('→', '->'),
  (text) => text.replace(/(→|->) (.*)/g, '$1 **$2** (usually)'),
  (text) => text.replace(/(ignals\W*: .*?,) /g, '$1\n    '),
  (text) => text.replace(/(ignals\W*:) (.*\w\W?)$/gm, (_, label, list) => [label, ...list.split(', ')].join('\n  - ')),
  (text) => text.replace(/^(### .*)$/gm, '$1\n<!-- reviewed -->\n- Owner: web team'),
  (text) => text.replace(/\n\n/g, '\n'),
  (text) => text.trimEnd(),
  (text) => text.replaceAll('\n', '\r\n'),
];
const styled = fc.subarray(STYLES).map((styles) => styles.reduce((text, style) => style(text), SAMPLE));
const ids = fc.constantFrom(...parseTaxonomy(SAMPLE).natures.map(({ id }) => id));
const names = fc.constantFrom('Print Layout', 'Übersetzung', '数据库迁移', 'C++ & Rust', 'Tidy (rare)');
const entries = fc.constantFrom('a, b', 'it’s "odd"', '$1 `x`', 'src/**/*.{a,b}', '翻译', 'a → b');
const SEEDED = { seed: 7, numRuns: 20 };

describe('however the file is typed', () => {
  test('an edit and its inverse give back every byte', () => {
    fc.assert(
      fc.property(
        styled,
        ids,
        names,
        entries,
        fc.constantFrom('Styling', 'Paper'),
        (text, id, name, entry, category) => {
          const old = natureOf(text, id);
          expect(rename(rename(text, id, name), kebabCase(name), old.name)).toBe(text);
          const grown = change(text, id, { signals: [...old.signals, entry], paths: [entry], constraints: [entry] });
          expect(natureOf(grown, id).signals).toContain(entry);
          expect(updateNature(grown, old)).toBe(text);
          const back = removeNature(addNature(text, fresh(name, { category })), kebabCase(name));
          const filled = (whole) => whole.split(/\r?\n/).filter(Boolean);
          expect(filled(back)).toEqual(filled(text));
        },
      ),
      SEEDED,
    );
  });

  test('merge and remove leave no dangling reference, and no other nature’s line changes', () => {
    fc.assert(
      fc.property(styled, ids, ids, fc.boolean(), (text, id, other, merging) => {
        fc.pre(id !== other);
        const edited = merging ? mergeNature(text, id, other) : removeNature(text, id);
        const { natures, decisionTree } = parseTaxonomy(edited);
        const known = natures.map((nature) => nature.id);
        const named = [...decisionTree.map((rule) => rule.nature), ...natures.flatMap(({ after }) => after)];
        expect(known).toEqual(expect.arrayContaining([...new Set(named)]));
        const termsOf = (rules) => rules.flatMap(({ terms }) => terms).sort();
        const kept = parseTaxonomy(text).decisionTree.filter(({ nature }) => merging || nature !== id);
        expect(termsOf(decisionTree)).toEqual(termsOf(kept));
        expect(/(?<!\r)\n/.test(edited)).toBe(!text.includes('\r'));
        for (const [bystander, { section }] of parseTaxonomy(text).source.natures) {
          if ([id, other].includes(bystander) || natureOf(text, bystander).after.includes(id)) continue;
          expect(edited).toContain(text.slice(section.start, section.end).trimEnd());
        }
        if (merging) expect(toLf(edited).split('Owner').length).toBe(text.split('Owner').length);
      }),
      SEEDED,
    );
  });
});
