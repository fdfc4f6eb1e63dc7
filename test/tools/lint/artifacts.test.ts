import { rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { listAllFiles } from '../../../generator/base/git/files.js';
import { makeDashboard, makeFolder, makeRepository } from '../../support/project.js';
import { findingsIn, markdown } from './support.js';

const TAXONOMY = 'nature-taxonomy.md';
const EXECUTOR = '.claude/skills/excision/SKILL.md';
const built = {};

beforeAll(async () => {
  const dashboard = makeDashboard();
  for (const args of [['build'], ['map', 'dashboard.html']]) expect(dashboard.nature(args).status).toBe(0);
  for (const file of await listAllFiles(dashboard.open())) built[file] = dashboard.read(file);
});

const edited = (file, from, to) => {
  const text = built[file].replace(from, to);
  expect(text).not.toBe(built[file]);
  return { [file]: text };
};

test('a built project is clean, also with CRLF', async () => {
  expect(await findingsIn(makeFolder(built))).toEqual([]);
  const converted = Object.entries(built).map(([file, text]) => [file, text.replaceAll('\n', '\r\n')]);
  expect(await findingsIn(makeFolder(Object.fromEntries(converted)))).toEqual([]);
});

test('a taxonomy that is not built yet is told to build', async () => {
  const findings = await findingsIn(makeDashboard());
  expect(findings.map(({ rule, remedy }) => `${rule}: ${remedy}`)).toEqual(
    Array(7).fill('executor-missing: Run `nature build`.'),
  );
});

test.each([
  [
    'a missing phase',
    () => edited(EXECUTOR, '## Phase 2: Discover', ''),
    'executor-phases',
    /Phase 2: Discover" is missing/,
  ],
  [
    'an empty phase',
    () => edited(EXECUTOR, /(?<=Implement\n)[\s\S]*?(?=## Phase 4)/, '<!-- later -->\n'),
    'executor-phases',
    /empty/,
  ],
  [
    'swapped phases',
    () => edited(EXECUTOR, /(## Phase 1[\s\S]*?)(## Phase 2[\s\S]*?)(?=## Phase 3)/, '$2$1'),
    'executor-phases',
    /order/,
  ],
  [
    'a conflict in an executor',
    () => edited(EXECUTOR, '## Phase 2', '<<<<<<< ours\n$&'),
    'executor-phases',
    /conflict/,
  ],
  ['a newer executor', () => edited(EXECUTOR, 'format=1', 'format=9'), 'executor-format', /Update/],
  ['a missing agent', () => ({ '.claude/agents/excision-executor.md': null }), 'executor-missing', /delegated/],
  [
    'an orphan',
    () => ({ '.claude/skills/old/SKILL.md': built[EXECUTOR].replace(/^name: .*/m, 'name: old') }),
    'executor-orphan',
    /no nature/,
  ],
  ['a duplicate id', () => edited(TAXONOMY, '### Surgical Addition', '### EXCISION'), 'taxonomy-invalid', /same id/],
  ['a dead branch', () => edited(TAXONOMY, '→ Excision', '→ Excisoin'), 'nature-unknown', /Write "excision"/],
  ['a dead After', () => edited(TAXONOMY, /After: Excision$/m, 'After: Pruning'), 'nature-unknown', /pruning/],
  [
    'a cycle',
    () => edited(TAXONOMY, 'Executor: excision.md', '$&\n- After: Data Hydration'),
    'after-cycle',
    /excision →/,
  ],
  [
    'a shared signal',
    () => edited(TAXONOMY, '"strip"', '"Mobile"'),
    'signal-shared',
    /Responsive Adaptation and Excision/,
  ],
  ['a missing guide', () => ({ 'SMALL_SCREENS.md': null }), 'field-guide-missing', /SMALL_SCREENS/],
  [
    'a dead glob',
    () => edited(TAXONOMY, 'Executor: excision.md', '$&\n- Paths: `*.html`, `src/**`'),
    'path-missing',
    /src\/\*\*/,
  ],
  [
    'a dead citation',
    () => ({ 'SMALL_SCREENS.md': '- Mind the bar (`docs/old.md:3`)\n' }),
    'path-missing',
    /docs\/old\.md/,
  ],
  ['a stale map', () => edited('dashboard.html', '<body', '<!-- new -->\n<body'), 'map-stale', /nature map/],
  ['a broken plan', () => ({ 'execution-plan.md': '<<<<<<< ours\n' }), 'plan-invalid', /conflict/],
  ['a long executor', () => edited(EXECUTOR, '## Phase 2', `${'Words. '.repeat(1200)}\n$&`), 'size-budget', /8192/],
  ['a heavy whole', () => ({ '.claude/skills/excision/field-guide.md': 'x'.repeat(150_000) }), 'size-budget', /150 KB/],
])('finds %s', async (_, changes, rule, words) => {
  const folder = makeFolder(built);
  folder.write(changes());
  expect(await findingsIn(folder)).toMatchObject([{ rule, message: expect.stringMatching(words) }]);
});

const nature = (fields) => `### Release\n- Definition: Ship\n- Risk: LOW\n- Executor: ship\n${fields}\n`;
const OWN_SKILL = { '.claude/skills/ship/SKILL.md': markdown('description: Ships.', '## Phase 1: Tag\nTag it.') };

test('a package’s taxonomy is checked, and a linked skill needs no phases', async () => {
  const files = Object.entries({ [TAXONOMY]: nature('- After: Nothing Known'), ...OWN_SKILL });
  const folder = makeFolder(Object.fromEntries(files.map(([file, text]) => [`apps/web/${file}`, text])));
  expect(await findingsIn(folder)).toMatchObject([{ file: `apps/web/${TAXONOMY}`, line: 5, rule: 'nature-unknown' }]);
});

test('cited commits must exist, except in a shallow clone', async () => {
  const repository = makeRepository(OWN_SKILL);
  const first = repository.git('rev-parse', '--short', 'HEAD');
  repository.commit('Add natures', {
    [TAXONOMY]: nature(`- Evidence: ${first}, 1234abcd\n- Constraints: Tag first (fedc4321)`),
  });
  expect(await findingsIn(repository)).toMatchObject([
    { rule: 'commit-missing', message: expect.stringContaining('1234abcd') },
    { rule: 'commit-missing', message: expect.stringContaining('fedc4321') },
  ]);
  const clone = makeFolder();
  clone.git('clone', '-q', '--depth', '1', pathToFileURL(repository.root).href, '.');
  expect(await findingsIn(clone)).toEqual([]);
});

test('the library’s registry is held against its folder', () => {
  const folder = makeFolder(built);
  expect(folder.nature(['library', 'add', 'excision']).status).toBe(0);
  expect(folder.nature(['lint', '--json']).json.findings).toEqual([]);
  rmSync(`${folder.env.CLAUDE_CONFIG_DIR}/nature-library/executors`, { recursive: true });
  expect(folder.nature(['lint', '--json']).json.findings).toMatchObject([
    { rule: 'library-registry', severity: 'error' },
  ]);
});
