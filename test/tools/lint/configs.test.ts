// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are Claude Code's placeholders
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findingsIn, json, MANIFEST, makeCase, markdown, plugin, testFaults, testValid } from './support.js';

const SETTINGS = '.claude/settings.json';
const SCRIPT = { 'scripts/a.sh': '#!/bin/sh\n' };
const TEXT = markdown('name: audit\ndescription: Audits.');

const events = (handler, group = {}, event = 'PreToolUse') => ({
  [event]: [{ ...group, hooks: [{ type: 'command', command: 'true', ...handler }] }],
});
const settings = (hooks) => ({ [SETTINGS]: json({ hooks }) });
const handler = (fields, event = undefined) => settings(events(fields, {}, event));
const matcher = (text, event = undefined) => settings(events({}, { matcher: text }, event));
const running = (command, files = {}) =>
  plugin({}, { 'hooks/hooks.json': json({ hooks: events({ command }) }), ...SCRIPT, ...files });
const marketplace = (entry, fields = {}) => ({
  '.claude-plugin/marketplace.json': json({
    name: 'm',
    owner: { name: 'o' },
    plugins: [entry].flat().map((one) => ({ name: 'p', source: './p', ...one })),
    ...fields,
  }),
  'p/.claude-plugin/plugin.json': json({ name: 'p', version: '1.0.0' }),
});

