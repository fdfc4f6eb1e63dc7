import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inert } from '../../../generator/knowledge/render/inert.js';
import { renderPluginFiles } from '../../../generator/knowledge/render/plugin-files.js';
import { makeShop } from '../../support/histories.js';
import { makeDashboard, makeFolder, REPOSITORY, temporaryFolder } from '../../support/project.js';

const SKILL = '.claude/skills/excision/SKILL.md';
const AGENT = '.claude/agents/excision-executor.md';

function built() {
  const dashboard = makeDashboard();
  const edit = (path, from, to) => dashboard.write({ [path]: dashboard.read(path).replace(from, to) });
  const build = (...flags) => dashboard.nature(['build', '--json', ...flags]);
  return { ...dashboard, edit, build, first: build().json };
}

test('each nature gets a skill and an agent with the four phases in order', () => {
  const { first, read, build } = built();
  expect(first.written).toHaveLength(14);
  for (const path of [SKILL, AGENT]) {
    expect(read(path).match(/(?<=^## ).*/gm)).toEqual([
      'Phase 1: Audit',
      'Phase 2: Discover',
      'Phase 3: Implement',
      'Phase 4: Verify',
    ]);
  }
  expect(read('.claude/skills/restore-styles/SKILL.md')).toContain('--nature css-restoration');
  expect(read('.claude/skills/responsive-adaptation/SKILL.md')).toMatch(/SMALL_SCREENS\.md[\s\S]*nature-reviewer/);
  expect(build('--check')).toMatchObject({ status: 0, json: { written: [] } });
});

test('an untouched executor is regenerated in its own line ends, and an edited one stays', () => {
  const { edit, read, build } = built();
  edit(AGENT, /\n/g, '\r\n');
  expect(build().json.written).toEqual([]);
  edit(SKILL, '## Phase 2', 'Ask the design team first.\n\n## Phase 2');
  const edited = read(SKILL);
  expect(build().json.kept).toEqual([{ path: SKILL, reason: 'edited', outdated: false }]);

  edit('nature-taxonomy.md', 'Take out elements', 'Cut elements');
  expect(build('--check').status).toBe(1);
  expect(build().json).toMatchObject({ written: [AGENT], kept: [{ path: SKILL, outdated: true }] });
  expect(read(SKILL)).toBe(edited);
  expect(read(AGENT)).toContain('Cut elements that do not belong to the page\r\n');
});

test('when a nature goes, only its untouched files go', () => {
  const { edit, exists, build } = built();
  edit(SKILL, 'smallest', 'tiniest');
  edit('nature-taxonomy.md', /### Excision[\s\S]*?(?=## Decision)/, '');
  expect(build().json.removed).toEqual([AGENT]);
  expect(exists(SKILL)).toBe(true);
});

test('no executor shadows the project’s own skill or command, or a built-in one', () => {
  const nature = (name) => `### ${name}\n- Definition: d\n- Risk: LOW\n`;
  const project = makeFolder({
    'nature-taxonomy.md': ['Deploy', 'Release', 'Config'].map(nature).join(''),
    '.claude/skills/deploy/SKILL.md': 'Ours.',
    '.claude/commands/release.md': 'Ours.',
  });
  const { written, kept } = project.nature(['build', '--json']).json;
  expect(written).toEqual(['.claude/skills/config-change/SKILL.md', '.claude/agents/config-change-executor.md']);
  expect(kept.map(({ path }) => path)).toEqual(['.claude/skills/deploy/SKILL.md', '.claude/commands/release.md']);
});

test('a link out of the project is refused', () => {
  const [dashboard, outside] = [makeDashboard(), temporaryFolder()];
  symlinkSync(outside, dashboard.path('.claude'));
  expect(dashboard.nature(['build'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('outside the project'),
  });
  expect(readdirSync(outside)).toEqual([]);
});

test('executors hold the project’s recipe, and neither later commits nor a fresh clone make them drift', () => {
  const shop = makeShop();
  const { written } = shop.nature(['populate', '--yes', '--json']).json;
  const skill = written
    .filter((path) => path.endsWith('SKILL.md'))
    .map(shop.read)
    .find((text) => text.includes('migrations/'));
  expect(skill).toContain('- [ ] create `migrations/*.sql`');
  expect(skill).toContain('Add the birthday column to users');
  shop.commit('Add the natures');
  shop.commit('Add the title column to users', { 'src/models/user.js': '// title\n', 'migrations/009_title.sql': '' });
  const clone = makeFolder();
  shop.git('clone', '-q', '-c', 'core.autocrlf=true', shop.root, clone.root);
  expect(clone.nature(['build', '--check', '--json']).json).toEqual({ written: [], kept: [], removed: [] });
});

test('`npm run build-skills -- DIR` builds that project', () => {
  const dashboard = makeDashboard();
  execFileSync('npm', ['run', 'build-skills', '--', dashboard.root], { cwd: REPOSITORY, stdio: 'pipe' });
  expect(dashboard.read(SKILL)).toBe(readFileSync(join(REPOSITORY, 'examples/dashboard', SKILL), 'utf8'));
});

test('only the signs that the host acts on are made inert', () => {
  const harmless = 'a@b.c, `@scope/pkg`, x != y, $HOME, `save!` it';
  expect(inert(harmless)).toBe(harmless);
  const made = inert('!`a` ```! @types/node. `npm i @b/c` @"d e" $1 $ARGUMENTS $\u007bCLAUDE_EFFORT}');
  expect(made).toBe('! `a` ``` ! `@types/node`. `npm i \\@b/c` \\@"d e" \\$1 \\$ARGUMENTS $CLAUDE_EFFORT');
  expect(inert(made)).toBe(made);
});

test('the plugin’s skills stay under 8 KB, and none pre-approves a check', () => {
  for (const { path, body } of renderPluginFiles()) {
    expect(Buffer.byteLength(body), path).toBeLessThanOrEqual(8000);
    expect(body, path).not.toMatch(/Bash\(nature (check|\*)/);
  }
});

test('`install` switches form without losing an edit', () => {
  const project = makeFolder();
  project.nature(['install']);
  const edited = '.claude/skills/nature-library/SKILL.md';
  project.write({ [edited]: `${project.read(edited)}Ours.\n` });
  const { removed, kept } = project.nature(['install', '--commands', '--json']).json;
  expect(removed).toEqual([
    '.claude/skills/nature-do/SKILL.md',
    '.claude/skills/nature-identifier/SKILL.md',
    '.claude/skills/nature-populator/SKILL.md',
  ]);
  expect(kept).toMatchObject([{ path: edited, reason: 'edited' }]);
});

test('an emptied taxonomy is refused, and takes no executor with it', () => {
  const { write, exists, nature } = built();
  write({ 'nature-taxonomy.md': '' });
  for (const args of [['build'], ['identify', 'remove it']]) {
    expect(nature(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('No nature was found') });
  }
  expect(exists(SKILL)).toBe(true);
});
