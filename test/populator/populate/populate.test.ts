import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { makeFolder, makeRepository, temporaryFolder } from '../../support/project.js';
import { makeShop, natureWith } from './shop.js';

const POPULATE = ['populate', '--yes', '--json'];

/** Every file's text, git's own and the cache aside. */
const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder.root, { recursive: true, encoding: 'utf8' })
      .filter((path) => !/^\.(git|nature)\b/.test(path) && statSync(folder.path(path)).isFile())
      .map((path) => [path, folder.read(path)]),
  );

describe('a first populate', () => {
  const shop = makeShop();
  const { natures, written } = shop.nature(POPULATE).json;
  const schema = natureWith(natures, 'migration');
  const populated = contentsOf(shop);

  it('writes the taxonomy, executors and maps, and leaves build nothing to do', () => {
    expect(written).toEqual(
      expect.arrayContaining([`.claude/skills/${schema.id}/SKILL.md`, 'semantic-maps/dependency-graph.md']),
    );
    expect(written.filter((path) => !shop.exists(path))).toEqual([]);
    expect(shop.read('nature-taxonomy.md')).toContain(`As of: ${shop.git('rev-parse', 'HEAD').slice(0, 10)}`);
    expect(shop.read('nature-taxonomy.md')).toMatch(new RegExp(`\\d\\. .*migration.* → ${schema.name}`));
    expect(shop.nature(['build', '--check']).status).toBe(0);
  });

  it('gives each nature the checks that can judge its files', () => {
    expect(schema.verify).toEqual(['npm test']);
    expect(natureWith(natures, 'documentation').verify).toEqual([]);
  });

  it('writes a field guide only where there is something to cite', () => {
    const guide = shop.read(schema.fieldGuide);
    expect(guide).toContain('Never edit a migration that has shipped. (`LEARNINGS.md:3`)');
    expect(guide).toContain(`was reverted in ${shop.git('rev-parse', 'HEAD').slice(0, 10)}`);
    expect(guide).not.toContain('Lunch');
    expect(natureWith(natures, 'translation').fieldGuide).toBeUndefined();
  });

  it('changes no file when it is run again', () => {
    expect(shop.nature(POPULATE).json).toMatchObject({ state: 'existing', written: [], proposals: [] });
    expect(contentsOf(shop)).toEqual(populated);
  });

  it('is finished by the next run when it was cut short, with the same bytes', () => {
    for (const path of ['nature-taxonomy.md', 'semantic-maps', `.claude/agents/${schema.id}-executor.md`])
      rmSync(shop.path(path), { recursive: true });
    shop.nature(POPULATE);
    expect(contentsOf(shop)).toEqual(populated);
  });

  it.each([[[]], [['--dry-run', '--yes']]])('is only previewed with the flags %j', (flags) => {
    const fresh = makeShop();
    const preview = fresh.nature(['populate', '--json', ...flags]).json;
    expect(preview).toMatchObject({ state: 'preview', written: [], planned: written });
    expect(fresh.git('status', '--porcelain', '--ignored')).toBe('');
  });
});

it('links a skill that fits, and leaves one that only reviews', () => {
  const shop = makeShop();
  const own = '---\ndescription: Adds a language\n---\nSteps\n';
  shop.write({ '.claude/skills/add-translation/SKILL.md': own, '.claude/commands/review-migration.md': 'Review it' });
  const { natures } = shop.nature(POPULATE).json;
  expect(natureWith(natures, 'translation').executor).toBe('add-translation');
  expect(natureWith(natures, 'migration').executor).not.toBe('review-migration');
  expect(shop.read('.claude/skills/add-translation/SKILL.md')).toBe(own);
});

it('shows the user’s memory in the scan and copies it nowhere', () => {
  const shop = makeShop();
  const memory = join(shop.env.CLAUDE_CONFIG_DIR, 'projects', shop.root.replace(/[^a-zA-Z0-9]/g, '-'), 'memory');
  mkdirSync(memory, { recursive: true });
  writeFileSync(join(memory, 'MEMORY.md'), '- Never run a migration before asking Zebulon\n');
  expect(shop.nature(['scan']).stdout).toContain('MEMORY.md:1 Never run a migration before asking Zebulon');
  shop.nature(POPULATE);
  expect(JSON.stringify(contentsOf(shop))).not.toContain('Zebulon');
});

