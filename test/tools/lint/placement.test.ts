import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeFolder, makeRepository } from '../../support/project.js';
import { AGENT, agent, findingsIn, json, markdown, plugin, SKILL, skill, testFaults, testValid } from './support.js';

const TEXT = markdown('name: audit\ndescription: Audits.');
const HOOKS = json({ hooks: {} });

testFaults([
  ['Skill.MD', { '.claude/skills/audit/Skill.MD': TEXT }, 'error skill-file-name', /SKILL\.md/],
  ['a skill named after its folder', plugin({}, { 'skills/audit/audit.md': TEXT }), 'error skill-file-name', /Rename/],
  [
    'a loose skill in a plugin',
    plugin({}, { 'skills/audit.md': TEXT }),
    'error skill-location',
    /skills\/audit\/SKILL\.md/,
  ],
  ['SKILL.md without a folder', { '.claude/skills/SKILL.md': TEXT }, 'error skill-location', /directory/],
  ['a nested skill', { '.claude/skills/team/audit/SKILL.md': TEXT }, 'error skill-location', /nested/],
  ['an agent in YAML', { '.claude/agents/a.yaml': 'name: a\n' }, 'error file-extension', /a\.md/],
  [
    'parts beside the manifest',
    plugin({}, { '.claude-plugin/skills/audit/SKILL.md': TEXT }),
    'error folder-location',
    /plugin root/,
  ],
  ['a singular folder', { '.claude/agent/audit.md': TEXT }, 'error folder-location', /agents\//],
  ['hooks.json in a project', { '.claude/hooks/hooks.json': HOOKS }, 'error config-location', /settings\.json/],
  ['hooks.json at a plugin’s root', plugin({}, { 'hooks.json': HOOKS }), 'error config-location', /hooks\/hooks\.json/],
  [
    'a manifest at the root',
    { 'plugin.json': json({ name: 'a' }), 'skills/audit/SKILL.md': TEXT },
    'error config-location',
    /\.claude-plugin/,
  ],
  [
    'a README among commands',
    { '.claude/commands/README.md': '# Ours' },
    'warning documentation-loaded',
    /becomes the command/,
  ],
  [
    'a skill and a command of one name',
    { ...skill(), '.claude/commands/audit.md': 'Go.' },
    'warning name-clash',
    /duplicate/,
  ],
  ['two agents of one name', { ...agent(), '.claude/agents/b.md': agent()[AGENT] }, 'warning name-clash', /auditor/],
  ['a built-in name', { '.claude/commands/config.md': 'Go.' }, 'warning name-shadows-built-in', /\/config/],
  ['a binary skill', { [SKILL]: Buffer.from([0, 0, 1, 2, 0, 0, 9, 9]) }, 'error unreadable', /binary/],
  ['endless front matter', skill('a: b\n'.repeat(20_000)), 'warning unreadable', /50000/],
  ['a huge skill', { [SKILL]: 'x'.repeat(2 ** 20 + 1) }, 'warning unreadable', /bytes/],
  ['JSON nested without end', { '.claude/settings.json': '['.repeat(200_000) }, 'error unreadable', /nested/],
  ['a package’s own .claude', { 'apps/web/.claude/skills/audit.md': TEXT }, 'error skill-location', /apps\/web/],
]);

testValid([
  [
    'material beside a skill',
    { ...skill(), '.claude/skills/audit/examples/x/SKILL.md': 'x', '.claude/skills/README.md': '# Ours' },
  ],
  ['a README among a project’s agents', { ...agent(), '.claude/agents/README.md': '# Ours' }],
  [
    'nested skills that the manifest names',
    plugin({ skills: './skills/team' }, { 'skills/team/audit/SKILL.md': TEXT }),
  ],
  [
    'a repository with folders of the same names',
    { 'agents/notes.md': '# x', 'skills/list.md': '# x', 'commands/ls.md': '$1' },
  ],
  ['broken test data', { 'test/fixtures/a/.claude/skills/audit.md': TEXT }],
  ['somebody else’s execution plan', { 'execution-plan.md': 'Do things.' }],
]);

test('a broken link is one finding, a link out is not followed, and a link inside is checked', async () => {
  const folder = makeFolder({ 'kept/audit/SKILL.md': markdown('description: Tray #4') });
  mkdirSync(folder.path('.claude/skills'), { recursive: true });
  symlinkSync('../../kept/audit', folder.path('.claude/skills/audit'));
  symlinkSync('nowhere', folder.path('.claude/skills/broken'));
  symlinkSync(makeFolder({ 'SKILL.md': '---\nbroken' }).root, folder.path('.claude/skills/out'));
  expect(await findingsIn(folder)).toMatchObject([
    { file: SKILL, rule: 'value-cut' },
    { file: '.claude/skills/broken', rule: 'unreadable', severity: 'error' },
    { file: '.claude/skills/out', rule: 'unreadable', severity: 'info' },
  ]);
});

test('checks what git ignores, since Claude Code loads it', async () => {
  const repository = makeRepository({ '.gitignore': '.claude\n', '.claude/settings.local.json': '{,}' });
  expect(await findingsIn(repository)).toMatchObject([{ rule: 'json-invalid' }]);
});
