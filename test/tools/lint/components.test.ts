// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are Claude Code's placeholders
import { describe, expect, test } from 'vitest';
import {
  AGENT,
  agent,
  findingsIn,
  makeCase,
  markdown,
  plugin,
  SKILL,
  skill,
  testFaults,
  testValid,
} from './support.js';

const body = (text) => skill('', text);
const described = (text) => ({ [SKILL]: markdown(`description: ${text}`) });

describe('front matter', () => {
  testFaults([
    [
      'a blank first line',
      { [SKILL]: `\n${markdown('description: A')}` },
      'error front-matter-not-first',
      /first line/,
    ],
    [
      'a title above',
      { [AGENT]: `# A\n\n${markdown('name: a\ndescription: A')}` },
      'error front-matter-not-first',
      /line 3/,
    ],
    ['no closing fence', { [SKILL]: '---\ndescription: A\n\n# A\n' }, 'error front-matter-fence', /closing/],
    ['no opening fence', { [SKILL]: 'description: A\n---\nGo.\n' }, 'error front-matter-fence', /opening/],
    [
      'a rule taken for the fence',
      { [SKILL]: '---\ndescription: A\n\nGo on.\n\n---\n' },
      'error yaml-invalid',
      /closing ---/,
    ],
    ['code', { [SKILL]: '---js\n{ a: process.exit(9) }\n---\n' }, 'error front-matter-fence', /---js/],
    ['hyphens in quotes', described('"A --- b"'), 'error front-matter-cut', /every field/],
    ['hyphens in plain text', described('A --- b'), 'error front-matter-cut', /cut off/],
    ['a quoted first word', described('"fix" the sheet'), 'error yaml-invalid', /quotes/],
    [
      'a block beside a bracketed hint',
      described('>\n  A\nargument-hint: [a] [b]'),
      'error yaml-invalid',
      /argument-hint/,
    ],
    ['a leading tag', described('!important audits'), 'warning value-cut', /!important/],
    ['a repeated key', skill('description: B'), 'warning duplicate-key', /twice/],
    ['UTF-16', { [SKILL]: Buffer.from(`\uFEFF${skill()[SKILL]}`, 'utf16le') }, 'error encoding', /UTF-16/],
    [
      'a legacy code page',
      { [SKILL]: Buffer.from(markdown('description: Café'), 'latin1') },
      'warning encoding',
      /UTF-8/,
    ],
    ['a long description', described('word '.repeat(400)), 'warning description-length', /1536/],
    ['an agent without a description', { [AGENT]: markdown('name: a') }, 'error description-missing', /not load/],
    ['a skill without front matter', { [SKILL]: '# Audit\n' }, 'warning description-missing', /first line/],
    ['a scoped agent name', { [AGENT]: markdown('name: a:b\ndescription: A') }, 'error agent-name', /colon/],
    ['a name with spaces', skill('name: Seed Audit'), 'warning name-format', /lowercase/],
    [
      'a hidden skill',
      skill('disable-model-invocation: true\nuser-invocable: false'),
      'error skill-unreachable',
      /nobody/,
    ],
  ]);

  test('a finding has the line of its key, also nested and with CRLF', async () => {
    const fields =
      'descripton: B\nhooks:\n  Stop:\n    - hooks:\n        - type: command\n          command: ls\n          timeout: 5000';
    const findings = await findingsIn(makeCase({ [SKILL]: skill(fields)[SKILL].replaceAll('\n', '\r\n') }));
    expect(findings.map(({ line }) => line)).toEqual([3, 9]);
  });
});

