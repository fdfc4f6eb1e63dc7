// The tests, documentation pages and changelog entries that belong to a change are in its scope without being named.
// The hook uses this file too, so it loads no package and reads nothing itself.
import { folderOf, nameOf } from '../../base/common/paths.js';
import { roleOf } from '../../knowledge/evidence/roles.js';

/** What ties a test or a page to one step. */
export interface SupportClues {
  /** What the step's files are called, each from `subjectOf`. */
  subjects: string[];
  /** Where earlier changes to the step's files had their tests and pages, each from `placeOf`. */
  places: string[];
}

/** Files that take their meaning from their folder's name. */
const ENTRY_FILE = /^(index|main|mod|lib|__init__)$/;
const DOCS_FOLDER = /(^|\/)(docs?|documentation|guides|man)\//i;
/** These have the role of documentation, but describe no feature. */
const NOT_A_PAGE = /(^|\/)(\.[^/]+\/|(claude|agents|licen[sc]e|copying)[^/]*$)/i;
/** A shorter name turns up in any text by chance. */
const MIN_MENTION_LENGTH = 3;

/** `PriceList.test.js` gives `-price-list-test-js-`, so that a search for `-price-list-` finds whole words only. */
const hyphenated = (text: string): string =>
  `-${text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '-')}-`.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-');

export const isSupporting = (path: string): boolean => ['test', 'docs', 'changelog'].includes(roleOf(path));

/** A file's name without its extensions, or for an index file its folder's name. */
export function subjectOf(path: string): string {
  const stem = nameOf(path).replace(/(?<=.)\..*/, '');
  return ENTRY_FILE.test(stem) ? nameOf(folderOf(path)) : stem;
}

/** The folder of a file; in the root, where unrelated files lie together, the file itself. */
export const placeOf = (path: string): string => folderOf(path) || path;

/** Whether adding or editing this file belongs to the step. `readText` gives its text, and is called only if needed. */
export function supportsStep(path: string, isNew: boolean, clues: SupportClues, readText: () => string): boolean {
  const role = roleOf(path);
  if (role === 'changelog') return true;
  if (role !== 'test' && (role !== 'docs' || NOT_A_PAGE.test(path))) return false;
  if ((isNew && (role === 'test' || DOCS_FOLDER.test(path))) || clues.places.includes(placeOf(path))) return true;
  const subjects = clues.subjects.map(hyphenated).filter((subject) => subject !== '-');
  if (subjects.some((subject) => hyphenated(path).includes(subject))) return true;
  if (isNew && role === 'docs') return false;
  const text = hyphenated(readText());
  return subjects.some((subject) => subject.length >= MIN_MENTION_LENGTH + 2 && text.includes(subject));
}
