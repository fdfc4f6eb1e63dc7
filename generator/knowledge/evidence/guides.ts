import { memoizedBy } from '../../base/common/memo.js';
import { readSource } from '../../base/project/read.js';
import { isRuleFile } from './rule-files.js';

const DOCUMENT = /\.(md|mdx|markdown|rst|txt|adoc)$|(^|\/)(README|CONTRIBUTING|HACKING|LEARNINGS)$/i;
/** In the name of the file or of a folder above it. */
const FOR_CONTRIBUTORS =
  /(^|\/)(contribut(e|ing|ion|ions|or[-_ ]\w+)|hacking|develop(ing|ment|ers?)?|dev|authoring|maintain(ing|ers?[-_]guide)|releasing|testing|architecture|conventions|(code[_-]?)?style(_?guide)?|adrs?|decisions|pull_request_template)(?![a-z])/i;
const LESSONS = /(learnings|lessons|gotchas|pitfalls)[^/]*$/i;
const SOMEONE_ELSES =
  /(^|\/)(node_modules|vendor|deps|third[-_]party|fixtures?|testdata|templates?|examples?|blog|versioned_docs|i18n)\/|change(log|s)|licen[sc]e|conduct/i;
const README = /(^|\/)readme(\.\w+)?$/i;
/** A manual's page on testing or development is about the reader's own program; only these words mean this project. */
const SURELY_FOR_CONTRIBUTORS =
  /contribut|hacking|authoring|maintain|releasing|(^|\/)(develop(ment|ing)|dev)[./]|(^|\/)(adrs?|decisions)\//i;
const GUIDE_BYTES = 256 * 1024;
const MOST_GUIDES = 60;
const MOST_READMES = 60;

export const isReadme = (path: string): boolean => README.test(path);
export const isLessonsFile = (path: string): boolean => LESSONS.test(path);
const isOwnDocument = (path: string): boolean => DOCUMENT.test(path) && !SOMEONE_ELSES.test(path);
const depthOf = (path: string): number => path.split('/').length;
const nearestRootFirst = (paths: string[]): string[] => paths.toSorted((a, b) => depthOf(a) - depthOf(b));

/** Whether a document is written for people who change the project, as opposed to those who use it. */
export function isGuide(path: string): boolean {
  if (isRuleFile(path)) return true;
  if (!isOwnDocument(path)) return false;
  const isNearRoot = /^((docs?|\.github)\/)?[^/]+$/.test(path);
  return isLessonsFile(path) || (FOR_CONTRIBUTORS.test(path) && (isNearRoot || SURELY_FOR_CONTRIBUTORS.test(path)));
}

/** The contributor guides and agents' rule files, then the READMEs, which now and then have a section for contributors. */
export const guidesAndReadmes = memoizedBy((files: string[]): string[] => {
  const documents = files.filter((path) => DOCUMENT.test(path) || isRuleFile(path));
  const readmes = documents.filter((path) => isReadme(path) && isOwnDocument(path) && !isGuide(path));
  return [
    ...nearestRootFirst(documents.filter(isGuide)).slice(0, MOST_GUIDES),
    ...nearestRootFirst(readmes).slice(0, MOST_READMES),
  ];
});

/** Empty when the file cannot be read, or is too large to be a guide. */
export const readGuide = (root: string, path: string): string => readSource(root, path, GUIDE_BYTES).text ?? '';
