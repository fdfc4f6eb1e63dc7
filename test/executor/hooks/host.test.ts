import { expect, test } from 'vitest';
import { bash, makeHost, PLUGIN, tool } from '../../support/host.js';
import { makeDashboard } from '../../support/project.js';
import { makeShop, SHOP_PLAN, succeed } from '../../support/steps.js';

const REQUEST = 'the charts are empty, it breaks on my phone, and remove that sidebar';
const GUARD = /outside the scope of step \d|is a protected path/;
const REMINDER = 'is open and not verified';

const isGuard = (ask) => GUARD.test(JSON.stringify(ask));
const write = (project, path) => tool('Write', { file_path: project.path(path), content: 'stray\n' });
const edit = (project, path, old_string, new_string) => [
  tool('Read', { file_path: project.path(path) }),
  tool('Edit', { file_path: project.path(path), old_string, new_string }),
];
const delegate = (agent) =>
  tool('Agent', { subagent_type: agent, description: 'Step', prompt: 'Go', run_in_background: false });
const states = (project) => succeed(project, ['status']).plan.steps.map(({ state }) => state);
const outputOf = ({ results }) => JSON.stringify(results);

/** A new Claude Code each time. Edits need no approval, so one that is asked about is the guard's doing. */
function converse(project, prompt, script) {
  const options = {
    args: ['--plugin-dir', PLUGIN],
    mode: 'acceptEdits',
    allow: ({ tool_name }) => tool_name === 'Bash',
  };
  return makeHost(project.root).converse({ prompts: [prompt], script, ...options });
}

test('the dashboard’s three steps run to the end, each in a new conversation, with the guard on', async () => {
  const dashboard = makeDashboard();
  const page = (from, to) => edit(dashboard, 'dashboard.html', from, to);
  succeed(dashboard, ['build']);
  await converse(dashboard, `/nature-identifier ${REQUEST}`, {
    main: [bash(`nature plan new '${REQUEST}'`), 'Planned.'],
  });

  const first = await converse(dashboard, '/excision', {
    main: [
      bash('nature step start --nature excision'),
      write(dashboard, 'stray.css'),
      ...page('  <p>Saved with a browser extension</p>\n', ''),
      'I stop too early.',
      bash("nature step verify && nature step done --handoff 'The right edge is free'"),
      'Done.',
    ],
  });
  expect(first.asks.map(isGuard)).toEqual([true]);
  expect(JSON.stringify(first.requests.at(-1)).split(REMINDER).length).toBeGreaterThan(1);
  expect(states(dashboard)).toEqual(['done', 'pending', 'pending']);

  const second = await converse(dashboard, 'Delegate the next step', {
    main: [bash('nature status'), delegate('data-hydration-executor'), 'Done.'],
    '--nature data-hydration': [
      bash('nature step start --nature data-hydration'),
      write(dashboard, 'stray.js'),
      ...page('<div id="rain-chart">', '<div id="rain-chart">12 mm'),
      'I stop too early.',
      bash('nature step verify && nature step done'),
      'Done.',
    ],
  });
  expect(second.asks.filter(isGuard)).toMatchObject([{ tool_name: 'Write', agent_id: expect.any(String) }]);
  expect(second.sent).toContain('The right edge is free');
  expect(second.sent).toContain(REMINDER);

  const third = await converse(dashboard, '/responsive-adaptation', {
    main: [
      bash('nature step start --nature responsive-adaptation'),
      ...page(' min-width: 992px;', ''),
      bash('nature step verify'),
      delegate('nature-of-change:nature-reviewer'),
      bash('nature step done'),
      'Done.',
    ],
    'You review one step': [tool('Read', { file_path: dashboard.path('.nature/review.md') }), 'PASS'],
  });
  expect(third.asks).toEqual([]);
  expect(outputOf(third)).toContain('Never add `!important`');
  expect(JSON.stringify(third.requests.findLast(({ lane }) => lane !== 'main'))).toContain('+++ b/dashboard.html');
  expect(third.sent).not.toContain(REMINDER);
  expect(states(dashboard)).toEqual(['done', 'done', 'done']);
  expect(['stray.css', 'stray.js'].map(dashboard.exists)).toEqual([false, false]);
  expect(dashboard.read('dashboard.html')).not.toMatch(/browser extension|992px/);
});

test('in a repository, a step left open binds only the conversation that resumes it', async () => {
  const shop = makeShop();
  succeed(shop, ['build']);
  succeed(shop, SHOP_PLAN);
  const left = await converse(shop, '/schema-change', {
    main: [
      bash('nature step start'),
      write(shop, 'db/shipped/002.sql'),
      ...edit(shop, 'db/schema.json', '"id"', '"id", "rebate"'),
    ],
  });
  expect(left.asks.map(isGuard)).toEqual([true]);
  expect(left.requests.filter(({ body }) => JSON.stringify(body.messages.slice(-2)).includes(REMINDER))).toHaveLength(
    1,
  );

  const other = await converse(shop, 'Something else', { main: [write(shop, 'notes.txt'), 'Done.'] });
  expect([other.asks, other.sent.includes(REMINDER), shop.exists('notes.txt')]).toEqual([[], false, true]);

  const resumed = await converse(shop, '/schema-change', {
    main: [
      bash('nature step start --nature schema-change'),
      write(shop, 'more.txt'),
      bash('nature step done'),
      bash('rm notes.txt && nature check -- sh check.sh && nature step done'),
      'Done.',
    ],
  });
  expect(resumed.asks.filter(isGuard)).toHaveLength(1);
  expect(outputOf(resumed)).toMatch(/\(resumed\).*scope: notes\.txt.*Finished step 1/);
  expect(states(shop)).toEqual(['done', 'pending']);
});
