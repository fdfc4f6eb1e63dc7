import { addToGroup, unique } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import { folderOf, foldersUp, joinPath, nameOf } from '../../base/common/paths.js';
import { isGeneratedPath, roleOf } from '../evidence/roles.js';
import { languageOf } from '../graph/languages.js';
import { titleOf } from '../prediction/terms.js';
import { withoutComments } from './comments.js';
import type { Edit } from './edits.js';
import type { Tree, Warning } from './model.js';
import { keyOf, lineWhere } from './names.js';

const PATH_LIKE = /[\w@~.:/-]+/g;
const RELATIVE = /^\.\.?\//;
const RELATIVE_IMPORT =
  /^(?:(?:import|export|\}) (?:[^'"]* from |from )?|[\w{}\s,:]+= require\()['"](\.\.?\/[^'"?#$]+)['"]/;

const withoutExtension = (path: string): string => path.replace(/(?<=[^/])\.\w+$/, '');

/** What other files call this one: its name without extensions, and for an index file its folder's name. */
export const moduleNamesOf = (path: string): string[] =>
  unique([nameOf(path).replace(/(?<=.)\..*/s, ''), titleOf(path)]);

/** The ways to write a file's path: whole, without its extension, and for an index file as its folder. */
function pathSpellingsOf(path: string): string[] {
  // A page's address is often its template's path without the extension, and need not be that file.
  if (roleOf(path) === 'template') return [path];
  const bare = withoutExtension(path);
  // TypeScript imports `x.ts` as `x.js`.
  const compiled = path.replace(/\.([cm]?)tsx?$/, '.$1js');
  return [path, compiled, bare, ...(/\/(index|__init__)$/.test(bare) ? [folderOf(path)] : [])];
}

/** Every spelling of a file or folder that exists, by its last part. */
const spellingsIn = memoizedBy((tree: Tree) => {
  const byName = new Map<string, string[]>();
  const folders = new Set([...new Set(tree.paths.map(folderOf))].flatMap(foldersUp));
  for (const spelling of new Set([...tree.paths.flatMap(pathSpellingsOf), ...folders]))
    addToGroup(byName, nameOf(spelling), spelling);
  return byName;
});

/** Whether `written`, found in the file `from`, can stand for a file with one of these spellings. */
function refersTo(written: string, from: string, spellings: string[]): boolean {
  if (spellings.includes(joinPath(folderOf(from), written))) return true;
  if (written.includes('//')) return false;
  if (RELATIVE.test(written)) return spellings.includes(joinPath(written));
  const tail = written.replace(/^[@~]?\//, '');
  return tail.includes('/') ? spellings.some((path) => `/${path}`.endsWith(`/${tail}`)) : false;
}

/**
 * Files that still point at a deleted or renamed file: by an import, or by its path in a link, a script or a setting.
 * `importersOf` knows the imports that are not written as paths.
 */
export function usesOfRemovedFiles(edits: Edit[], tree: Tree, importersOf: (path: string) => string[]): Warning[] {
  const gone = edits
    .filter(({ status }) => status === 'D' || status === 'R')
    .map((edit) => {
      const old = edit.from ?? edit.path;
      return { edit, old, keys: moduleNamesOf(old).map(keyOf) };
    })
    .filter(({ old }) => !tree.has(old));
  const holders = tree.filesNaming(gone.flatMap(({ keys }) => keys));
  return gone.flatMap(({ edit, old, keys }) => {
    const [spellings, names, importers] = [pathSpellingsOf(old), moduleNamesOf(old), importersOf(old)];
    const mentions = (line: string): boolean => names.some((name) => line.includes(name));
    const fate = edit.from ? `was renamed to ${edit.path}` : 'was deleted';
    const candidates = new Set([...importers, ...keys.flatMap((key) => holders.get(key) ?? [])]);
    return [...candidates].flatMap((path): Warning[] => {
      const text = tree.has(path) && roleOf(path) !== 'migration' ? tree.read(path) : undefined;
      if (text === undefined) return [];
      const isWrittenAsPath = (word: string): boolean =>
        word.includes('/') || (word.includes('.') && word === nameOf(old));
      const isBroken = (written: string): boolean =>
        isWrittenAsPath(written) &&
        (written === old || refersTo(written, path, spellings)) &&
        !refersTo(written, path, spellingsIn(tree).get(nameOf(written)) ?? []);
      const code = withoutComments(path, text);
      const byPath = lineWhere(
        code,
        (line) => mentions(line) && !!line.match(PATH_LIKE)?.some((word) => isBroken(word.replace(/[.:]+$/, ''))),
      );
      const isImported = importers.includes(path);
      if (!byPath && !isImported) return [];
      const line = byPath ?? lineWhere(code, mentions) ?? 1;
      const reason = `${old} ${fate}, and is still ${isImported ? 'imported' : 'referred to'} here`;
      return [{ kind: 'still-used', path, action: 'edit', line, reason, cause: edit.path }];
    });
  });
}

/** New imports of a file that is not there, as when it was never added to git. */
export function importsOfAbsentFiles(edits: Edit[], tree: Tree): Warning[] {
  return edits
    .filter(({ path }) => languageOf(path)?.reader === 'script' && !/fixture|template/i.test(path))
    .flatMap(({ path, added, after }) =>
      added.flatMap(({ text, number }): Warning[] => {
        const written = RELATIVE_IMPORT.exec(text)?.[1];
        if (!written) return [];
        const target = joinPath(folderOf(path), written);
        const isInTemplate = after.split('\n', number).join('').split('`').length % 2 === 0;
        if (isInTemplate || !target || target.startsWith('..') || isGeneratedPath(target)) return [];
        const stem = `${withoutExtension(target)}.`;
        if (tree.paths.some((other) => other.startsWith(stem) || `${other}/`.startsWith(`${target}/`))) return [];
        const extension = /\.\w+$/.exec(path)?.[0] ?? '';
        const file = /\.\w{1,6}$/.test(target) ? target : `${target}${extension}`;
        const reason = `${path} imports it on line ${number}, and there is no such file`;
        return [{ kind: 'missing-file', path: file, action: 'create', line: 1, reason, cause: path }];
      }),
    );
}