describe('hooks', () => {
  testFaults([
    ['an event in lower case', handler({}, 'preToolUse'), 'error hook-event', /"PreToolUse"/],
    [
      'a handler without its group',
      settings({ Stop: [{ type: 'command', command: 'true' }] }),
      'error hook-shape',
      /"hooks" array/,
    ],
    ['a list of hooks', settings([]), 'error hook-shape', /object/],
    ['a matcher object', matcher({ tools: ['Bash'] }), 'error hook-shape', /matcher.*string/],
    ['an unknown type', handler({ type: 'shell' }), 'error hook-shape', /"type"/],
    ['a quoted timeout', handler({ timeout: '10' }), 'error hook-shape', /number of seconds/],
    [
      'an inline hook without a prompt',
      plugin({ hooks: { Stop: [{ hooks: [{ type: 'prompt' }] }] } }),
      'error hook-shape',
      /"prompt"/,
    ],
    [
      'a prompt at the start',
      settings({ SessionStart: [{ hooks: [{ type: 'prompt', prompt: 'x' }] }] }),
      'error hook-type',
      /SessionStart/,
    ],
    ['a matcher in the handler', handler({ matcher: 'Bash' }), 'warning hook-field', /Move it up/],
    ['milliseconds', handler({ timeout: 30_000 }), 'warning hook-timeout', /seconds.*Write 30\./],
    ['a tool in lower case', matcher('bash'), 'error hook-matcher', /"Bash"/],
    ['one dead name', matcher('Edit|write'), 'warning hook-matcher', /"Write"/],
    ['a bare server', matcher('mcp__memory'), 'error hook-matcher', /mcp__memory__\.\*/],
    ['a glob', matcher('*.ts'), 'error hook-matcher', /regular expression/],
    ['an expression', matcher('tool == "Bash"'), 'error hook-matcher', /only the tool name/],
    ['rules joined', matcher('Write(*.py)|Edit(*.py)'), 'error hook-matcher', /"if"/],
    ['an unknown source', matcher('start', 'SessionStart'), 'error hook-matcher', /startup/],
    ['a matcher on Stop', matcher('Bash', 'Stop'), 'warning hook-matcher', /ignores/],
    ['if on Stop', handler({ if: 'Bash(git *)' }, 'Stop'), 'error hook-if', /never runs/],
    ['two rules in if', handler({ if: 'Bash(a *)|Bash(b *)' }), 'error hook-if', /one permission rule/],
    [
      'a missing script',
      running('node "${CLAUDE_PLUGIN_ROOT}"/a.js'),
      'error hook-script-missing',
      /a\.js does not exist/,
    ],
    [
      'a missing script in args',
      handler({ command: 'node', args: ['${CLAUDE_PROJECT_DIR}/a.js'] }),
      'error hook-script-missing',
      /a\.js/,
    ],
    ['a script outside', running('"${CLAUDE_PLUGIN_ROOT}/../a.sh"'), 'error hook-script-missing', /outside/],
    ['CRLF', running('sh "${CLAUDE_PLUGIN_ROOT}/b.sh"', { 'b.sh': 'ls\r\n' }), 'error hook-script-format', /CRLF/],
    [
      'no shebang',
      running('"${CLAUDE_PLUGIN_ROOT}/b.py"', { 'b.py': 'import os\n' }),
      'error hook-script-format',
      /shebang/,
    ],
    ['a relative path in a plugin', running('./scripts/a.sh'), 'error hook-script-path', /CLAUDE_PLUGIN_ROOT/],
    ['one person’s path', handler({ command: 'sh /Users/a/b.sh' }), 'warning hook-script-path', /absolute/],
    [
      'an unquoted project',
      { ...handler({ command: '$CLAUDE_PROJECT_DIR/scripts/a.sh' }), ...SCRIPT },
      'warning hook-quoting',
      /quotes/,
    ],
    [
      'a plugin’s root in settings',
      handler({ command: '"${CLAUDE_PLUGIN_ROOT}/a.sh"' }),
      'error hook-variable',
      /outside a plugin/,
    ],
    ['an invented variable', handler({ command: 'prettier "$CLAUDE_FILE_PATH"' }), 'error hook-variable', /stdin/],
    ['single quotes', running("sh '$CLAUDE_PLUGIN_ROOT/scripts/a.sh'"), 'error hook-variable', /single quotes/],
    ['bin', running('tool --go', { 'bin/tool': '' }), 'error hook-program', /PATH/],
    ['a command line with args', handler({ command: 'npm test', args: [] }), 'error hook-program', /"args"/],
    ['events in settings', { [SETTINGS]: json(events({})) }, 'error hooks-wrapper', /top level/],
    ['a BOM', plugin({}, { 'hooks/hooks.json': '\uFEFF{"hooks":{}}' }), 'error byte-order-mark', /BOM/],
    ['a comment', { [SETTINGS]: '// ours\n{}' }, 'error json-invalid', /comment/],
    [
      'one rule for a list',
      { [SETTINGS]: json({ permissions: { allow: 'Bash' } }) },
      'error settings-field',
      /permissions\.allow/,
    ],
  ]);

  testValid([
    ...[
      '',
      '*',
      'Edit|Write',
      'Edit, Write',
      '^Notebook.*',
      'mcp__a-b__.*',
      '(Edit|Write)',
      '^(?:Edit|Write)$',
      'Task(Create|Update)',
    ].map((text) => [`the matcher "${text}"`, matcher(text)]),
    ['half an hour', handler({ timeout: 1800, async: true, if: 'Bash(git commit *)' })],
    [
      'a script run by its interpreter',
      running('bash "${CLAUDE_PLUGIN_ROOT}/plain.sh" 2>/dev/null', { 'plain.sh': 'ls\n' }),
    ],
    ['a guarded script', running('[ -x "$CLAUDE_PLUGIN_ROOT/b.sh" ] && "$CLAUDE_PLUGIN_ROOT/b.sh"')],
    ['a change of folder', handler({ command: 'cd "$CLAUDE_PROJECT_DIR" && ./gradlew check' })],
    ['a pipeline', handler({ command: "jq -r '.tool_input.file_path' | xargs npx prettier --write >> ~/a.log 2>&1" })],
    ['exec form', { ...handler({ command: '${CLAUDE_PROJECT_DIR}/scripts/a.sh', args: [] }), ...SCRIPT }],
  ]);

  test('a JSON finding has its line', async () => {
    const files = { ...handler({ timeout: 5000 }), [MANIFEST]: '{\n\t"name": "a",\n}\n' };
    expect(await findingsIn(makeCase(files))).toMatchObject([
      { file: MANIFEST, line: 2, message: expect.stringContaining('trailing comma') },
      { file: SETTINGS, line: 9 },
    ]);
  });
});

