import { expect, test } from 'vitest';
import { planInsertions } from '../../../generator/knowledge/recipes/insertions.js';
import { languageCodeIn } from '../../../generator/knowledge/recipes/languages.js';
import { mentionFinder } from '../../../generator/knowledge/recipes/mentions.js';
import { newName } from '../../../generator/knowledge/recipes/spelling.js';

const names = ['amber', 'dark-blue', 'pale-pink', 'teal'];
const plan = (path, text, typed = 'Light Green') =>
  planInsertions(path, text, { names, recent: names.toReversed() }, newName(typed, names)).map(({ line, lines }) => [
    line,
    ...lines,
  ]);

test('a name is found in every letter case, and only as whole words', () => {
  const line = 'DARK_BLUE darkBlue isDarkBlueSet "Dark Blue" steal tealeaf XMLTeal teal2';
  const found = mentionFinder(names)(line).map(({ start, end }) => line.slice(start, end));
  expect(found).toEqual(['DARK_BLUE', 'darkBlue', 'DarkBlue', 'Dark Blue', 'Teal', 'teal']);
});

test('each mention takes the style that the siblings have at that spot', () => {
  const text = `COLOURS = {
    AMBER: ("amber", AmberColour, paint_amber),
    DARK_BLUE: ("dark-blue", DarkBlueColour, paint_dark_blue),
    PALE_PINK: ("pale-pink", PalePinkColour, paint_pale_pink),
    TEAL: ("teal", TealColour, paint_teal),
}
`;
  expect(plan('colours.py', text)).toEqual([
    [4, '    LIGHT_GREEN: ("light-green", LightGreenColour, paint_light_green),'],
  ]);
});

test('an item is a whole block, with its decorator', () => {
  const item = (name) => `    #[test]\n    fn ${name}() {\n        check("${name}");\n    }\n`;
  const text = `mod tests {\n${['amber', 'dark_blue', 'pale_pink', 'teal'].map(item).join('')}}\n`;
  expect(plan('lib.rs', text)).toEqual([[10, ...item('light_green').trimEnd().split('\n')]]);
});

test('a new row goes to the category that shares its words', () => {
  const text = '## Strong\n\n- amber\n- teal\n\n## Shades\n\n- dark-blue\n- mid-grey\n- pale-pink\n';
  expect(plan('README.md', text, 'pale green')).toEqual([[10, '- pale-green']]);
});

test('a list that is in no order grows at its end', () => {
  expect(plan('list.txt', 'use pale-pink\nuse amber\nuse teal\nuse dark-blue\nstart\n')).toEqual([
    [5, 'use light-green'],
  ]);
});

test('a list on one line gets the name inside that line', () => {
  const siblings = { names, recent: names };
  const [{ line, column, lines }] = planInsertions(
    'a.txt',
    'Known: amber, dark-blue, pale-pink, teal\n',
    siblings,
    newName('grey', names),
  );
  expect([line, column, lines]).toEqual([1, 'Known: amber, dark-blue'.length, [', grey']]);
});

test('a name with a hyphen is copied from a sibling that has one', () => {
  const text = "const all = {\n  amber,\n  'dark-blue': darkBlue,\n  'pale-pink': palePink,\n  teal,\n};\n";
  expect(plan('all.js', text)).toEqual([[4, "  'light-green': lightGreen,"]]);
  expect(plan('all.js', text, 'grey')).toEqual([[4, '  grey,']]);
});

test.each([
  ['Add a French translation', ['en', 'de', 'pt-BR'], 'fr'],
  ['Translate it into Korean', ['en_US', 'de_DE', 'pt_BR'], 'ko_KR'],
  ['Add Arabic (ar_SA)', ['en_US', 'de_DE'], 'ar_SA'],
  ['Add a translation', ['en', 'de'], undefined],
])('"%s" names its language’s file as the others are named', (request, siblings, code) => {
  expect(languageCodeIn(request, siblings)).toBe(code);
});

test('a name in PascalCase is split where most siblings have several words', () => {
  expect(newName('EmptyClassBody', ['empty_line', 'hash_syntax', 'alias']).spelled).toBe('empty_class_body');
  expect(newName('BearSMS', ['slack', 'google-chat', 'gotify']).spelled).toBe('bearsms');
});

test('a label gets the capital that most siblings have, though the newest has none', () => {
  const text = "all = [\n  'amber' => 'Amber',\n  'grey' => 'Grey',\n  'teal' => 'teal',\n]\n";
  const siblings = { names: ['amber', 'grey', 'teal'], recent: ['teal', 'grey', 'amber'] };
  expect(planInsertions('a.php', text, siblings, newName('Red', siblings.names))[0].lines).toEqual([
    "  'red' => 'Red',",
  ]);
});
