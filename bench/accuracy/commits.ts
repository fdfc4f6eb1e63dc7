// Chooses the real commits to ask about. As in places.ts, the rules are not the engine's.
import { escapeRegExp } from '../../generator/knowledge/omissions/names.js';
import { runGit } from '../measure.js';
import { gitPaths } from './checkout.js';
import { type File, FREELY_NAMED, placesOf, withoutCaseOrSeparators } from './places.js';

export interface RealCommit {
  hash: string;
  parent: string;
  /** The subject without its prefix. Empty for a bot's commit or a release. */
  request: string;
  files: (File & { blob: string; isSubmodule: boolean })[];
}

/** One more of something. */
export interface Addition {
  /** The new file that holds the name. */
  path: string;
  name: string;
  /** The name of each sibling, by its path. */
  siblings: Map<string, string>;
}

const BOT = /\[bot\]|^github[- ]actions$|[-_ ]bot$|^dependabot|^renovate/i;
const RELEASE =
  /^(chore\(release\)|release(\(.*\))?:|(release|releasing|bump(ed)? version|version bump)\b)|^([\w/-]+[:-]? ?)?v?\d+\.\d+\.\d+\S*$/i;
const PREFIX = /^[\w./*+-]+(?:, ?[\w./*+-]+)*(?:\([^)]*\))?!?(?::(?![:/])|：)\s*/;
const EMOJI = /^(?::\w+:|\p{Extended_Pictographic}|\uFE0F|\u200D|\s)+/u;
const TEST_PAGE_OR_IMAGE = /test|spec|\.(md|rst|png|svg|jpg)$/i;
const PLACES = { fewest: 2, fewestOfAddition: 3, most: 20 };
const FEWEST_SIBLINGS = 4;
const SHORTEST_NAME = 3;

function readLog(clone: string, args: string[]): RealCommit[] {
  const format = ['-z', '--raw', '--no-abbrev', '--no-renames', '--format=%x02%H%x01%P%x01%aN%x01%s'];
  const records = runGit(clone, ['log', '--no-merges', ...format, ...args]).split('\x02');
  return records.slice(1).map((record) => {
    const [header = '', ...fields] = record.split('\0');
    const [hash = '', parent = '', author = '', subject = ''] = header.split('\x01');
    const files = Array.from({ length: fields.length >> 1 }, (_, i) => {
      const [, mode, , blob = '', status] = fields[2 * i]?.trim().split(' ') ?? [];
      return { path: fields[2 * i + 1] ?? '', status, blob, isSubmodule: mode === '160000' };
    });
    const text = subject.replace(EMOJI, '');
    const request = BOT.test(author) || RELEASE.test(text) ? '' : text.replace(PREFIX, '').trim();
    return { hash, parent, request, files };
  });
}

/** People's commits after the cut that touch several places and can be checked out. Oldest first. */
export function commitsAfter(clone: string, cut: string): RealCommit[] {
  const objects = runGit(clone, ['rev-list', '--objects', '--missing=print', `${cut}..HEAD`]);
  const absent = new Set(objects.match(/(?<=^\?)\w+/gm));
  return readLog(clone, ['--reverse', `${cut}..HEAD`]).filter(({ parent, request, files }) => {
    const places = placesOf(files).length;
    const isComplete = files.every(({ isSubmodule, blob }) => !isSubmodule && !absent.has(blob));
    return parent && request && isComplete && places >= PLACES.fewest && places <= PLACES.most;
  });
}

/** A commit is an addition when its subject names a new file or folder that has siblings. */
export function additionIn(clone: string, { parent, request, files }: RealCommit): Addition | undefined {
  const added = files.filter(
    ({ status, path }) => status === 'A' && !FREELY_NAMED.test(path) && !TEST_PAGE_OR_IMAGE.test(path),
  );
  const deletes = files.some(({ status }) => status === 'D');
  if (added.length === 0 || deletes || placesOf(files).length < PLACES.fewestOfAddition) return undefined;
  const tree = gitPaths(clone, ['ls-tree', '-r', '-z', '--name-only', parent]);
  for (const { path } of added) {
    for (const name of path.split(/[/.]/)) {
      const plain = withoutCaseOrSeparators(name);
      if (plain.length < SHORTEST_NAME || !withoutCaseOrSeparators(request).includes(plain)) continue;
      const throughName = path.slice(0, path.indexOf(name) + name.length + 1);
      if (tree.some((other) => other.startsWith(throughName))) continue;
      const [before, ...after] = path.split(name).map(escapeRegExp);
      const form = new RegExp(`^${before}(?<name>[^/.]+)${after.join('\\k<name>')}$`);
      const siblings = new Map(
        tree.filter((other) => form.test(other)).map((other) => [other, form.exec(other)?.[1] ?? '']),
      );
      if (siblings.size >= FEWEST_SIBLINGS) return { path, name, siblings };
    }
  }
  return undefined;
}

/** The baseline: it is told the new name and its siblings, and copies the commit that added the newest one. */
export function filesOfNewestSibling(clone: string, { parent }: RealCommit, { name, siblings }: Addition): File[] {
  const [newest] = readLog(clone, ['-n', '1', '--diff-filter=A', parent, '--', ...siblings.keys()]);
  const sibling = siblings.get(newest?.files[0]?.path ?? '');
  if (!newest || !sibling) return [];
  return readLog(clone, ['-n', '1', newest.hash])
    .flatMap(({ files }) => files)
    .map(({ path, status }) => ({ path: status === 'A' ? path.replaceAll(sibling, name) : path, status }));
}
