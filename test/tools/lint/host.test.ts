// Holds the rules against the real Claude Code: many variants in one project, and one conversation.
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixProject } from '../../../generator/tools/lint/fix.js';
import { bash, makeHost } from '../../support/host.js';
import { makeFolder, temporaryFolder } from '../../support/project.js';
import { findingsIn, json, markdown } from './support.js';

const WRITTEN = [
  ...[
    'One: two',
    'One:',
    'One: two\n  three',
    'One\n  two',
    'One\n  two: three',
    'One\ntwo',
    '"fix" it',
    '"fix" it: now',
  ],
  ...["'it's so'", '"use \\d"', '*bold* text', '@me', '`x` y', '- one', '[WIP] one', '[a, b]', '{{x}}', '', '#1 one'],
  ...['>\n  one: two', '>\none', '"one --- two"', '"one\ntwo"', 'One\nargument-hint: [a] [b]', 'A\ndescription: B'],
  ...[
    '>-\n  one\nargument-hint: [a] [b]',
    'One\nmetadata:\n\ta: b',
    'One\nargument-hint: [a] or b',
    'One\npaths:\n  - **/*.ts',
    'One\nmetadata:\n  a: b: c',
  ],
];
const PIECES = [
  'Use it',
  ' ',
  ': ',
  ':',
  '"',
  "'",
  ' #3',
  '\n  more',
  '\n\n  ',
  '[a]',
  '{b}',
  '*',
  '|',
  '`x`',
  '@y',
  '- ',
  '\\d',
];
const random = fc.sample(fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }), {
  seed: 6,
  numRuns: 150,
});

