import { readFileSync } from 'node:fs';
import glob from 'fast-glob';
import { expect } from 'vitest';
import { makeFolder, temporaryFolder } from '../../support/project.js';

export const TAXONOMY = 'nature-taxonomy.md';
export const skill = (name) => `.claude/skills/${name}/SKILL.md`;
export const guide = (name) => `.claude/skills/${name}/field-guide.md`;

/** Runs a command that must succeed, and returns its JSON. */
export function run(project, ...args) {
  const result = project.nature([...args, '--json']);
  expect(result.status, result.stderr).toBe(0);
  return result.json;
}

/** Runs a command that must be refused without changing a file, and returns what it said. */
export function refused(project, ...args) {
  const before = contents(project.root);
  const { status, stderr } = project.nature(args);
  expect(status, stderr).toBe(2);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(contents(project.root)).toEqual(before);
  return stderr;
}

/** Every file but git's and the cache, by path. */
export function contents(cwd) {
  const paths = glob.sync('**', { cwd, dot: true, ignore: ['.git/**', '.nature/**'] });
  return Object.fromEntries(paths.map((path) => [path, readFileSync(`${cwd}/${path}`, 'latin1')]));
}

export const edit = (project, path, change) => project.write({ [path]: change(project.read(path)) });

export function cloneOf(project, ...flags) {
  const root = temporaryFolder();
  project.git('clone', '-q', ...flags, `file://${project.root}`, root);
  return makeFolder({}, { root, home: project.home });
}
