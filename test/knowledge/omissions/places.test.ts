import { expect, test } from 'vitest';
import { auditProject } from '../../../generator/knowledge/omissions/load.js';
import { makeRepository } from '../../support/project.js';
import { placesOn, warningsOn } from './support.js';

const NAMES = ['alarm', 'battery', 'clock', 'disk', 'fuel', 'gauge', 'lamp', 'news', 'radio', 'tide', 'wind'];
const registry = (names) => `export const widgets = [\n${names.map((name) => `  '${name}',\n`).join('')}];\n`;
const index = (names) => `# Widgets\n\n${names.map((name) => `- [${name}](widgets/${name}.md)\n`).join('')}`;

/** All that adding `name` takes, where `names` are the widgets with it. */
const addition = (name, names) => ({
  [`src/widgets/${name}.js`]: `export default () => '${name}';\n`,
  [`docs/widgets/${name}.md`]: `# ${name}\n`,
  'src/registry.js': registry(names),
  'docs/index.md': index(names),
});

function makeWidgets({ unlisted } = {}) {
  const repository = makeRepository({ 'src/registry.js': registry([]), 'docs/index.md': index([]) });
  NAMES.forEach((name, i) => {
    const names = NAMES.slice(0, i + 1);
    const listed = index(names.filter((other) => other !== unlisted));
    repository.commit(`Add the ${name} widget`, { ...addition(name, names), 'docs/index.md': listed });
  });
  return repository;
}

const WHOLE = addition('email', [...NAMES, 'email'].sort());
const without = (path) => Object.fromEntries(Object.entries(WHOLE).filter(([other]) => other !== path));

test('a new member is told its missing place, with the line, an example and the evidence', async () => {
  const widgets = makeWidgets();
  expect(await warningsOn(widgets, WHOLE)).toEqual([]);
  expect(await warningsOn(widgets, without('docs/index.md'))).toEqual([
    {
      kind: 'missing-place',
      path: 'docs/index.md',
      action: 'edit',
      line: 7,
      reason: 'email is new, and the last 10 widgets are all listed here',
      example: '- [email](widgets/email.md)',
      cause: 'src/widgets/email.js',
    },
  ]);
  expect(await warningsOn(widgets, without('docs/widgets/email.md'))).toMatchObject([
    { path: 'docs/widgets/email.md', action: 'create' },
  ]);
  const editedOtherwise = { ...WHOLE, 'src/registry.js': `${registry(NAMES)}export const size = 2;\n` };
  expect(await placesOn(widgets, editedOtherwise)).toEqual(['src/registry.js:6']);
});

test('an index is still asked for when the newest members were all left out of it', async () => {
  const names = Array.from(
    { length: 30 },
    (_, i) => `item${String.fromCharCode(97 + (i % 26), 97 + Math.floor(i / 26))}`,
  );
  const widgets = makeRepository(
    Object.assign({}, ...names.slice(0, 20).map((name) => addition(name, names.slice(0, 20)))),
  );
  for (let i = 20; i < 30; i++) {
    const listed = index(names.slice(0, Math.min(i + 1, 26)));
    widgets.commit(`Add the ${names[i]} widget`, {
      ...addition(names[i], names.slice(0, i + 1)),
      'docs/index.md': listed,
    });
  }
  const { 'docs/index.md': _, ...change } = addition('email', [...names, 'email']);
  expect(await warningsOn(widgets, change)).toMatchObject([
    { path: 'docs/index.md', reason: expect.stringContaining('26 of the other 30') },
  ]);
});

test('without a history of additions, today’s files show the places', async () => {
  const widgets = makeRepository(Object.assign({}, ...NAMES.map((name) => addition(name, NAMES))));
  expect(await placesOn(widgets, without('src/registry.js'))).toEqual(['src/registry.js:6']);
  expect(await placesOn(widgets, WHOLE)).toEqual([]);
});