describe('keys and values', () => {
  testFaults([
    ['camel case', skill('disableModelInvocation: true'), 'warning key-unknown', /"disable-model-invocation"/],
    ['a skill’s key in an agent', agent('allowed-tools: Read'), 'warning key-unknown', /all tools.*"tools"/],
    ['an agent’s key in a skill', skill('maxTurns: 3'), 'warning key-unknown', /only in agents/],
    ['a key that objects inherit', skill('constructor: 3'), 'warning key-unknown', /constructor/],
    ['a note', skill('version: 1.0.0'), 'info key-unknown', /version/],
    [
      'a mode in a plugin’s agent',
      plugin({}, { 'agents/a.md': agent('permissionMode: plan')[AGENT] }),
      'warning key-ignored',
      /permissionMode/,
    ],
    ['an agent without a fork', skill('agent: Explore'), 'warning key-ignored', /context: fork/],
    ['a list for a description', described('[todo]'), 'error value-type', /string/],
    ['a word that is no boolean', skill('disable-model-invocation: maybe'), 'error value-type', /true or false/],
    ['an unknown context', skill('context: forked'), 'error value-type', /fork/],
    ['a map of tools', agent('tools:\n  read: true'), 'error value-type', /tools/],
    ['a misspelt model', agent('model: sonet'), 'error model-unknown', /sonnet/],
    ['tools in lower case', agent('tools: read, grep'), 'error tool-unknown', /Read, Grep/],
    ['one unknown tool', skill('allowed-tools: Read Shell'), 'warning tool-unknown', /Shell/],
    ['an open bracket', skill('allowed-tools: Bash(git *'), 'warning tool-rule', /parentheses/],
    ['questions from an agent', agent('tools: AskUserQuestion'), 'info tool-unavailable', /subagent/],
    [
      'a plugin’s agent without its prefix',
      plugin(
        {},
        { 'agents/auditor.md': agent()[AGENT], 'skills/a/SKILL.md': skill('context: fork\nagent: auditor')[SKILL] },
      ),
      'warning agent-unknown',
      /seeds:auditor/,
    ],
    [
      'a hidden skill preloaded',
      { ...agent('skills: [audit]'), ...skill('disable-model-invocation: true') },
      'warning skill-preload',
      /skipped/,
    ],
  ]);
});

describe('bodies', () => {
  testFaults([
    ['no instructions', body(' '), 'warning body-empty', /empty/],
    ['a command in an example', body('```markdown\n!`make clean`\n```'), 'warning example-runs', /code fence/],
    ['a command in a comment', body('<!-- !`make clean` -->'), 'warning example-runs', /comment/],
    ['a command block in a sentence', body('Open it with ```! and go on.'), 'warning example-runs', /shell/],
    ['a bang in a span', body('Use `!` or `not`.'), 'warning bang-backtick', /shell command/],
    ['a command glued to a word', body('BRANCH=!`git branch`'), 'warning bang-backtick', /stays text/],
    ['arguments in a command', body('!`git log $ARGUMENTS`'), 'info arguments-in-command', /unescaped/],
    ['a secret attached', body('Never read @.env here.'), 'warning file-attached', /attaches/],
    ['awk', body("Take $0.\n```sh\nawk '{print $1}'\n```"), 'warning dollar-digit', /\\\$1/],
    ['a whole price', body('Over $20 is dear.'), 'warning dollar-digit', /argument/],
    ['counting from one', skill('argument-hint: "[tray]"', 'Count $1.'), 'warning dollar-digit', /\$0 is the first/],
    ['a misspelt placeholder', body('Audit ${ARGUMENTS}.'), 'warning placeholder-misspelt', /\$ARGUMENTS/],
    [
      'a plugin’s variable',
      body('Run ${CLAUDE_PLUGIN_ROOT}/a.sh'),
      'warning variable-not-replaced',
      /CLAUDE_SKILL_DIR/,
    ],
    ['a broken link', body('See [forms](references/forms.md).'), 'warning file-missing', /forms\.md/],
  ]);
});

testValid([
  ['wrapped and quoted text', described('Audits\n  sheets.\nwhen_to_use: "Tray #4: late"\nmodel: haiku # quick')],
  ['a block with colons', described('|\n  user: "go"\n  tray #4')],
  ['C# and a link', described('Audits C# at https://example.com/a#b')],
  ['other booleans', skill('disable-model-invocation: "true"\nbackground: no\ncontext: fork')],
  [
    'lists of tools',
    { ...skill('allowed-tools: Bash(git add:*) Read mcp__a__b'), ...agent('tools: [Read, "Agent(a, b)"]') },
  ],
  ['model ids', { ...skill('model: opus[1m]'), ...agent('model: claude-sonnet-4-5') }],
  ['a one-word hint', skill('argument-hint: [tray]')],
  ['a command without front matter', { '.claude/commands/count.md': '# Count\n\n---\n\nCount $ARGUMENTS.\n' }],
  ['front matter shown as an example', { '.claude/commands/make.md': 'Write:\n```\n---\nname: x\n---\n```\n' }],
  ['commands that are meant', body('- Status: !`git status`\n```\n!`git diff`\n```\n```!\nls\n```')],
  ['arguments from zero', body('Move $0 to $1, as @README.md says.')],
  ['escaped and inert text', body('\\$1.50, \u2060$\u20601, \\!`a`, \u2060!\u2060`a`, `println!` and `b`')],
  ['an agent’s body, which is not expanded', { [AGENT]: markdown('name: a\ndescription: A', '$1.50 `!` `x`') }],
]);
