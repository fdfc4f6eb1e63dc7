import { expect, it } from 'vitest';
import { stamped } from '../../../generator/base/project/stamp.js';
import { readGotchas } from '../../../generator/knowledge/evidence/gotchas.js';
import { readPairs } from '../../../generator/knowledge/evidence/pairs.js';
import { readSkills } from '../../../generator/knowledge/evidence/skills.js';
import { makeFolder } from '../../support/project.js';

const gotchasOf = (files) =>
  readGotchas(makeFolder(files).root, Object.keys(files)).map(({ path, line, text }) => `${path}:${line} ${text}`);

it('cites each warning by file and line, with wrapped lines joined', () => {
  expect(
    gotchasOf({
      'README.md':
        "# Shop\n\nThe id is always 3, and rows that don't exist are skipped.\n\n```\nNever run this code\n```\n\n> **Warning:** the cache\n> outlives a deploy.\n",
      'docs/adr/0001-money.md': 'Prices must be integers.\r\n',
      'TEAM_LEARNINGS.md': '# Learnings\n\n- Sorting happens in the database\n',
      'LAYOUT.md': '# Layout\n\nNever mind the colours.\n\n## Gotchas\n\n* Cards collapse without a height\n',
      'CLAUDE.md': '---\nnote: never read this line\n---\n- 不要直接修改生成的代码文件。\n',
    }).sort(),
  ).toEqual([
    'CLAUDE.md:4 不要直接修改生成的代码文件。',
    'LAYOUT.md:7 Cards collapse without a height',
    'README.md:9 Warning: the cache outlives a deploy.',
    'TEAM_LEARNINGS.md:3 Sorting happens in the database',
    'docs/adr/0001-money.md:1 Prices must be integers.',
  ]);
});

it('takes only the warning out of a long paragraph, at its own line', () => {
  const filler = 'This line only tells how things came to be as they are today in the shop.\n'.repeat(5);
  expect(gotchasOf({ 'CONTRIBUTING.md': `${filler}Never squash migrations.\n` })).toEqual([
    'CONTRIBUTING.md:6 Never squash migrations.',
  ]);
});

it('copies no secret', () => {
  expect(gotchasOf({ 'README.md': 'Never change password=hunter2222 in staging.' })).toEqual([
    'README.md:1 Never change password=[redacted] in staging.',
  ]);
});

it('lists the project’s own skills, commands and agents, and none that were generated', () => {
  const { root } = makeFolder({
    '.claude/skills/add-locale/SKILL.md': '---\ndescription: Use when: adding a language\n---\n',
    '.claude/skills/ours/SKILL.md': stamped('---\ndescription: Generated\n---\n', 'ours'),
    '.claude/commands/db/migrate.md': 'Write a migration.\n',
    '.claude/agents/x.md': '---\nname: styler\ndescription: Edits CSS\n---\n',
  });
  expect(readSkills(root).map(({ kind, name, description }) => [kind, name, description])).toEqual([
    ['skill', 'add-locale', 'Use when: adding a language'],
    ['command', 'db:migrate', 'Write a migration.'],
    ['agent', 'styler', 'Edits CSS'],
  ]);
});

it('pairs a file with its earlier copy, unless they are the same', async () => {
  const folder = makeFolder({
    ...{ 'ci-old.yml': '1', 'ci.yml': '2', 'before_save.rb': '1', 'after_save.rb': '2' },
    ...{ 'a.css': 'a\nb\n', 'a.css.orig': 'a\n', 'b.js': 'x\n', 'b.bak.js': 'y\n' },
    ...{ 'before/p.html': 'p\nq\n', 'after/p.html': 'p\n', 'same.txt': 's', 'same.txt.bak': 's', 'lone.orig': 'z' },
  });
  expect(await readPairs(folder.open())).toEqual([
    { before: 'a.css.orig', after: 'a.css', removed: [], added: ['b'] },
    { before: 'b.bak.js', after: 'b.js', removed: ['y'], added: ['x'] },
    { before: 'before/p.html', after: 'after/p.html', removed: ['q'], added: [] },
  ]);
});
