import { expect, test } from 'vitest';
import { parseTaxonomy } from '../../../generator/knowledge/taxonomy/parse.js';
import { listProposals } from '../../../generator/populator/evolution/propose.js';
import { makeRepository } from '../../support/project.js';
import { edit, guide, refused, run, skill, TAXONOMY } from './support.js';

const RULES = ['quotes', 'indent', 'braces', 'commas', 'colons', 'spaces'];

/** A linter that has gained six rules, with a taxonomy from before there were recipes. */
function makeLinter() {
  const project = makeRepository({ 'rules/all.js': '', 'src/cli.js': '' });
  for (const [i, name] of RULES.entries()) {
    const listed = RULES.slice(0, i + 1).map((rule) => `export { ${rule} } from './${rule}.js';\n`);
    project.commit(`Add the ${name} rule`, {
      [`rules/${name}.js`]: `export const ${name} = 1;\n`,
      'rules/all.js': listed.join(''),
    });
  }
  const fixes = RULES.map((name) =>
    project.commit(`Fix a crash in ${name}`, { [`rules/${name}.js`]: `export const ${name} = 2;\n` }),
  );
  const head = RULES.map((name) => project.commit(`Print ${name} in colour`, { 'src/cli.js': `// ${name}\n` })).at(-1);
  const text = `# Taxonomy
<!-- As of: ${head.slice(0, 10)} -->

## Category: Features

### Rule Change
- Definition: Our own words <!-- keep -->
- Signals: "rule", "crash"
- Risk: LOW — none of 12 commits was reverted or soon fixed; users notice
- Paths: \`rules/**\`
- Evidence: ${fixes[0].slice(0, 10)}
- Owner: the core team

## Decision Tree

1. rule / crash → Rule Change
`;
  project.commit('Add the taxonomy', { [TAXONOMY]: text });
  return project;
}

const ids = async (project) => (await listProposals(project.open())).map(({ id }) => id);
const taxonomyOf = (project) => parseTaxonomy(project.read(TAXONOMY));

test('an older taxonomy gets its recipes from build and a proposal, and a corrected recipe is the checklist', async () => {
  const project = makeLinter();
  run(project, 'build');
  expect(project.read(skill('rule-change'))).toContain('- [ ] create `rules/NAME.js`');
  expect(await ids(project)).toEqual(['new-add-a-rule']);
  run(project, 'proposals', 'accept', '--all');
  for (const kept of [
    'Our own words <!-- keep -->',
    'Owner: the core team',
    'none of 6 commits was reverted or soon fixed; users notice',
  ])
    expect(project.read(TAXONOMY)).toContain(kept);
  expect(project.read(skill('rule-change'))).not.toContain('- [ ]');

  edit(project, TAXONOMY, (text) => text.replace('  - edit `rules/all.js`', '  - edit `src/cli.js`: its help\n$&'));
  run(project, 'build');
  expect(project.read(skill('add-a-rule'))).toContain('- [ ] edit `src/cli.js`: its help');
  run(project, 'taxonomy', 'remove', 'add-a-rule');
  expect(await ids(project)).toEqual([]);
});

test('Evidence decides the precedents, and the count and the tree follow an edit by command', () => {
  const project = makeLinter();
  run(project, 'build');
  expect(project.read(skill('rule-change')).match(/^- [0-9a-f]{10} .*/gm)).toEqual([
    expect.stringContaining('Fix a crash in quotes'),
  ]);
  run(
    project,
    'taxonomy',
    'edit',
    'rule-change',
    '--path',
    'src/**',
    '--signal',
    'false positive',
    '--remove-signal',
    'crash',
  );
  const { natures, decisionTree } = taxonomyOf(project);
  expect(natures[0].riskReason).toBe('none of 18 commits was reverted or soon fixed; users notice');
  expect(decisionTree[0].terms).toEqual(['rule', 'false positive']);
});

test('after an edit by hand, the count and the tree are proposed', async () => {
  const project = makeLinter();
  edit(project, TAXONOMY, (text) => text.replace(', "crash"', '').replace('`rules/**`', '`rules/**`, `src/**`'));
  expect(await ids(project)).toEqual(['decision-tree', 'risk-counts', 'new-add-a-rule']);
  run(project, 'proposals', 'accept', 'decision-tree', 'risk-counts');
  const { natures, decisionTree } = taxonomyOf(project);
  expect([natures[0].riskReason, decisionTree[0].terms]).toEqual([expect.stringContaining('of 18 commits'), ['rule']]);
});

test('a gotcha is removed by its words, and is not proposed again', async () => {
  const project = makeLinter();
  edit(project, TAXONOMY, (text) => text.replace(/<!-- As of.*\n/, ''));
  project.commit('Warn', {
    'CONTRIBUTING.md': '# Help\n\nNever sort `rules/all.js`.\n\nNever rename `rules/all.js`.\n',
  });
  run(project, 'proposals', 'accept', 'gotchas-rule-change');
  edit(project, TAXONOMY, (text) => text.replace(/<!-- Accepted.*\n/, ''));
  expect(refused(project, 'learn', 'rule-change', '--remove-gotcha', 'never')).toContain('2 gotchas');
  run(project, 'learn', 'rule-change', '--remove-gotcha', 'never sort');
  expect(project.read(guide('rule-change')).match(/Never \w+/g)).toEqual(['Never rename']);
  expect(await ids(project)).not.toContain('gotchas-rule-change');
});