it('scans all eight sources within 16 KB, however much they hold', () => {
  const shop = makeShop();
  const lessons = Array.from({ length: 300 }, (_, i) => `- ${i} ${'不要修改迁移文件'.repeat(30)}\n`).join('');
  shop.write({
    'LEARNINGS.md': lessons,
    'AGENTS.md': 'Rules',
    '.claude/commands/x.md': 'X',
    'a.test.js': '',
    'src/sum.js.orig': 'old',
  });
  expect(Buffer.byteLength(shop.nature(['scan']).stdout)).toBeLessThanOrEqual(16_000);
  const { coverage, candidates } = shop.nature(['scan', '--json']).json;
  expect(coverage).toMatchObject({ found: 8, total: 8 });
  expect(natureWith(candidates, 'translation').precedents[0].subject).toMatch(/translation$/);
});

describe('thin evidence', () => {
  it.each([
    ['an empty folder', () => makeFolder()],
    ['an empty repository', () => makeRepository()],
    [
      'files that only look like a series',
      () => makeFolder({ 'a/migrations.tf': '', 'b/migrations.tf': '', 'c/migrations.tf': '' }),
    ],
    ['a single commit', () => makeRepository({ 'index.js': 'run()' })],
  ])('gives %s questions and no taxonomy', (_, make) => {
    const folder = make();
    const { status, json } = folder.nature(POPULATE);
    expect([status, json.natures, json.written]).toEqual([0, [], []]);
    expect(json.questions).toContain('What is this project, and who uses it?');
    expect(folder.exists('nature-taxonomy.md')).toBe(false);
  });

  it('finds natures in before/after pairs without git', () => {
    const page = '<h1>Hi</h1>\n';
    const folder = makeFolder({ 'page.html': page, 'page.html.orig': `${page}<aside id="banner">\n</aside>\n` });
    expect(folder.nature(POPULATE).json.natures).toMatchObject([
      { id: 'markup-removal', paths: ['page.html'], evidence: [] },
    ]);
    expect(folder.nature(['identify', 'remove the footer', '--json']).json.steps).toMatchObject([
      { nature: 'markup-removal', files: ['page.html'] },
    ]);
  });

  it('says that a clone is shallow, and goes by its files', () => {
    const clone = makeFolder();
    clone.git('clone', '-q', '--depth', '1', `file://${makeShop().root}`, '.');
    const { coverage, candidates } = clone.nature(['scan', '--json']).json;
    expect(coverage.sources[0].summary).toContain('--unshallow');
    expect(candidates.map(({ id }) => id)).toEqual(['schema-migration', 'translation-update']);
  });

  it('says that git is missing', () => {
    const { status, stdout } = makeShop().nature(['scan'], { env: { PATH: temporaryFolder() } });
    expect([status, stdout]).toEqual([0, expect.stringContaining('git is not installed')]);
  });
});

it('reports a broken taxonomy with its line and leaves it alone', () => {
  const broken = '## Category: A\n### B\n- Definition: C\n- Risk: sometimes\n';
  const folder = makeFolder({ 'nature-taxonomy.md': broken });
  for (const args of [['populate', '--yes'], ['scan'], ['identify', 'x']]) {
    expect(folder.nature(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('nature-taxonomy.md:4') });
  }
  expect(folder.read('nature-taxonomy.md')).toBe(broken);
});

it('populates the root from a subfolder, and a package with --here', () => {
  const shop = makeShop();
  shop.nature(['-C', 'docs', ...POPULATE]);
  expect([shop.exists('nature-taxonomy.md'), shop.exists('docs/nature-taxonomy.md')]).toEqual([true, false]);
  expect(shop.nature(['-C', 'db', '--here', ...POPULATE]).json.natures[0].adds).toEqual([
    expect.stringMatching(/^(\*\*\/)?migrations\//),
  ]);
  expect(shop.exists('db/nature-taxonomy.md')).toBe(true);
});

it('says why a repository gave no history', () => {
  const { stdout } = makeShop().nature(['populate', '--dry-run'], { env: { PATH: temporaryFolder() } });
  expect(stdout).toContain('No history was read: git is not installed');
});
