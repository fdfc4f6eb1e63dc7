import { memoized } from '../../base/common/memo.js';
import { folderOf } from '../../base/common/paths.js';
import { roleOf } from '../evidence/roles.js';
import { isInCodeLanguage, languageOf } from '../graph/languages.js';
import { titleOf } from '../prediction/terms.js';
import { withoutComments } from './comments.js';
import type { Edit } from './edits.js';
import type { Tree, Warning } from './model.js';
import { definedNamesIn, escapeRegExp, isCompound, keyOf, lineWhere } from './names.js';
import { moduleNamesOf } from './references.js';

interface RemovedName {
  name: string;
  edit: Edit;
  /** It was indented, as a method is, so other classes may well have one of that name. */
  nested: boolean;
  /** The name that the same line defines now. */
  successor?: string;
}

/** A name in more files than this has other meanings too. */
const MOST_FILES = 200;
/** In these languages the files of a folder share their names without an import. */
const SHARED_IN_FOLDER = /\.(go|java|kt|cs|swift|tf)$/;

const wholeWord = (name: string): RegExp => new RegExp(`(?<![\\w$-])${escapeRegExp(name)}(?![\\w$-])`);
const languageGroupOf = (path: string): string | undefined => languageOf(path)?.reader ?? languageOf(path)?.name;

/** In a JavaScript module, what is not exported cannot be used elsewhere. */
function wasReachable({ path, before }: Edit, name: string, head: string): boolean {
  if (/\bprivate /.test(head)) return false;
  if (languageGroupOf(path) !== 'script' || /^\s|^(export|module\.exports)/.test(head)) return true;
  if (!/^(import|export) |\bexports\b|\brequire\(/m.test(before)) return true;
  return new RegExp(`\\bexports?\\b[ .=\\w]{0,40}(\\{[^}]{0,2000})?\\b${name}\\b`).test(before);
}

function namesRemovedBy(edit: Edit): RemovedName[] {
  if (edit.cosmetic || edit.removed.length === 0 || !isInCodeLanguage(edit.path) || roleOf(edit.path) === 'generated')
    return [];
  const [was, is] = [definedNamesIn(edit.before), definedNamesIn(edit.after)];
  return [...was]
    .filter(([name, head]) => !is.has(name) && wasReachable(edit, name, head))
    .map(([name, head]) => {
      const old = edit.removed.find(({ text }) => text.startsWith(head.trim()))?.text;
      const successor = [...is.keys()].find(
        (other) => !was.has(other) && edit.added.some(({ text }) => text.replace(other, name) === old),
      );
      return { name, edit, nested: /^\s|^func \(/.test(head), successor };
    });
}

/** Go keeps a name in lower case to its folder. */
const canReach = (user: string, definer: string, name: string): boolean =>
  languageGroupOf(user) === languageGroupOf(definer) &&
  (languageGroupOf(user) !== 'go' || /^[A-Z]/.test(name) || folderOf(user) === folderOf(definer));

/** A method that is written without a keyword, as in a JavaScript class or object. */
const hasMethod = (code: string, name: string): boolean =>
  new RegExp(`^[ \\t]*(static |async |get )*${name}(\\(.*\\) ?[:{]|: (async )?(function|\\())`, 'm').test(code);

/** Whether the code has a variable of its own with this name. */
const binds = (code: string, name: string): boolean =>
  new RegExp(`(?<![.\\w])${name} :?= |\\bas ${name}\\b`).test(code.replace(/^.*\b(import|require)\b.*$/gm, ''));

/** Whether `code` takes `name` from the module at `path`, by an import or as `module.name`. */
function takesFrom(code: string, path: string, name: string): boolean {
  const module = `(${moduleNamesOf(path).map(escapeRegExp).join('|')})`;
  const forms = [
    `\\{[^{}]{0,2000}\\b${name}\\b(?<!as ${name})[^{}]{0,2000}\\}\\s*(from|= require\\()\\s*['"][^'"\\n]*\\b${module}(/index)?(\\.\\w+)?['"]`,
    `\\bfrom [\\w.]*\\b${module} import (\\([^)]{0,2000}|.*)\\b${name}\\b`,
    `\\b${module}(\\.|::(\\{[^}]{0,2000}\\b)?)${name}\\b(?!['"\`])`,
  ];
  return forms.some((form) => new RegExp(form).test(code));
}

/** Files that still use a function, type or constant whose definition the change took away. */
export function usesOfRemovedNames(edits: Edit[], tree: Tree): Warning[] {
  const removed = edits.flatMap(namesRemovedBy);
  const holders = tree.filesNaming(removed.map(({ name }) => keyOf(name)));
  const codeOf = memoized((path) => withoutComments(path, tree.read(path) ?? ''));
  const definedIn = memoized((path) => definedNamesIn(codeOf(path)));
  const addedWords = new Set(edits.flatMap(({ added }) => added.flatMap(({ text }) => text.match(/\w+/g) ?? [])));

  return removed.flatMap(({ name, edit, nested, successor }) => {
    const [word, title] = [wholeWord(name), titleOf(edit.from ?? edit.path)];
    const candidates = holders.get(keyOf(name)) ?? [];
    if (candidates.length > MOST_FILES) return [];
    const files = candidates.filter((path) => roleOf(path) !== 'migration' && word.test(codeOf(path)));
    // A name that the change writes anew has moved, or has become a parameter or an import.
    const isGone =
      !addedWords.has(name.replace(/[?!]$/, '')) &&
      !files.some((path) => isInCodeLanguage(path) && (definedIn(path).has(name) || hasMethod(codeOf(path), name)));
    const isLost = (path: string): boolean => {
      if (isGone && isCompound(name))
        return roleOf(path) === 'docs' || (canReach(path, edit.path, name) && !binds(codeOf(path), name));
      if (nested || languageGroupOf(path) !== languageGroupOf(edit.path) || definedIn(path).has(name)) return false;
      if (isGone && SHARED_IN_FOLDER.test(path) && folderOf(path) === folderOf(edit.path))
        return new RegExp(`(?<![\\w."]|func )${name}[({]|\\bvar\\.${name}\\b`).test(codeOf(path));
      const isOnlyModule = edit.status === 'M' && !files.some(isRival);
      return isOnlyModule && !word.test(edit.after) && takesFrom(codeOf(path), edit.path, name);
    };
    const isRival = (path: string): boolean =>
      definedIn(path).has(name) &&
      (titleOf(path) === title || (SHARED_IN_FOLDER.test(path) && folderOf(path) === folderOf(edit.path)));
    const fate = successor ? `was renamed to ${successor} in` : 'was removed from';
    return files.filter(isLost).map(
      (path): Warning => ({
        kind: 'still-used',
        path,
        action: 'edit',
        line: lineWhere(codeOf(path), (line) => word.test(line)) ?? 1,
        reason: `${name} ${fate} ${edit.path}, and is still ${isInCodeLanguage(path) ? 'used' : 'named'} here`,
        cause: edit.path,
      }),
    );
  });
}
