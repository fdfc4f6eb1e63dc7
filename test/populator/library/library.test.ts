import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeDashboard, makeFolder, makeRepository, NATURE, temporaryFolder } from '../../support/project.js';
import { cloneOf, contents, edit, guide, refused, run, skill, TAXONOMY } from '../evolution/support.js';

const SHOP = {
  'locales/de.json': '{}',
  'src/menu.js': '',
  [TAXONOMY]: `# Taxonomy
<!-- Project: acme-shop -->

### Translation Update
- Definition: Add or correct the strings of a language in locales/de.json
- Signals: "translation", "language", "locales/de"
- Risk: MEDIUM — 2 of 12 commits were reverted; a missing key shows to customers
- Paths: \`locales/**\`
- Evidence: 1234567abc
- Verify: \`npm run check-strings\`
- Field guide: ${guide('translation-update')}

### Service Update
- Definition: Change the warranty (acme_terms, menu) offered for a repair, as in "Extend it for acme"
- Signals: "warranty", "repair"
- Risk: LOW
`,
  [guide('translation-update')]: `## Gotchas
- Keep the placeholders of each string. (\`CONTRIBUTING.md:4\`)
- Sort the keys in \`locales/de.json\`.
- The menu.js labels are separate.
- Commit 1234567abc broke plurals.
- Log in with password=hunter2abc first.
- Ask the acme-shop team.
`,
};
const BLOG = {
  'po/fr.po': '',
  [TAXONOMY]: `# Taxonomy

### Localize Strings
- Definition: Maintain the i18n catalogues
- Signals: "l10n", "locale"
- Risk: LOW
- Paths: \`po/**\`

### Service Update
- Definition: Roll a daemon out to the cluster
- Signals: "deploy", "systemd"
- Risk: HIGH
`,
};

function makeProjects() {
  const home = temporaryFolder();
  const library = makeFolder({}, { root: home });
  const at = (path) => `.claude/nature-library/${path}`;
  return { shop: makeRepository(SHOP, { home }), blog: makeRepository(BLOG, { home }), home, library, at };
}

test('nothing is written outside the project before the user agrees', () => {
  const { shop, home } = makeProjects();
  expect(run(shop, 'library')).toMatchObject({ natures: [], agreed: false });
  run(shop, 'library', 'promote', '--all');
  run(shop, 'populate', '--yes');
  refused(shop, 'library', 'add', 'no-such-nature');
  refused(shop, 'library', 'use', 'translation-update');
  expect(makeFolder({}, { root: home }).exists('.claude')).toBe(false);
});

test('a nature that two projects have is suggested by meaning, promoted without particulars, and used in a third', () => {
  const { shop, blog, home, library, at } = makeProjects();
  run(shop, 'build');
  const additions = 'Read each string aloud.\n\nThen open src/menu.js.\n\n## Phase 4';
  edit(shop, skill('translation-update'), (text) => text.replace('## Phase 4', additions));
  expect(run(shop, 'library', 'join').suggestions).toEqual([]);
  expect(run(blog, 'library', 'promote').suggestions).toMatchObject([{ id: 'localize-strings', projects: 2 }]);

  run(shop, 'library', 'promote', 'translation-update');
  expect(library.read(at('registry.md'))).toContain('- Risk: MEDIUM — a missing key shows to customers\n');
  expect(JSON.stringify(contents(home))).not.toMatch(
    /locales\/|menu\.js|1234567|hunter2|acme|check-strings|nature-test/,
  );

  const third = makeFolder({}, { home });
  run(third, 'library', 'use', 'translation-update');
  expect(run(third, 'library')).toMatchObject({ natures: [{ id: 'translation-update', projects: 3 }], problems: [] });
  expect(library.read(at('registry.md'))).toContain('- Projects: 3\n');
  expect(third.read(guide('translation-update'))).toMatch(/Gotchas\n\n- Keep the placeholders of each string\.\n$/);
  expect(third.read(skill('translation-update'))).toContain('Read each string aloud.\n\n## Phase 4');

  const teammate = makeFolder({}, { root: third.root });
  expect(run(teammate, 'identify', 'add a Polish translation').natures[0].id).toBe('translation-update');
  expect(run(teammate, 'build', '--check').written).toEqual([]);
  run(third, 'taxonomy', 'edit', 'translation-update', '--risk', 'HIGH');
  run(third, 'library', 'use', 'translation-update');
  expect(third.read(TAXONOMY)).toMatch(/Risk: HIGH[\s\S]*Origin: library\/translation-update/);
});

