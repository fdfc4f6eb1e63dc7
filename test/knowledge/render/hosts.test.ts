import { mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeFolder } from '../../support/project.js';

const nature = (name, risk) => `### ${name}\n- Definition: Do it\n- Signals: "${name}"\n- Risk: ${risk}\n`;
const TAXONOMY = `## Category: Data\n\n${nature('Schema Change', 'HIGH')}\n${nature('Wording', 'LOW')}`;
const SKILL = '.agents/skills/schema-change/SKILL.md';
const POLICY = '.agents/skills/schema-change/agents/openai.yaml';

const succeed = (project, ...args) => {
  const { status, stderr, json } = project.nature(['--json', ...args]);
  expect([status, stderr]).toEqual([0, '']);
  return json;
};
const sharedSkills = (project) => readdirSync(project.path('.agents/skills')).sort();
const edit = (project) =>
  project.write({ [SKILL]: project.read(SKILL).replace('\n## Phase 2', '\nOurs.\n\n## Phase 2') });

function built(files = {}) {
  const project = makeFolder({ 'nature-taxonomy.md': TAXONOMY, ...files });
  succeed(project, 'build', '--host', 'agents');
  return project;
}

test('Claude Code stays the default, and its permissions cover PowerShell', () => {
  const project = makeFolder({ 'nature-taxonomy.md': TAXONOMY });
  succeed(project, 'build');
  expect(project.exists('.agents')).toBe(false);
  expect(project.read('.claude/skills/wording/SKILL.md')).toContain('Bash(nature step *), PowerShell(nature step *)');
});

test('skills for other agents are opt-in, name nothing of Claude Code’s, and pass lint', () => {
  const project = built();
  succeed(project, 'install', '--host', 'agents');
  expect(project.exists('.claude/skills/nature-identifier')).toBe(false);
  expect(sharedSkills(project)).toEqual(expect.arrayContaining(['nature-identifier', 'nature-status', 'wording']));
  for (const name of sharedSkills(project)) {
    const text = project.read(`.agents/skills/${name}/SKILL.md`);
    expect(text).toMatch(new RegExp(`^name: "?${name}"?$`, 'm'));
    expect(text).not.toMatch(
      /Claude|CLAUDE_|AskUserQuestion|allowed-tools|\$ARGUMENTS|nature-reviewer|[`\s]\/(reload|nat|name)/,
    );
  }
  expect(project.read(SKILL)).toMatch(/description: "Use only when.*disable-model-invocation: true/s);
  expect(project.read(POLICY)).toContain('allow_implicit_invocation: false');
  expect(succeed(project, 'lint', '--strict').findings.filter(({ severity }) => severity !== 'info')).toEqual([]);
  expect(succeed(project, 'install').written).toEqual([]);
});

test('a fresh clone remembers the choice, until --host claude ends it', () => {
  const project = built();
  rmSync(project.path('.nature'), { recursive: true });
  project.write({ 'nature-taxonomy.md': TAXONOMY.replace('Wording', 'Copy Edit') });
  expect(project.nature(['lint']).stdout).toContain('.agents/skills/wording/SKILL.md:1: error [executor-orphan]');
  expect(project.nature(['build', '--check']).status).toBe(1);
  succeed(project, 'build');
  expect(sharedSkills(project)).toEqual(['copy-edit', 'schema-change']);

  edit(project);
  expect(succeed(project, 'build', '--host', 'claude').kept).toMatchObject([{ path: SKILL, reason: 'edited' }]);
  expect(succeed(project, 'build').written).toEqual([]);
  expect(sharedSkills(project)).toEqual(['schema-change']);
});

test('an edited skill is kept, takes its update as a proposal, and follows a rename', () => {
  const project = built();
  edit(project);
  project.write({ 'nature-taxonomy.md': TAXONOMY.replace('Do it', 'Add a column') });
  expect(succeed(project, 'build').kept).toEqual([{ path: SKILL, reason: 'edited', outdated: true }]);
  succeed(project, 'proposals', 'accept', 'executor-schema-change');
  expect(project.read(SKILL)).toMatch(/Add a column.*Ours\./s);

  succeed(project, 'taxonomy', 'rename', 'schema-change', 'Table Change');
  expect(sharedSkills(project)).toEqual(['table-change', 'wording']);
  expect(project.read(SKILL.replace('schema', 'table'))).toMatch(/name: "table-change".*Ours\./s);
  expect(project.exists(POLICY.replace('schema', 'table'))).toBe(true);
});

test('a team’s own skill of the same name is left alone', () => {
  const project = built({ [SKILL]: 'Ours' });
  expect([project.read(SKILL), project.exists(POLICY)]).toEqual(['Ours', false]);
});

test('a link to Claude Code’s skills is never written through', () => {
  const project = makeFolder({ 'nature-taxonomy.md': TAXONOMY });
  succeed(project, 'build');
  mkdirSync(project.path('.agents'));
  symlinkSync('../.claude/skills', project.path('.agents/skills'));
  expect(project.nature(['build', '--host', 'agents'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('link'),
  });
  expect(succeed(project, 'build')).toMatchObject({ written: [], removed: [] });
  expect(succeed(project, 'lint').errors).toBe(0);
});
