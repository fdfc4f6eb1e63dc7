import { posix } from 'node:path';
import { tally } from '../../evidence/habits.js';
import type { Commit } from '../../evidence/history.js';
import { inScope } from '../../plan/scope.js';
import type { Nature } from '../../taxonomy/model.js';
import { type Finding, globsOf, type Suggestion, type Survey } from '../model.js';
import { remove, update } from '../operations.js';

/** A file that the project had and has no more under that name. */
export interface Departure {
  path: string;
  /** The name that it has now, if it was moved. */
  to?: string;
  /** Absent while the deletion is not committed. */
  commit?: Commit;
}

/** When this share of the files went to one place, the rest are strays. */
const MOST_FILES = 0.8;

/** `glob` carried along with a file that it matched, by the part of the path that changed. */
function movedGlob(glob: string, from: string, to: string): string {
  if (glob === from) return to;
  const [before, after] = [from.split('/'), to.split('/')];
  while (before.length > 1 && after.length > 1 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  const carried = glob.replace(before.join('/'), () => after.join('/'));
  if (inScope([carried])(to)) return carried;
  return to.includes('/') ? `${posix.dirname(to)}/*${posix.extname(to)}` : to;
}

/** The narrowest glob with a `*` wherever these differ, as when one folder's files are dealt out to many packages. */
function generalised(globs: string[]): string | undefined {
  const [first = [], ...others] = globs.map((glob) => glob.split('/'));
  const segments = first.map((segment, i) => (others.every((other) => other[i] === segment) ? segment : '*'));
  if (segments[0] === '*') return undefined;
  if (others.every(({ length }) => length === first.length)) return segments.join('/');
  return [...segments.slice(0, segments.includes('*') ? segments.indexOf('*') : -1), '**'].join('/');
}

/** Where the files went, if most of them still exist. */
function destinationOf(glob: string, left: Departure[]): string | undefined {
  const globs = left.flatMap(({ path, to }) => (to ? [movedGlob(glob, path, to)] : []));
  if (globs.length * 2 < left.length) return undefined;
  const ranked = tally(globs);
  const [top] = ranked;
  if (top && top.count >= globs.length * MOST_FILES) return top.name;
  return generalised(ranked.map(({ name }) => name)) ?? top?.name;
}

interface DeadGlob {
  glob: string;
  to?: string;
  commits: Commit[];
}

function pathFinding(nature: Nature, { glob, to, commits }: DeadGlob): Finding {
  const follow = (globs: string[]): string[] => [...new Set(globs.flatMap((old) => (old === glob ? (to ?? []) : old)))];
  return {
    key: `gone ${glob}`,
    label: to ? `${glob} → ${to}` : `drop ${glob}`,
    reason: to ? `The files of ${glob} have moved to ${to}.` : `The files of ${glob} are gone.`,
    commits,
    apply(revision) {
      const now = revision.nature(nature.id);
      update(revision, { ...now, paths: follow(now.paths), adds: follow(now.adds) });
    },
  };
}

/**
 * Globs that have lost all their files: mended where the files moved, dropped where they are gone, and the nature
 * retired when nothing is left. A glob that never had a file is the user's plan, and stays. Without git there are no
 * `departures` to tell the two apart.
 */
export function findGone(
  { files }: Survey,
  nature: Nature,
  departures: Departure[] | undefined,
): { paths: Finding[]; retirement?: Suggestion } {
  const empty = globsOf(nature).filter((glob) => !files.some(inScope([glob])));
  const dead = empty.flatMap((glob): DeadGlob[] => {
    if (!departures) return nature.paths.includes(glob) ? [{ glob, commits: [] }] : [];
    const matches = inScope([glob]);
    const left = departures.filter(({ path }) => matches(path));
    const commits = [...new Set(left.flatMap(({ commit }) => commit ?? []))];
    return left.length > 0 ? [{ glob, to: destinationOf(glob, left), commits }] : [];
  });
  const survives = dead.length === 0 || empty.length < globsOf(nature).length || dead.some(({ to }) => to);
  if (survives) return { paths: dead.map((glob) => pathFinding(nature, glob)) };
  const finding: Finding = {
    key: `retire ${empty.join(' ')}`,
    label: 'its paths are gone',
    reason: `No file is left in ${empty.join(', ')}.`,
    commits: [...new Set(dead.flatMap(({ commits }) => commits))],
    apply: (revision) => remove(revision, nature.id),
  };
  const { id, name } = nature;
  return {
    paths: [],
    retirement: { id: `retire-${id}`, kind: 'retire', nature: id, lead: `Retire ${name}`, findings: [finding] },
  };
}
