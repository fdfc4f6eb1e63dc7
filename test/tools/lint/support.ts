import { chmodSync } from 'node:fs';
import { beforeAll, expect, test, vi } from 'vitest';
import { lintProject } from '../../../generator/tools/lint/run.js';
import { makeFolder, temporaryFolder } from '../../support/project.js';

// Lint looks at the library, which must not be this machine's.
beforeAll(() => {
  vi.stubEnv('CLAUDE_CONFIG_DIR', temporaryFolder());
});

export const SKILL = '.claude/skills/audit/SKILL.md';
export const AGENT = '.claude/agents/auditor.md';
export const MANIFEST = '.claude-plugin/plugin.json';

export const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
export const markdown = (fields, body = 'Read the sheet.') => `---\n${fields}\n---\n${body}\n`;
export const skill = (fields = '', body = undefined) => ({
  [SKILL]: markdown(`description: Audits.\n${fields}`.trim(), body),
});
export const agent = (fields = '') => ({ [AGENT]: markdown(`name: auditor\ndescription: Audits.\n${fields}`.trim()) });
export const plugin = (fields = {}, files = {}) => ({ [MANIFEST]: json({ name: 'seeds', ...fields }), ...files });

/** Scripts are executable unless their name has `plain` in it. */
export function makeCase(files) {
  const folder = makeFolder(files);
  for (const path of Object.keys(files).filter((name) => /\.(sh|py)$/.test(name) && !name.includes('plain'))) {
    chmodSync(folder.path(path), 0o755);
  }
  return folder;
}

export const findingsIn = async (folder) => (await lintProject(folder.open())).findings;

export const serious = (findings) => findings.filter(({ severity }) => severity !== 'info');

/** Each row is a title, files, and the only finding as `severity rule`, with words that its message must hold. */
export function testFaults(rows) {
  test.each(rows)('%s', async (_, files, expected, words) => {
    const findings = await findingsIn(makeCase(files));
    expect(findings.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual([expected]);
    expect(findings[0].message).toMatch(words);
  });
}

export function testValid(rows) {
  test.each(rows)('passes %s', async (_, files) => {
    expect(serious(await findingsIn(makeCase(files)))).toEqual([]);
  });
}
