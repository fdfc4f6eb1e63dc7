import { beforeAll, expect, test } from 'vitest';
import { makeRepository } from '../../support/project.js';

const NAMES = ['slack', 'discord', 'matrix', 'gotify', 'pushover'];
const upper = (name) => name.toUpperCase();
const capital = (name) => name[0].toUpperCase() + name.slice(1);
const each = (names, item, joiner = '\n') => names.map(item).join(joiner);

/** The scaffold must write each of these as its own template would. */
const WRITTEN = {
  'switch.go': (names) =>
    `func f() {\n\tswitch name {\n${each(names, (n) => `\tcase "${n}":\n\t\treturn ${n}.New()`)}\n\t}\n}\n`,
  'names.c': (names) => `const char *names[] = {\n${each(names, (n) => `  "${n}"`, ',\n')}\n};\n`,
  'Kind.java': (names) => `enum Kind {\n${each(names, (n) => `  ${upper(n)}`, ',\n')};\n}\n`,
  'objects.mk': (names) => `OBJECTS = \\\n${each(names, (n) => `\t${n}.o`, ' \\\n')}\n`,
  'all.py': (names) => `__all__ = [${each(names, (n) => `"${capital(n)}Channel"`, ', ')}]\n`,
};

/** Their items are more than the nesting shows, so they are left to do. */
const LEFT = {
  'table.c': (names) => `int all[] = {\n${each(names, (n) => `#ifdef WITH_${upper(n)}\n  ${n},\n#endif`)}\n};\n`,
  'guide.md': (names) => `${each(names, (n) => `${capital(n)}\n${'-'.repeat(n.length)}\n`)}`,
};

const filesWith = (names) => ({
  ...Object.fromEntries(Object.entries({ ...WRITTEN, ...LEFT }).map(([path, text]) => [path, text(names)])),
  'list.rs': `const ALL: [&str; ${names.length}] = [\n${each(names, (n) => `    "${n}",`)}\n];\n`,
});

let project: ReturnType<typeof makeRepository>;
let todo: { path: string; line: number }[];
beforeAll(() => {
  project = makeRepository({ 'slack.js': '// slack\n', ...filesWith(['slack']) });
  for (const [i, name] of NAMES.entries())
    if (i > 0)
      project.commit(`Add ${name} channel`, { [`${name}.js`]: `// ${name}\n`, ...filesWith(NAMES.slice(0, i + 1)) });
  project.nature(['populate', '--yes']);
  ({ todo } = project.nature(['--json', 'scaffold', 'Add a Zulip channel']).json);
});

test('a member in the top folder is created', () => expect(project.read('zulip.js')).toBe('// zulip\n'));

test.each(Object.keys(WRITTEN))('%s gets its new last item', (path) => {
  expect(project.read(path)).toBe(WRITTEN[path]([...NAMES, 'zulip']));
});

test.each(Object.keys(LEFT))('%s is left alone, with a to-do', (path) => {
  expect(project.read(path)).toBe(LEFT[path](NAMES));
  expect(todo.map((item) => item.path)).toContain(path);
});

test('a length that is written out is a to-do', () => {
  expect(todo).toContainEqual({ path: 'list.rs', line: 1, reason: 'raise the length of this list' });
});