test('a renamed member is no new one', async () => {
  const moved = { 'src/widgets/tide.js': null, 'src/widgets/sea.js': "export default () => 'tide';\n" };
  expect(await placesOn(makeWidgets(), moved)).toEqual([]);
});

test('the recipe in the taxonomy has the last word', async () => {
  const widgets = makeWidgets();
  widgets.commit('Add a tour', { 'TOUR.md': 'Welcome.\n' });
  const recipe = ['Add a widget NAME.', 'create `src/widgets/NAME.js`', 'edit `src/registry.js`', 'edit `TOUR.md`'];
  const warnings = await warningsOn(widgets, WHOLE, { natures: [{ recipe }] });
  expect(warnings).toMatchObject([{ path: 'TOUR.md', reason: expect.stringContaining("the taxonomy's recipe") }]);
  const paths = await placesOn(widgets, without('docs/index.md'), { natures: [{ recipe }] });
  expect(paths).toEqual(['TOUR.md:1']);
});

const OPTIONS = [
  'max_width',
  'tab_size',
  'line_end',
  'quote_style',
  'sort_keys',
  'wrap_text',
  'trim_space',
  'final_line',
];
const options = (names) => ({
  'app/options.py': `OPTIONS = [\n${names.map((name) => `    option("${name}"),\n`).join('')}]\n`,
  'docs/options.md': `| Option |\n|---|\n${names.map((name) => `| \`${name}\` |\n`).join('')}`,
});

test('a new entry is missed where the names beside it are, with or without a recipe', async () => {
  const project = makeRepository(options(OPTIONS.slice(0, 3)));
  for (let i = 4; i <= OPTIONS.length; i++) project.commit(`Add ${OPTIONS[i - 1]}`, options(OPTIONS.slice(0, i)));
  const whole = options([...OPTIONS, 'keep_blank']);
  const half = { 'app/options.py': whole['app/options.py'] };
  const recipe = [
    'Add an option NAME. Models: `final_line`, `trim_space`, `wrap_text`.',
    'edit `app/options.py`: `option("NAME"),` (5 of 5)',
    'edit `docs/options.md`: `| NAME |` (5 of 5)',
  ];
  for (const natures of [[], [{ recipe }]]) {
    const [warning, ...others] = await warningsOn(project, half, { natures });
    expect([warning, others]).toMatchObject([{ kind: 'missing-place', path: 'docs/options.md' }, []]);
    expect(warning.line).toBeGreaterThan(6);
    expect(warning.reason).toContain(natures.length > 0 ? 'as in the recipe' : 'keep_blank is new');
    expect(await warningsOn(project, whole, { natures })).toEqual([]);
  }
});

test('the audit finds the member that was left out, and not the helper among them', async () => {
  const widgets = makeWidgets({ unlisted: 'disk' });
  widgets.commit('Share the drawing', {
    'src/widgets/canvas.js': 'export const draw = () => {};\n',
    'src/widgets/clock.js': "import { draw } from './canvas.js';\n",
  });
  expect((await auditProject(widgets.open())).warnings).toMatchObject([
    { path: 'docs/index.md', line: 6, cause: 'src/widgets/disk.js', example: '- [disk](widgets/disk.md)' },
  ]);
  expect(widgets.nature(['review', '--all', '--strict']).status).toBe(1);
  expect(widgets.nature(['review', '--all', '--ignore', '** when disk.js']).stdout).toMatch(/^No warnings.*1 silenced/);

  const { json: report } = widgets.nature(['report', '--json']);
  expect(report).toMatchObject({ gaps: [{ path: 'docs/index.md' }], recipes: [{ title: 'Add a widget NAME' }] });
  expect(widgets.read(report.path)).toMatch(/<main>\s*<h2 id="gaps">[\s\S]*disk is missing[\s\S]*Add a widget NAME/);
  expect((await auditProject(makeWidgets().open())).warnings).toEqual([]);
});
