import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../generator/cli/commands.js';
import { REPOSITORY } from '../support/project.js';

const GLOBAL_FLAGS = ['--here', '--json', '--help', '--version'];
const manual = readdirSync(join(REPOSITORY, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const pages = ['README.md', 'CONTRIBUTING.md', ...manual];

const read = (path) => readFileSync(join(REPOSITORY, path), 'utf8');
const withoutCode = (text) => text.replace(/^```.*?^```$/gms, '').replace(/`[^`\n]*`/g, '');
const linksOf = (page) => [...withoutCode(read(page)).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const program = new Command('nature');
for (const [name, [, load]] of Object.entries(COMMANDS)) (await load()).define(program.command(name));

/** The words of a command line that are no command or flag of the product's. */
function unknownWords(line) {
  const words = line
    .replace(/ -- .*| #.*|"[^"]*"|'[^']*'|-C \S+|[[\]]/g, '')
    .split(' ')
    .filter((word) => word && !GLOBAL_FLAGS.includes(word));
  let command = program;
  while (command.commands.length > 0 && /^[a-z]+$/.test(words[0] ?? '')) {
    const name = words.shift();
    command = command.commands.find((one) => one.name() === name);
    if (!command) return [name];
  }
  return words.filter((word) => word.startsWith('--') && !command.options.some(({ long }) => long === word));
}

test('a wrong command or flag is noticed', () => {
  expect(['step begin', 'step done --why "x"', 'check -- ls --all'].map(unknownWords)).toEqual([
    ['begin'],
    ['--why'],
    [],
  ]);
});

test.each(pages)('%s names only commands and flags that exist', (page) => {
  const code = read(page).match(/^```.*?^```$|`[^`\n]+`/gms) ?? [];
  const lines = code.flatMap((text) => text.match(/(?<=^(`|\$ )?nature )[^`\n]+/gm) ?? []);
  expect(lines.filter((line) => unknownWords(line).length > 0)).toEqual([]);
});

test('the table of commands has every command, with flags that exist', () => {
  const rows = [...read('docs/commands.md').matchAll(/^\| `([^`]+)`/gm)].map(([, line]) => line);
  expect(rows.flatMap(unknownWords)).toEqual([]);
  expect(new Set(rows.map((line) => line.split(' ')[0]))).toEqual(new Set(Object.keys(COMMANDS)));
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const broken = linksOf(page).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(REPOSITORY, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the README leads to every page of the manual', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(manual));
});