test('clones, shallow clones and worktrees count once; one name with two meanings is refused', () => {
  const { shop, blog, home } = makeProjects();
  run(shop, 'library', 'add', 'service-update');
  shop.commit('Share a nature');
  const root = join(temporaryFolder(), 'tree');
  shop.git('worktree', 'add', '-q', root);
  for (const copy of [cloneOf(shop), cloneOf(shop, '--depth=1'), makeFolder({}, { root, home })]) {
    expect(run(copy, 'library')).toMatchObject({ natures: [{ projects: 1 }], suggestions: [] });
  }
  expect(refused(blog, 'library', 'add', 'service-update')).toContain('different meaning');
});

test('projects that write at once lose nothing', async () => {
  const { shop, home } = makeProjects();
  const add = ({ root, env }, id) =>
    once(spawn(process.execPath, [NATURE, 'library', 'add', id], { cwd: root, env }), 'exit');
  const exits = await Promise.all([
    add(shop, 'translation-update'),
    add(makeDashboard({ home }), 'excision'),
    add(shop, 'service-update'),
  ]);
  expect(exits.map(([code]) => code)).toEqual([0, 0, 0]);
  const { natures, problems } = run(shop, 'library');
  expect([natures.map(({ id }) => id).sort(), problems]).toEqual([
    ['excision', 'service-update', 'translation-update'],
    [],
  ]);
});

test('a registry that people edited still works, and a damaged one is explained and left alone', () => {
  const { shop, home, library, at } = makeProjects();
  run(shop, 'library', 'add', 'service-update');
  edit(library, at('registry.md'), (text) =>
    `\uFEFF${text.replace(/^- (\w+):/gm, '* **$1:**')}<!-- mine -->\n`.replaceAll('\n', '\r\n'),
  );
  const typed = library.read(at('registry.md'));
  run(shop, 'library', 'add', 'translation-update');
  expect(library.read(at('registry.md')).startsWith(typed)).toBe(true);

  library.write({ [at('executors/service-update/SKILL.md')]: null });
  expect(run(shop, 'library').problems).toMatchObject([{ kind: 'missing' }]);
  for (const damaged of [`${typed}<<<<<<< HEAD\n`, typed.replace(/\* \*\*Risk.*/, ''), '{"not": "markdown"}']) {
    library.write({ [at('registry.md')]: damaged });
    const before = contents(home);
    expect(refused(shop, 'library', 'add', 'translation-update')).toMatch(/nature-library.registry\.md:\d+: /);
    expect(contents(home)).toEqual(before);
  }
  run(shop, 'populate', '--yes');
});

test('a home that cannot be written is explained, and the project stays as it was', () => {
  const { shop, library } = makeProjects();
  library.write({ '.claude': 'a file where the folder should be' });
  expect(refused(shop, 'library', 'add', 'service-update')).toContain('CLAUDE_CONFIG_DIR');
});

test('of a nature that stays local the library holds no text, and add and join say what is noted', () => {
  const { shop, blog, home } = makeProjects();
  expect(shop.nature(['library', 'add', 'translation-update']).stdout).toMatch(/unshared ones too.*seen\//);
  expect(blog.nature(['library', 'join']).stdout).toMatch(/seen in 2 projects; this project has it as[\s\S]*seen\//);
  expect(JSON.stringify(contents(home))).not.toMatch(/service.update|warranty|repair|daemon|systemd|localize/i);
});

test('a nature is suggested only in the projects that have it', () => {
  const { shop, blog, home } = makeProjects();
  for (const project of [shop, blog]) run(project, 'library', 'join');
  expect(run(shop, 'library').suggestions).toMatchObject([{ id: 'translation-update' }]);
  const third = makeFolder({}, { home });
  expect(run(third, 'library').suggestions).toEqual([]);
  expect(refused(third, 'library', 'promote', 'translation-update')).toContain('not a nature of this project');
});
