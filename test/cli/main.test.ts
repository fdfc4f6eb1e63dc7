import { expect, test } from 'vitest';
import { COMMANDS } from '../../generator/cli/commands.js';
import { makeFolder } from '../support/project.js';

test.each(Object.keys(COMMANDS))('`%s --help` describes the command', (name) => {
  expect(makeFolder().nature([name, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Usage: nature ${name}`),
  });
});

test.each([
  [['idetify'], /Did you mean identify/],
  [['build', '--chek'], /unknown option/],
  [['-C', 'nowhere', 'status'], /nowhere is not a folder/],
  [['build'], /nature populate/],
  [[], /Usage/],
])('%j exits with 2 and says why', (args, message) => {
  expect(makeFolder().nature(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('under --json an error is one object with its place and remedy, and the file stays', () => {
  const broken = '### A\n- Definition: d\n- Risk: huge\n';
  const project = makeFolder({ 'nature-taxonomy.md': broken });
  const { status, json } = project.nature(['build', '--json']);
  expect(status).toBe(2);
  expect(json.error).toMatchObject({ file: 'nature-taxonomy.md', line: 3, remedy: expect.stringContaining('LOW') });
  expect(project.read('nature-taxonomy.md')).toBe(broken);
});
