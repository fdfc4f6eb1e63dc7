// Each command that writes is killed and run again, and must leave what one whole run leaves. To keep this quick, only
// some moments are tried; KILL_EVERY_MOMENT=1 tries them all.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { COMMANDS } from '../../generator/cli/commands.js';
import { makeShop } from '../support/histories.js';
import { REPOSITORY, temporaryFolder } from '../support/project.js';
import { snapshot, succeed } from '../support/steps.js';

const NATURE = 'column-change';
const MODEL = 'src/models/user.js';
const PLAN = `plan new Widen --step ${NATURE} --file ${MODEL} --check true`;
const FIELDS = '--definition Anything --risk LOW';
const RULE_TAXONOMY = `## Category: Rules

### New Rule
- Definition: Add a rule
- Signals: "rule"
- Risk: LOW
- Recipe: Add a rule NAME.
  - create src/rules/NAME/index.js
  - create docs/rules/NAME.md
  - edit src/rules.js
`;

/** The stage that each starts from, and its words. */
const WRITERS = [
  ['fresh', 'populate --yes'],
  ['fresh', 'install'],
  ['unbuilt', 'build --host agents'],
  ['populated', `map ${MODEL} --note Sorted`],
  ['populated', 'report'],
  ['populated', `learn ${NATURE} --gotcha Careful`],
  ['populated', `taxonomy add Styling ${FIELDS}`],
  ['populated', `taxonomy edit ${NATURE} --risk LOW`],
  ['populated', `taxonomy split ${NATURE} Indexes ${FIELDS}`],
  ['populated', `taxonomy merge wording --into ${NATURE}`],
  ['populated', 'taxonomy remove wording'],
  ['planned', `taxonomy rename ${NATURE} Tables`],
  ['populated', 'proposals accept --all'],
  ['populated', 'proposals reject --all'],
  ['populated', `library add ${NATURE}`],
  ['shared', `library use ${NATURE}`],
  ['populated', PLAN],
  ['populated', `step start --request Widen --nature ${NATURE}`],
  ['planned', 'step start'],
  ['edited', 'plan amend --edit 1 --goal Other --reason asked'],
  ['edited', 'plan amend --skip 1 --reason asked'],
  ['edited', 'plan close --reason asked'],
  ['edited', 'step scope locales/ --reason needed'],
  ['edited', 'check -- true'],
  ['edited', 'step verify'],
  ['edited', 'step done --reason agreed'],
  ['edited', 'step undo 1'],
  ['undone', 'step redo'],
  ['full of rules', 'scaffold Add a rule no-zebra'],
];
const READERS = ['scan', 'identify', 'impact', 'review', 'status', 'lint', 'backtest'];

const env = { CLAUDE_CODE_SESSION_ID: 'killed' };
const stages = {};
const shop = makeShop();

// Every run happens at the same paths, since the library records them.
function copy(from, to) {
  for (const key of ['root', 'home']) {
    rmSync(to[key], { recursive: true });
    cpSync(from[key], to[key], { recursive: true });
  }
}

function stage(name, ...lines) {
  for (const line of lines) succeed(shop, line.split(' '), { env });
  stages[name] = { root: temporaryFolder(), home: temporaryFolder() };
  copy(shop, stages[name]);
}

beforeAll(() => {
  stage('fresh');
  const schema = `Column-Change --definition Columns --risk HIGH --signal column --path ${MODEL} --path migrations/**`;
  stage('unbuilt', `taxonomy add ${schema}`, `taxonomy add Wording ${FIELDS}`);
  rmSync(join(stages.unbuilt.root, '.claude'), { recursive: true, force: true });
  stage('populated', 'build', `learn ${NATURE} --gotcha Old`);
  stage('shared', `library add ${NATURE}`, `taxonomy remove ${NATURE}`);
  copy(stages.populated, shop);
  stage('planned', `map ${MODEL}`, PLAN);
  stage('started', 'step start');
  shop.write({ [MODEL]: 'export const columns = [];\n', 'notes/mine.txt': 'mine\n', 'locales/fr.json': null });
  stage('edited');
  stage('undone', 'step undo');
  copy(stages.fresh, shop);
  const rules = ['no-ant', 'no-bee', 'no-cat', 'no-dog', 'no-eel', 'no-fox'];
  for (const [i, name] of rules.entries()) {
    shop.commit(`Add the ${name} rule`, {
      [`src/rules/${name}/index.js`]: `export const name = '${name}';\n`,
      [`docs/rules/${name}.md`]: `# ${name}\n`,
      'src/rules.js': `export const rules = [\n${rules
        .slice(0, i + 1)
        .map((rule) => `  '${rule}',\n`)
        .join('')}];\n`,
    });
  }
  shop.write({ 'nature-taxonomy.md': RULE_TAXONOMY });
  stage('full of rules');
});

/** The project's files, the library, and the names of the files in `.nature/`, whose contents hold times. */
const outcome = () => ({
  project: snapshot(shop.root),
  home: snapshot(shop.home),
  state: shop.exists('.nature') ? Object.keys(snapshot(shop.path('.nature'), ['cache', 'lock'])) : [],
});

test('every command is either tried here or writes only cache', () => {
  const named = new Set([...WRITERS.map(([, line]) => line.split(' ')[0]), ...READERS]);
  expect(Object.keys(COMMANDS).filter((name) => !named.has(name))).toEqual([]);
});

test.each(WRITERS)('in a project that is %s, a killed `%s` ends as a whole one when run again', (from, line) => {
  const [args, counter] = [line.split(' '), join(temporaryFolder(), 'count')];
  const NODE_OPTIONS = `--require "${join(REPOSITORY, 'test/support/kill-at.cjs')}"`;
  copy(stages[from], shop);
  const whole = shop.nature(args, { env: { ...env, NODE_OPTIONS, COUNT_TO: counter } });
  const [expected, count] = [outcome(), Number(readFileSync(counter, 'utf8'))];
  expect([whole.stderr, count > 0]).toEqual(['', true]);

  const all = Array.from({ length: count }, (_, i) => i + 1);
  for (const moment of process.env.KILL_EVERY_MOMENT ? all : new Set([Math.ceil(count / 2), count])) {
    copy(stages[from], shop);
    expect(shop.nature(args, { env: { ...env, NODE_OPTIONS, KILL_AT: `${moment}` } }).status).toBeNull();
    // It may say that there is nothing left to do, which is exit code 2.
    expect([whole.status, 2]).toContain(shop.nature(args, { env }).status);
    expect.soft(outcome(), `killed before change ${moment} of ${count}`).toEqual(expected);
  }
});