const FRAMES = [
  (text) => `\uFEFF${text}`,
  (text) => `\n${text}`,
  (text) => `<!-- note -->\n${text}`,
  (text) => ` ${text}`,
  (text) => `-${text}`,
  (text) => text.replace('---', '---yaml'),
  (text) => text.replace('---', '--- '),
  (text) => text.replace('\n---', ''),
  (text) => text.replace('\n---', '\n...'),
  (text) => text.replace('\n---', '\n----'),
  (text) => text.replaceAll('\n', '\r'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
];

const described = [...WRITTEN, ...random.map((pieces) => `x${pieces.join('')}`)].map(
  (value) => (name) => markdown(`name: ${name}\ndescription: ${value}`, 'FIRST BODY LINE'),
);
const VARIANTS = [
  ...described,
  ...described.map((variant) => (name) => variant(name).replaceAll('\n', '\r\n')),
  ...FRAMES.map((frame) => (name) => frame(markdown(`name: ${name}\ndescription: One`, 'FIRST BODY LINE'))),
];

/** The components on which lint and the host disagree, and how many the host loaded with their descriptions. */
async function compare(folder, files) {
  const { init, sent } = await makeHost(folder.root).converse({
    prompts: ['hello'],
    args: ['--plugin-dir', folder.path('kit')],
  });
  const broken = new Set(
    (await findingsIn(folder)).filter(({ severity }) => severity === 'error').map(({ file }) => file),
  );
  // The host lists a plugin's skill only when it could read its description.
  const loads = (file) => {
    const [name] = /v\d+/.exec(file);
    return file.startsWith('kit') ? new RegExp(`- kit:${name}\\b`).test(sent) : init.agents.includes(name);
  };
  return { disputed: files.filter((file) => loads(file) === broken.has(file)), loaded: files.filter(loads).length };
}

test('front matter that lint calls broken does not load, what it passes does, and more does after --fix', async () => {
  const texts = VARIANTS.flatMap((variant, i) => [
    [`.claude/agents/v${i}.md`, variant(`v${i}`)],
    [`kit/skills/v${i}/SKILL.md`, variant(`v${i}`)],
  ]);
  const folder = makeFolder({ ...Object.fromEntries(texts), 'kit/.claude-plugin/plugin.json': json({ name: 'kit' }) });
  const files = texts.map(([file]) => file);
  const before = await compare(folder, files);
  expect(before.disputed.map(folder.read)).toEqual([]);
  expect(before.loaded).toBeGreaterThan(files.length / 2);
  expect(before.loaded).toBeLessThan(files.length - 100);

  await fixProject(folder.open());
  const after = await compare(folder, files);
  expect(after.disputed.map(folder.read)).toEqual([]);
  expect(after.loaded).toBeGreaterThan(before.loaded + 100);
});

test('a hook that lint calls broken does not fire, and one that it passes does', async () => {
  const marks = temporaryFolder();
  const variants = [
    ...[
      'Bash',
      '*',
      'Edit|Bash',
      'Edit, Bash',
      'Ba.*',
      'Bash(.*)',
      'bash',
      'Bash(echo:*)',
      '**',
      'Edit Bash',
      'tool == "Bash"',
      ['Bash'],
    ].map((matcher) => [{ matcher }, {}]),
    ...[
      { timeout: 30_000 },
      { timeout: '10' },
      { timeout: 0 },
      { type: undefined },
      { type: 'shell' },
      { async: 'no' },
      { note: 'x' },
    ].map((fields) => [{}, fields]),
    ...['Bash(echo *)', 'bash(echo *)', 'echo *', 'Bash(echo *)|Bash(ls *)'].map((rule) => [{}, { if: rule }]),
  ];
  const folder = makeFolder();
  for (const [i, [group, fields]] of variants.entries()) {
    const handler = { type: 'command', command: `touch "${join(marks, `p${i}`)}"`, ...fields };
    folder.write({
      [`p${i}/.claude-plugin/plugin.json`]: json({ name: `p${i}` }),
      [`p${i}/hooks/hooks.json`]: json({ hooks: { PreToolUse: [{ ...group, hooks: [handler] }] } }),
    });
  }
  const args = variants.flatMap((_, i) => ['--plugin-dir', folder.path(`p${i}`)]);
  await makeHost(folder.root).converse({ prompts: ['hello'], script: { main: [bash('echo hello')] }, args });
  const errors = (await findingsIn(folder)).filter(({ severity }) => severity === 'error');
  const passed = variants.filter((_, i) => !errors.some(({ file }) => file.startsWith(`p${i}/`)));
  expect(variants.filter((_, i) => existsSync(join(marks, `p${i}`)))).toEqual(passed);
  expect(passed).toHaveLength(9);
});

test('a command in a body aborts the skill exactly where lint says that it lacks permission', async () => {
  const variants = [
    ...[
      'Read',
      'Bash',
      'Bash(*)',
      'Bash(node)',
      'Bash(git *)',
      'Bash(node:*)',
      'Bash(node a.js *)',
      'Bash(node *.js)',
    ].map((rule) => ['node a.js', rule]),
    ...['date', 'node --version', './a.sh', 'sh a.sh', 'ls && node a.js', 'node allowed.js', 'node lower.js'].map(
      (command) => [command, 'Read'],
    ),
    ['node a.js 2>&1 | head -3', 'Bash(node a.js)'],
    ['"./a.sh"', 'Bash(./a.sh:*)'],
    ['echo $(pwd)', 'Bash(echo *)'],
    ['echo $(pwd)', 'Bash'],
  ];
  const fileOf = (i) => `.claude/skills/v${i}/SKILL.md`;
  const folder = makeFolder({
    ...Object.fromEntries(
      ['a.js', 'allowed.js', 'lower.js', 'a.sh'].map((name) => [name, name.endsWith('.sh') ? '#!/bin/sh\n' : '']),
    ),
    '.claude/settings.local.json': json({ permissions: { allow: ['Bash(node allowed.js)', 'bash(node lower.js)'] } }),
  });
  chmodSync(folder.path('a.sh'), 0o755);
  for (const [i, [command, rule]] of variants.entries()) {
    folder.write({ [fileOf(i)]: markdown(`description: One\nallowed-tools: ${rule}`, `RAN ${i}: !\`${command}\``) });
  }
  const { sent } = await makeHost(folder.root).converse({ prompts: variants.map((_, i) => `/v${i}`) });
  const findings = await findingsIn(folder);
  const passed = variants.filter((_, i) => !findings.some(({ file }) => file === fileOf(i)));
  expect(variants.filter((_, i) => sent.includes(`RAN ${i}:`))).toEqual(passed);
  expect(passed).toHaveLength(11);
});

test.each([
  ['claude-tools', true],
  ['claude-plugins', false],
  ['official-claude-tools', false],
  ['healthcare', false],
  ['inline', false],
  ['färja', false],
])('lint and the host agree on the marketplace name %s', async (name, isValid) => {
  const folder = makeFolder({ '.claude-plugin/marketplace.json': json({ name, owner: { name: 'o' }, plugins: [] }) });
  const { code } = await makeHost(folder.root).run(['plugin', 'marketplace', 'add', folder.root]);
  expect([code === 0, (await findingsIn(folder)).length === 0]).toEqual([isValid, isValid]);
});
