import { diffLines } from 'diff';
import { listFiles } from '../../base/git/files.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';

/** A file beside a copy of how it was: a change that was kept without git. */
export interface Pair {
  before: string;
  after: string;
  /** The lines that are not blank. */
  removed: string[];
  added: string[];
}

const MAX_PAIRS = 60;
/** Past this many changed lines, a diff is slow and the pair is a rewrite. */
const MAX_EDITS = 2000;

/** How the name of a later file is made from that of its earlier copy. */
const LATER_NAMES: [RegExp, string][] = [
  [/\.(orig|bak|old|backup)$/, ''],
  // Not `linux-old.yml` or `before_save.rb`, which are files in their own right.
  [/(\.(old|backup|before)|[._-](orig(inal)?|bak))(?=\.\w+$)/, ''],
  [/(^|[/._-])before(?=\/|\.\w+$)/, '$1after'],
];

function compare(root: string, before: string, after: string): Pair | undefined {
  const [was, is] = [readSource(root, before).text, readSource(root, after).text];
  if (was === undefined || is === undefined) return undefined;
  const changes = diffLines(was, is, { ignoreWhitespace: true, maxEditLength: MAX_EDITS }) ?? [
    { removed: true, added: false, value: was },
    { removed: false, added: true, value: is },
  ];
  const lines = (side: 'removed' | 'added'): string[] =>
    changes.flatMap((change) => (change[side] ? change.value.split('\n').filter((line) => line.trim()) : []));
  const pair = { before, after, removed: lines('removed'), added: lines('added') };
  return pair.removed.length + pair.added.length > 0 ? pair : undefined;
}

/** Pairs that differ, such as x.orig and x, x.bak and x, or before/x and after/x. */
export async function readPairs(project: Project): Promise<Pair[]> {
  const files = await listFiles(project);
  const present = new Set(files);
  const named = files.flatMap((before) => {
    const names = LATER_NAMES.map(([pattern, replacement]) => before.replace(pattern, replacement));
    const after = names.find((name) => name !== before && present.has(name));
    return after ? [{ before, after }] : [];
  });
  return named.slice(0, MAX_PAIRS).flatMap(({ before, after }) => compare(project.root, before, after) ?? []);
}
