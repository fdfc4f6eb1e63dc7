import { appendFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeRepository } from '../../support/project.js';

const FILE = 'packages/my web/.claude/skills/x/SKILL.md';
const SKILL = '---\nname: x\ndescription: fix #4 now\n---\nBody\n';

test('SARIF and annotations name a package’s files from the top of the repository', () => {
  const repository = makeRepository({ [FILE]: SKILL });
  const lint = (format) => repository.nature(['-C', 'packages/my web', '--here', 'lint', '--format', format]);
  expect(lint('github').stdout).toContain(`file=${FILE},line=3,title=value-cut::`);
  const [{ tool, results }] = lint('sarif').json.runs;
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe(encodeURI(FILE));
  expect(tool.driver.rules.filter((rule) => !rule.fullDescription.text || !rule.help.text)).toEqual([]);

  repository.write({ [FILE]: SKILL.replace('name: x', 'name: x\nlicense: MIT') });
  expect(lint('sarif').json.runs[0].results[0].partialFingerprints).toEqual(results[0].partialFingerprints);
});

test('where git refuses the repository, lint says so and checks the rest', () => {
  const repository = makeRepository({ '.claude/skills/x/SKILL.md': SKILL });
  appendFileSync(repository.path('.git/config'), '[broken\n');
  const { stdout, stderr } = repository.nature(['lint']);
  expect([stdout, stderr]).toEqual([expect.stringContaining('value-cut'), expect.stringContaining('bad config line')]);
});