test('JSON of any shape gives findings with a place, and never a crash', async () => {
  const key = fc.constantFrom(
    ...'name hooks Stop PreToolUse type command args if matcher plugins source skills commands metadata toString'.split(
      ' ',
    ),
  );
  const leaf = fc.constantFrom('command', './', './a b', '', '(', 1, null, true);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(key, tie('value'), { maxKeys: 4 }),
    ),
  }));
  const files = fc.sample(fc.dictionary(key, value, { minKeys: 2 }), { seed: 6, numRuns: 100 }).flatMap((fields, i) => [
    [`p${i}/${MANIFEST}`, json(fields)],
    [`p${i}/.claude-plugin/marketplace.json`, json({ ...fields, plugins: [{ source: './', ...fields }] })],
    [`p${i}/hooks/hooks.json`, json({ hooks: events(fields, { matcher: fields.matcher }) })],
    [`p${i}/agents/a.md`, markdown(JSON.stringify(fields))],
  ]);
  const findings = await findingsIn(makeCase(Object.fromEntries(files)));
  expect(findings.length).toBeGreaterThan(files.length);
  expect(findings.filter(({ line, remedy }) => !(line >= 1 && remedy) || remedy.includes('undefined'))).toEqual([]);
});

describe('manifests', () => {
  testFaults([
    ['no name', plugin({ name: undefined }), 'error manifest-field', /"name" is missing/],
    ['a name with spaces', plugin({ name: 'Seed Tools' }), 'error manifest-field', /kebab-case/],
    ['an author as text', plugin({ author: 'Team' }), 'error manifest-field', /author.*object/],
    ['a misspelt key', plugin({ descripton: 'x' }), 'warning manifest-key', /"description"/],
    [
      'a folder of agents',
      plugin({ agents: './agents' }, { 'agents/a.md': TEXT }),
      'error manifest-path',
      /directory.*\.md/,
    ],
    [
      'a file for skills',
      plugin({ skills: ['./skills/audit/SKILL.md'] }, { 'skills/audit/SKILL.md': TEXT }),
      'error manifest-path',
      /"\.\/skills\/audit"/,
    ],
    ['a path out', plugin({ commands: ['../shared'] }), 'error manifest-path', /escapes/],
    ['a path to nothing', plugin({ hooks: './more.json' }), 'error manifest-path', /does not exist/],
    [
      'a hidden default',
      plugin({ agents: './a.md' }, { 'a.md': TEXT, 'agents/b.md': TEXT }),
      'warning manifest-default',
      /replaces/,
    ],
    ['a name in capitals', plugin({ name: 'Seeds' }), 'warning manifest-name', /kebab-case/],
    ['a reserved name', marketplace({}, { name: 'agent-skills' }), 'error manifest-name', /reserved/],
    ['no owner', marketplace({}, { owner: undefined }), 'error manifest-field', /owner/],
    ['a bare source', marketplace({ source: 'p' }), 'error marketplace-source', /\.\//],
    ['a missing source', marketplace({ source: './q' }), 'error marketplace-source', /does not exist/],
    [
      'a source without its repository',
      marketplace({ source: { source: 'github' } }),
      'error marketplace-source',
      /"repo"/,
    ],
    ['an entry twice', marketplace([{}, {}]), 'error marketplace-entry', /duplicate/],
    ['two versions', marketplace({ version: '2.0.0' }), 'warning marketplace-entry', /version/],
    [
      'a plugin that only the marketplace marks',
      { ...marketplace({ source: './q' }), 'q/skills/a.md': TEXT },
      'error skill-location',
      /q\/skills/,
    ],
  ]);

  testValid([
    ['a name alone', plugin()],
    [
      'paths and inline parts',
      plugin({ $schema: 'x', skills: '.', commands: { a: { content: 'Go.' } }, mcpServers: {}, hooks: events({}) }),
    ],
    [
      'remote and rooted sources',
      marketplace([{ source: 'p' }, { name: 'r', source: { source: 'github', repo: 'a/b' } }], {
        metadata: { pluginRoot: './' },
      }),
    ],
  ]);
});
