import { existsSync, readFileSync, rmSync } from 'node:fs';
import glob from 'fast-glob';
import { writeInside } from '../generator/base/project/write.js';

/** Generated text, by path from the repository's root. */
export type Outputs = Map<string, string>;

/** Folders that hold nothing but generated files. */
const GENERATED = ['plugin/{dist,skills,agents,commands,*-templates}/**', 'examples/*/.claude/**'];

/** Brings the disk in line with `outputs`, or with `check` only compares. Returns the paths that differed. */
export function syncOutputs(outputs: Outputs, check: boolean): string[] {
  const changed = [...outputs].filter(([path, text]) => !existsSync(path) || readFileSync(path, 'utf8') !== text);
  const leftOver = glob.sync(GENERATED, { dot: true }).filter((path) => !outputs.has(path));
  if (!check) {
    for (const [path, text] of changed) writeInside('.', path, text, { fsync: false });
    for (const path of leftOver) rmSync(path);
  }
  return [...changed.map(([path]) => path), ...leftOver];
}
