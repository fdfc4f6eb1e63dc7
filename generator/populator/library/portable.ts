import { basename, posix } from 'node:path';
import { tally } from '../../base/common/collections.js';
import { inScope } from '../../base/common/globs.js';
import { oneLine } from '../../base/common/text.js';
import { fieldGuidePath, skillPath } from '../../base/project/layout.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { readPassages } from '../../knowledge/evidence/passages.js';
import { isBookkeeping, roleOf } from '../../knowledge/evidence/roles.js';
import type { Nature, Taxonomy } from '../../knowledge/taxonomy/model.js';
import { blankNature } from '../../knowledge/taxonomy/model.js';
import { uncountedReasons } from '../evolution/fields.js';
import { addedSteps, type MethodStep } from './method.js';

/** What a nature is to any project: nothing in it names this one's files, commits or secrets. */
export interface Portable {
  nature: Nature;
  /** What nearly all of its files are for, as in "translation". */
  role?: string;
  gotchas: string[];
  /** What the user added to its executor. */
  method: MethodStep[];
}

const MOST_LESSONS = 30;
const FEWEST_DEFINING_WORDS = 3;
const CITATION = /\s*\(`[^`]*:\d+`\)$/;
/** A drafted definition ends with examples from the project: its files, its members or a commit. */
const DRAFTED_EXAMPLES = / \([\w-]+(, [\w-]+)+\)|,? as in ["“].*$|, (such as|usually in|as a new file in) `.*$/g;
const PURE_SHARE = 0.8;
const PROJECT_SPECIFIC = [
  /\[redacted\]|:\/\/|\w@\w|\\\w|[~\w.*]\/\S*[/.*]|(^|[\s`("'])[~.]*\/\w|\w\/([\s`),]|$)/,
  /\b(?=[a-f]*\d)[0-9a-f]{7,64}\b|#\d+|\b\d{1,3}(\.\d{1,3}){3}\b/,
  /(?<![\w-])(?!(Node|Next|Vue)\.js)[\w*-]{1,80}\.(md|txt|json|ya?ml|toml|[cm]?[jt]sx?|py|go|rs|rb|java|php|tf|s?css|html|sql|sh|com|org|net|io|internal)\b/,
  // A name from the code, or a pointer to a part of a document that stays behind.
  /`[^`\s]{0,80}([a-z][A-Z]|\w[_.]\w)|^Follow the section|^Also read/,
];

/** Returns a test for text that only makes sense in this project, or must not leave it. */
function projectSpecificTest(project: Project, taxonomy: Taxonomy, files: string[]): (text: string) => boolean {
  const folders = new Set(files.flatMap((path) => path.split('/').slice(0, -1)));
  const fileNames = new Set(files.map((path) => posix.basename(path)).filter((name) => name.includes('.')));
  const spoken = taxonomy.natures.flatMap(({ name }) => name.toLowerCase().split(' '));
  const names = [basename(project.root), ...(taxonomy.project ?? '').split(/[/@.]/)]
    .map((name) => name.toLowerCase())
    .filter((name) => name.length > 3 && !spoken.includes(name) && name !== 'github');
  const isOurs = (token: string): boolean =>
    fileNames.has(token) ||
    names.includes(token.toLowerCase()) ||
    (token.includes('/') && token.split('/').some((part) => folders.has(part) || fileNames.has(part)));
  return (text) =>
    PROJECT_SPECIFIC.some((pattern) => pattern.test(redactSecrets(text))) ||
    (text.match(/[\p{L}\p{N}_./-]+/gu) ?? []).some((token) => isOurs(token.replace(/\.+$/, '')));
}

/** The definition up to its first word that is specific to the project, or else the name. */
function generalDefinition({ definition: whole, name }: Nature, isProjectSpecific: (text: string) => boolean): string {
  const definition = whole.replace(DRAFTED_EXAMPLES, '');
  if (!isProjectSpecific(definition)) return definition;
  const words = definition.split(' ');
  const end = words.findIndex((_, i) => isProjectSpecific(words.slice(0, i + 1).join(' ')));
  const opening = words
    .slice(0, end)
    .join(' ')
    .replace(/\s*\([^)]*$/, '')
    .replace(/([\s,:;]+(in|under|at|to|of|from|like|as|such|the|an?|its|and|or|with))*[\s,:;]*$/, '');
  return opening.split(' ').length >= FEWEST_DEFINING_WORDS ? opening : name;
}

function mainRole({ paths, adds }: Nature, files: string[]): string | undefined {
  const own = files.filter(inScope([...paths, ...adds])).filter((path) => !isBookkeeping(path));
  const [top] = tally(own.map(roleOf));
  return top && top.count >= own.length * PURE_SHARE ? top.name : undefined;
}

/** The entries of a guide. In a document of the project's own, only those under a heading for gotchas. */
function lessonsIn(root: string, { fieldGuide, executor }: Nature): string[] {
  const text = (fieldGuide && readSource(root, fieldGuide).text) || '';
  const isLesson = (heading: string): boolean =>
    fieldGuide === fieldGuidePath(executor) || /gotcha|pitfall|caveat|lesson|learning/i.test(heading);
  return readPassages(text)
    .filter(({ heading }) => isLesson(heading))
    .map(({ parts }) => oneLine(parts.join(' ')).replace(CITATION, ''));
}

export function portablesOf(project: Project, taxonomy: Taxonomy, files: string[]): Portable[] {
  const isProjectSpecific = projectSpecificTest(project, taxonomy, files);
  const general = (texts: string[]): string[] =>
    texts.filter((text) => !isProjectSpecific(text)).slice(0, MOST_LESSONS);
  return taxonomy.natures.map((nature) => ({
    nature: {
      ...blankNature(nature.name),
      category: isProjectSpecific(nature.category) ? 'General' : nature.category,
      definition: generalDefinition(nature, isProjectSpecific),
      signals: general(nature.signals),
      risk: nature.risk,
      riskReason: general(uncountedReasons(nature)).join('; '),
      executor: nature.id,
      constraints: general(nature.constraints),
      origin: nature.origin?.startsWith('library/') ? nature.origin : undefined,
    },
    role: mainRole(nature, files),
    gotchas: general(lessonsIn(project.root, nature)),
    method: addedSteps(readSource(project.root, skillPath(nature.executor)).text ?? '').filter(
      ({ text }) => !isProjectSpecific(text),
    ),
  }));
}
