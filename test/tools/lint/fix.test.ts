// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are Claude Code's placeholders
import { readFileSync, statSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFrontMatter } from '../../../generator/base/markdown/front-matter.js';
import { decode } from '../../../generator/base/project/encoding.js';
import { fixProject } from '../../../generator/tools/lint/fix.js';
import { makeFolder } from '../../support/project.js';
import { AGENT, json, MANIFEST, makeCase, markdown, plugin, SKILL, skill } from './support.js';

const fix = (folder) => fixProject(folder.open());

test('mends several faults in one file, and leaves the rest of it alone', async () => {
  const fields = '# ours\ndescription: Covers: tray #4\nuser_invocable: false\nargument-hint: [tray: a|b]';
  const folder = makeFolder({ '.claude/skills/audit/skill.md': `\uFEFF<!-- note -->\n${markdown(fields)}` });
  expect((await fix(folder)).findings).toEqual([]);
  expect(folder.read(SKILL)).toBe(
    markdown(
      '# ours\ndescription: "Covers: tray #4"\nuser-invocable: false\nargument-hint: "[tray: a|b]"',
      '<!-- note -->\nRead the sheet.',
    ),
  );
});

test('keeps unindented examples in the description', async () => {
  const description = 'Audits. Examples:\n\n<example>\nContext: A sheet.\nuser: "Audit it"\n</example>';
  const folder = makeFolder({ [AGENT]: markdown(`name: a\ndescription: ${description}\nmodel: haiku`) });
  await fix(folder);
  expect(readFrontMatter(folder.read(AGENT)).data).toEqual({ name: 'a', description, model: 'haiku' });
});

test.each([
  ['a key beside its right spelling', skill('user-invocable: true\nuser_invocable: false')],
  ['a key that means something else', skill('tools: Bash')],
  ['a mistyped field below the description', skill('model:haiku')],
  ['an unclosed fence', { [SKILL]: '---\ndescription: A\n\nGo on.\n\n---\n' }],
  [
    'an encoding that cannot be told',
    { [SKILL]: Buffer.from(markdown('description: a: \xe0\xe1\xe2\xe3\xe4'), 'latin1') },
  ],
])('does not guess at %s', async (_, files) => {
  const folder = makeFolder(files);
  const { fixed, findings } = await fix(folder);
  expect(fixed).toEqual([]);
  expect(findings).not.toEqual([]);
  expect(readFileSync(folder.path(SKILL))).toEqual(Buffer.from(files[SKILL]));
});

test('mends hooks and paths in place', async () => {
  const events = (command) => ({ Stop: [{ hooks: [{ type: 'command', command }] }] });
  const folder = makeCase(
    plugin(
      { agents: ['a.md'] },
      {
        'a.md': markdown('description: A'),
        'hooks/hooks.json': json(events('${CLAUDE_PLUGIN_ROOT}/plain.sh')),
        'plain.sh': '#!/bin/sh\n',
      },
    ),
  );
  expect((await fix(folder)).findings).toEqual([]);
  expect(folder.read('hooks/hooks.json')).toBe(json({ hooks: events('"${CLAUDE_PLUGIN_ROOT}"/plain.sh') }));
  expect(folder.read(MANIFEST)).toBe(json({ name: 'seeds', agents: ['./a.md'] }));
  expect(statSync(folder.path('plain.sh')).mode & 0o100).toBeTruthy();
});

test('repairs a file once when two links lead to it', async () => {
  const folder = makeFolder({ [SKILL]: markdown('description: Tray #4') });
  symlinkSync('audit', folder.path('.claude/skills/twin'));
  await fix(folder);
  expect(folder.read(SKILL)).toBe(markdown('description: "Tray #4"'));
});

test('keeps every word, the line ends and a readable encoding, and a second run changes nothing', async () => {
  const piece = fc.constantFrom(
    'seed',
    ' café ',
    ': ',
    ' #4',
    '"',
    "'",
    '\n  tray',
    '\nrow ',
    '\n\n',
    '[a]',
    ' --- ',
    '\\',
    '*',
    '!',
    '\t',
  );
  const value = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
  const file = fc.record({
    above: fc.constantFrom('', '', '\n', '<!-- note -->\n', '# Title\n\n'),
    description: value,
    other: fc.oneof(
      fc.constant('user_invocable: true'),
      value.map((hint) => `argument-hint: ${hint}`),
    ),
    lineEnd: fc.constantFrom('\n', '\r\n'),
    form: fc.constantFrom(['', 'utf8'], ['\uFEFF', 'utf8'], ['\uFEFF', 'utf16le'], ['', 'latin1']),
  });
  const samples = fc
    .sample(file, { seed: 6, numRuns: 150 })
    .map(({ above, description, other, lineEnd, form: [mark, encoding] }, i) => {
      const text = (above + markdown(`description: ${description}\n${other}`)).replaceAll('\n', lineEnd);
      return { path: `.claude/skills/s${i}/SKILL.md`, lineEnd, bytes: Buffer.from(mark + text, encoding) };
    });
  const folder = makeFolder(Object.fromEntries(samples.map(({ path, bytes }) => [path, bytes])));
  const contents = () => samples.map(({ path }) => readFileSync(folder.path(path)));
  const wordsOf = (text) =>
    text
      .replaceAll('\\u002d', '-')
      .replaceAll('\\t', ' ')
      .match(/[\p{L}\p{N}]+/gu)
      .sort();

  expect((await fix(folder)).fixed.length).toBeGreaterThan(samples.length);
  const once = contents();
  for (const [i, { bytes, lineEnd }] of samples.entries()) {
    const [before, after] = [decode(bytes), decode(once[i])];
    expect(wordsOf(after.text)).toEqual(wordsOf(before.text));
    expect(new Set(after.text.match(/\r?\n/g))).toEqual(new Set([lineEnd]));
    expect(after.encoding).toBe(before.encoding === 'utf16le' ? 'utf8' : before.encoding);
  }
  expect((await fix(folder)).fixed).toEqual([]);
  expect(contents()).toEqual(once);
});
