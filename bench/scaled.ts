import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Commit } from '../generator/knowledge/evidence/history.js';
import { runGit } from './measure.js';

const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`;

function commitRecord(message: string, time: number, changes: string[]): string {
  return `commit refs/heads/main\ncommitter Bench <bench@example.com> ${time} +0000\n${data(message)}${changes.join('')}\n`;
}

/**
 * Makes the empty folder `root` a smaller likeness of the clone `source`: every `step`th of its files, and a history
 * with the messages and files of `commits`. A change to a file that is left out goes to its kept neighbour, so that
 * the number of commits and the number of files can be varied apart.
 */
export function buildScaled(source: string, root: string, commits: Commit[], step: number): void {
  const entries = runGit(source, ['ls-tree', '-r', '-z', 'HEAD'])
    .split('\0')
    .flatMap((record) => {
      const [, mode, blob, path] = /^(\d+) blob (\w+)\t([^"\n]+)$/.exec(record) ?? [];
      return path ? { path, restore: `M ${mode} ${blob} ${path}\n` } : [];
    });
  const keptFor = new Map(entries.map(({ path }, i) => [path, entries[i - (i % step)]?.path]));
  const whole = entries.filter((_, i) => i % step === 0).map(({ restore }) => restore);
  const edits = commits.toReversed().map(({ hash, subject, body, time, files }) => {
    const paths = new Set(files.flatMap(({ path }) => keptFor.get(path) ?? []));
    return commitRecord(
      `${subject}\n\n${body}`,
      time,
      [...paths].map((path) => `M 100644 inline ${path}\n${data(hash)}`),
    );
  });
  runGit(root, ['init', '-q', '-b', 'main']);
  const alternates = '.git/objects/info/alternates';
  writeFileSync(join(root, alternates), readFileSync(join(source, alternates)));
  const [start, end] = [commits.at(-1)?.time ?? 0, commits[0]?.time ?? 0];
  const stream = [commitRecord('Start', start, whole), ...edits, commitRecord('Restore the contents', end, whole)];
  runGit(root, ['fast-import', '--quiet'], stream.join(''));
  runGit(root, ['reset', '-q', '--hard']);
}
