// The fixtures were written by the releases themselves, through scripts/release/record.ts.

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listFlags, runCommandLines } from '../../scripts/release/interface.js';
import { makeFolder, makeRepository, REPOSITORY } from '../support/project.js';

const FIXTURES = join(REPOSITORY, 'test/fixtures/releases');
const EXECUTOR = '.claude/skills/schema-change/SKILL.md';

const decoded = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.base64 ? Buffer.from(text.base64, 'base64') : text]),
  );

function succeed(project, ...args) {
  const { status, stderr, json } = project.nature(['--json', ...args]);
  expect([args, status, stderr]).toEqual([args, 0, '']);
  return json;
}

describe.each(readdirSync(FIXTURES))('what release %s wrote', (version) => {
  const [data, recorded] = ['data.json', 'interface.json'].map((name) =>
    JSON.parse(readFileSync(join(FIXTURES, version, name), 'utf8')),
  );

  function restore() {
    const project = makeRepository({}, { home: makeFolder(decoded(data.home)).root });
    execFileSync('git', ['fast-import', '--quiet'], { cwd: project.root, env: project.env, input: data.history });
    project.git('reset', '--quiet', '--hard');
    project.write(decoded(data.project));
    return project;
  }

  test('reading it finds no fault and changes no byte', () => {
    const project = restore();
    expect(succeed(project, 'lint').errors).toBe(0);
    expect(succeed(project, 'status')).toMatchObject({ populated: true, missingExecutors: [] });
    expect(succeed(project, 'identify', 'add a column to users').natures[0].id).toBe('schema-change');
    for (const [path, text] of Object.entries(data.project)) {
      if (!path.startsWith('.nature/')) expect(project.read(path), path).toBe(text);
    }
  });

  test('the taxonomy keeps its fields, its comment and an unknown field through an edit', () => {
    const project = restore();
    const { nature } = succeed(project, 'taxonomy', 'edit', 'schema-change', '--signal', 'postcode');
    expect(nature).toMatchObject({ constraints: expect.arrayContaining(['Never drop a column']) });
    const lines = project.read('nature-taxonomy.md').split('\n');
    const lost = data.project['nature-taxonomy.md'].split('\n').filter((line) => !lines.includes(line));
    expect(lost).toEqual([expect.stringMatching(/^- Signals:/), expect.stringMatching(/→ Schema Change$/)]);
    expect(project.read('.claude/skills/schema-change/field-guide.md')).toContain('Old rows have no value');
  });

  test('an edited executor is kept, and its update merges with the edit', () => {
    const project = restore();
    const { written, kept } = succeed(project, 'build');
    expect(written).toContain('.claude/skills/translation-update/SKILL.md');
    expect(kept).toEqual([{ path: EXECUTOR, reason: 'edited', outdated: true }]);
    expect(project.read(EXECUTOR)).toBe(data.project[EXECUTOR]);
    expect(succeed(project, 'proposals', 'accept', 'executor-schema-change').conflicts).toEqual([]);
    expect(project.read(EXECUTOR)).toMatch(/PowerShell.*Tell the data team first\./s);
  });

  test('maps keep their notes, and a note follows its lines', () => {
    const project = restore();
    project.write({ 'src/cart.js': `// One\n// Two\n${project.read('src/cart.js')}` });
    const { maps } = succeed(project, 'map', 'src/cart.js', 'src');
    const textOf = (source) => project.read(maps.find((map) => map.source === source).map);
    expect(textOf('src/cart.js')).toMatch(/Lines 5-7: The total counts fields(?! \[stale)/);
    expect(textOf('src')).toContain('Keep the models free of logic');
  });

  test('the open step resumes, and its checkpoint undoes and redoes it', () => {
    const project = restore();
    expect(succeed(project, 'plan', 'show').steps.map(({ nature }) => nature)).toEqual([
      'schema-change',
      'translation-update',
    ]);
    const { resumed, brief } = succeed(project, 'step', 'start');
    expect(resumed).toBe(true);
    for (const text of ['The column is called city', 'Use the formal address']) expect(brief).toContain(text);
    const changed = ['locales/de.json', 'locales/it.json'];
    expect(project.nature(['--json', 'step', 'verify']).json).toMatchObject({ changed, outOfScope: [] });

    succeed(project, 'step', 'undo');
    expect([project.read('locales/de.json'), project.exists('locales/it.json')]).toEqual(['{"draft":true}\n', false]);
    succeed(project, 'step', 'redo');
    expect(changed.map(project.read)).toEqual(changed.map((path) => data.project[path]));
  });

  test('the finished step can still be undone', () => {
    const project = restore();
    succeed(project, 'step', 'undo');
    succeed(project, 'step', 'undo', '1');
    expect(project.exists('migrations/009_city.sql')).toBe(false);
    expect(project.read('src/models/user.js')).not.toContain('city');
  });

  test('the library’s nature serves another project, with the team’s addition', () => {
    const other = makeFolder({ 'schema.sql': '' }, { home: restore().home });
    expect(succeed(other, 'library', 'list').natures).toMatchObject([{ id: 'schema-change', projects: 1 }]);
    succeed(other, 'library', 'use', 'schema-change');
    expect(other.read('nature-taxonomy.md')).toContain('Never drop a column');
    expect(other.read(EXECUTOR)).toContain('Tell the data team first.');
  });

  test('every command still has its flags', () => {
    const flags = listFlags(makeFolder().nature);
    for (const [command, old] of Object.entries(recorded.flags)) {
      expect.soft(flags[command], `nature ${command}`).toEqual(expect.arrayContaining(old));
    }
  });

  test('every command still gives its exit code and its JSON fields', { timeout: 600_000 }, () => {
    const project = restore();
    const answers = runCommandLines((args) => {
      const answer = project.nature(args);
      expect.soft(answer.stderr, args.join(' ')).toBe('');
      return answer;
    });
    for (const [line, { status, fields }] of Object.entries(recorded.answers)) {
      const now = answers[line];
      // A list that is empty now, as a prediction may be, cannot show the fields of its items.
      const hasItems = (field) =>
        now.fields.some((other) => other.startsWith(field.slice(0, field.lastIndexOf('[]') + 2)));
      const lost = fields.filter((field) => !now.fields.includes(field) && (!field.includes('[]') || hasItems(field)));
      expect.soft({ status: now.status, lost }, `nature ${line}`).toEqual({ status, lost: [] });
    }
  });
});
