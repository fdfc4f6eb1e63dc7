// Lets a release write a project's data, and saves that with the release's interface as fixtures for test/upgrade.
// Usage: npx tsx scripts/release/record.ts PATH/TO/THAT/RELEASE/plugin/bin/nature

import { isUtf8 } from 'node:buffer';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import glob from 'fast-glob';
import { listFlags, type Run, runCommandLines } from './interface.js';

const release = resolve(process.argv[2] ?? '');
const scratch = mkdtempSync(join(tmpdir(), 'nature-release-'));
const [root, home] = [join(scratch, 'shop'), join(scratch, 'home')];
const env = { PATH: process.env.PATH, HOME: home };

const run: Run = (args) => spawnSync(process.execPath, [release, ...args], { cwd: root, env, encoding: 'utf8' });
const git = (...args: string[]): string => execFileSync('git', args, { cwd: root, env, encoding: 'utf8' });

function nature(...args: string[]): void {
  if (run(args).status !== 0) throw new Error(`nature ${args.join(' ')} failed.`);
}

function write(files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
}

function edit(path: string, before: string, after: string): void {
  write({ [path]: readFileSync(join(root, path), 'utf8').replace(before, after) });
}

let day = 0;
function commit(subject: string, files: Record<string, string>): void {
  write(files);
  git('add', '--all');
  const date = `--date=${1_700_000_000 + day++ * 86_400} +0000`;
  git('-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '--quiet', date, '--message', subject);
}

function makeHistory(): void {
  git('init', '--quiet', '--initial-branch=main');
  commit('Start the shop', {
    'README.md': '# Shop\n',
    'src/cart.js':
      "import { fields } from './models/user.js';\n\nexport function total() {\n  return fields.length;\n}\n",
    'src/models/user.js': 'export const fields = [];\n',
    'migrations/000_start.sql': 'create table users ();\n',
    'locales/de.json': '{}\n',
    'locales/fr.json': '{}\n',
  });
  const fields = ['email', 'phone', 'status', 'avatar', 'locale', 'timezone', 'nickname', 'birthday'];
  for (const [i, field] of fields.entries()) {
    commit(`Add the ${field} column to users`, {
      'src/models/user.js': `export const fields = ${JSON.stringify(fields.slice(0, i + 1))};\n`,
      [`migrations/00${i + 1}_${field}.sql`]: `alter table users add ${field} text;\n`,
    });
    const strings = `${JSON.stringify({ revision: i })}\n`;
    commit('Update the German and French translations', { 'locales/de.json': strings, 'locales/fr.json': strings });
  }
}

/** A team's first weeks: they edit what was generated, finish one step of a plan, and are in the middle of the next. */
function useTheRelease(): void {
  nature('populate', '--yes');
  nature('taxonomy', 'edit', 'schema-change', '--constraint', 'Never drop a column', '--protected', 'vendor/**');
  nature('learn', 'schema-change', '--gotcha', 'Old rows have no value');
  edit(
    'nature-taxonomy.md',
    '### Schema Change\n',
    '<!-- Agreed in March -->\n### Schema Change\n- Owner: data team\n',
  );
  edit('.claude/skills/schema-change/SKILL.md', '\n## Phase 4', '\nTell the data team first.\n\n## Phase 4');
  nature('map', 'src/cart.js', '--note', 'The total counts fields', '--lines', '3-5');
  nature('map', 'src', '--note', 'Keep the models free of logic');
  nature('library', 'add', 'schema-change');
  const first = ['--step', 'schema-change', '--file', 'src/models/user.js', '--file', 'migrations'];
  const second = ['--step', 'translation-update', '--file', 'locales', '--constraint', 'Use the formal address'];
  nature('plan', 'new', 'Add a city to users, and translate its label', ...first, ...second);
  nature('step', 'start');
  write({ 'migrations/009_city.sql': 'alter table users add city text;\n' });
  edit('src/models/user.js', ']', ',"city"]');
  nature('check', '--', 'node', '-e', '0');
  nature('step', 'done', '--handoff', 'The column is called city');
  // Only the checkpoint holds this text, which was never committed.
  write({ 'locales/de.json': '{"draft":true}\n' });
  nature('step', 'start');
  write({ 'locales/de.json': '{"city":"Stadt"}\n', 'locales/it.json': '{"city":"Città"}\n' });
}

/** As JSON, so that git neither ignores `.nature/` nor converts line ends, and no agent loads the skills. */
function filesIn(cwd: string): object {
  const paths = glob.sync('**', { cwd, dot: true, ignore: ['.git/**', '.nature/cache/**'] }).sort();
  const contentOf = (bytes: Buffer): unknown => (isUtf8(bytes) ? String(bytes) : { base64: bytes.toString('base64') });
  return Object.fromEntries(paths.map((path) => [path, contentOf(readFileSync(join(cwd, path)))]));
}

try {
  for (const folder of [root, home]) mkdirSync(folder);
  const fixtures = join('test/fixtures/releases', run(['--version']).stdout.trim());
  const save = (name: string, value: object): void =>
    writeFileSync(join(fixtures, name), `${JSON.stringify(value, null, 2)}\n`);
  mkdirSync(fixtures, { recursive: true });
  makeHistory();
  useTheRelease();
  save('data.json', { history: git('fast-export', 'main'), project: filesIn(root), home: filesIn(home) });
  save('interface.json', { flags: listFlags(run), answers: runCommandLines(run) });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
