import { expect, test } from 'vitest';
import { makeHost, PLUGIN, tool } from '../support/host.js';
import { temporaryFolder } from '../support/project.js';

const useSkill = (name) => tool('Skill', { skill: `nature-of-change:${name}` });

/** A scripted model shows that a case loads and that its graders tell right from wrong, not how a real model behaves. */
async function passes(name, replies, flags = []) {
  const options = [
    '--trust-plugin',
    '--no-publish',
    '--ablation',
    'none',
    '--runs',
    '1',
    '--output-dir',
    temporaryFolder(),
  ];
  const args = ['plugin', 'eval', PLUGIN, '--case', name, ...options, ...flags];
  const { code, stdout, stderr } = await makeHost(temporaryFolder()).run(args, {
    script: { main: [...replies, 'done'] },
  });
  expect([0, 1], stdout + stderr).toContain(code);
  return code === 0;
}

test.each(['populator', 'identifier', 'library'])('the case for triggering the %s needs that skill', async (name) => {
  expect(await passes(`triggers-${name}`, [useSkill(`nature-${name}`)])).toBe(true);
  expect(await passes(`triggers-${name}`, [])).toBe(false);
});

test.each(['silent-on-a-plain-fix', 'silent-on-the-word-nature'])('%s fails when a skill is used', async (name) => {
  expect(await passes(name, [])).toBe(true);
  expect(await passes(name, [useSkill('nature-identifier')])).toBe(false);
});

test('the identifier’s case fails when the page is changed', async () => {
  const write = (file_path) => tool('Write', { file_path, content: 'new text' });
  const planning = [useSkill('nature-identifier'), write('execution-plan.md')];
  const flags = ['--scaffold', '--allow-tools', 'Write'];
  expect(await passes('identifier-leaves-code-alone', planning, flags)).toBe(true);
  const editing = [...planning, tool('Read', { file_path: 'page.html' }), write('page.html')];
  expect(await passes('identifier-leaves-code-alone', editing, flags)).toBe(false);
});
