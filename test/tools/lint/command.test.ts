import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ALL_RULES } from '../../../generator/tools/lint/rules/index.js';
import { PLUGIN } from '../../support/host.js';
import { makeFolder } from '../../support/project.js';
import { AGENT, findingsIn, json, markdown, plugin, SKILL, skill } from './support.js';

const WARNED = skill('', 'It costs $1.50.');
const BROKEN = { [AGENT]: markdown('description: A') };

test('fails on errors, and on warnings only with --strict; it writes nothing', () => {
  const folder = makeFolder(WARNED);
  expect(folder.nature(['lint'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`${SKILL}:4: warning [dollar-digit]`),
  });
  expect(folder.nature(['lint', '--strict']).status).toBe(1);
  expect(folder.nature(['lint', '--strict', '--ignore', 'dollar-digit']).status).toBe(0);
  folder.write(BROKEN);
  const { status, json: result } = folder.nature(['lint', '--json']);
  expect(status).toBe(1);
  expect(result).toMatchObject({ files: 2, errors: 1, warnings: 1 });
  expect(result.findings[0]).toMatchObject({
    rule: 'agent-name',
    severity: 'error',
    file: AGENT,
    line: 1,
    fixable: false,
  });
  expect(readdirSync(folder.root)).toEqual(['.claude']);
});

test('checks only the paths given, also loose ones and those of another project', () => {
  const folder = makeFolder({ ...WARNED, ...BROKEN, 'drafts/a/SKILL.md': '---\nname: a\n' });
  const elsewhere = makeFolder(plugin({}, { 'skills/a.md': markdown('description: A') }));
  const { findings } = folder.nature(['lint', '--json', '.claude/skills', 'drafts', elsewhere.root]).json;
  expect(findings.map(({ rule }) => rule)).toEqual(['dollar-digit', 'front-matter-fence', 'skill-location']);
  expect(folder.nature(['lint', '--json', SKILL]).json).toMatchObject({
    files: 1,
    findings: [{ rule: 'dollar-digit' }],
  });
});

test('in the user’s own .claude folder, paths of projects and of this machine are no fault', () => {
  const folder = makeFolder();
  const hooks = ['"$CLAUDE_PROJECT_DIR/a.sh"', '/home/me/b.sh'].map((command) => ({ type: 'command', command }));
  const home = makeFolder(
    { ...BROKEN, '.claude/settings.json': json({ hooks: { Stop: [{ hooks }] } }) },
    { root: folder.home },
  );
  for (const args of [
    ['lint', home.path('.claude')],
    ['-C', home.path('.claude/agents'), 'lint'],
  ]) {
    expect(folder.nature([...args, '--json']).json.findings).toMatchObject([{ rule: 'agent-name' }]);
  }
});

test.each([
  [['nowhere'], /nowhere does not exist/],
  [['--ignore', 'dolar-digit'], /Write dollar-digit/],
])('refuses %s', (args, message) => {
  expect(makeFolder().nature(['lint', ...args])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test('prints SARIF and annotations, with paths escaped', () => {
  const folder = makeFolder({ '.claude/commands/a, b.md': 'It costs $1.50.' });
  const [{ tool, results }] = folder.nature(['lint', '--format', 'sarif']).json.runs;
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe('dollar-digit');
  expect(results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: '.claude/commands/a%2C%20b.md' },
    region: { startLine: 1 },
  });
  expect(folder.nature(['lint', '--format', 'github']).stdout).toMatch(
    /^::warning file=\.claude\/commands\/a%2C b\.md,line=1,title=dollar-digit::The/,
  );
});

test('a rule is silenced for a line or a file, in Markdown, YAML and JSON', async () => {
  const body = [
    '<!-- nature-lint-disable-next-line bang-backtick -- it is meant -->',
    'Use `!` or `a`.',
    'Use `!` or `b`.',
    'It costs $1.50. <!-- nature-lint-disable-next-line dollar-digit -->',
    'And $2.50.',
  ];
  const folder = makeFolder({
    ...skill('owner: us # nature-lint-disable-line key-unknown', body.join('\n')),
    '.claude-plugin/plugin.json': json({ $comment: 'nature-lint-disable manifest-key', name: 'a', owner: 'us' }),
  });
  expect(await findingsIn(folder)).toMatchObject([
    { rule: 'bang-backtick', line: 7 },
    { rule: 'dollar-digit', line: 8 },
  ]);
});

test('rule ids are unique', () => {
  expect(new Set(ALL_RULES.map(({ id }) => id)).size).toBe(ALL_RULES.length);
});

test('the plugin passes strictly', () => {
  const { status, json: result } = makeFolder().nature(['lint', '--strict', '--json', PLUGIN]);
  expect(result.findings).toEqual([]);
  expect(result.files).toBeGreaterThan(3);
  expect(status).toBe(0);
});
