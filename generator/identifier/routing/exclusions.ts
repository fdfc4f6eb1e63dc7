import { inScope } from '../../base/common/globs.js';
import { type FileRole, roleOf } from '../../knowledge/evidence/roles.js';
import { stem, wordsOf } from '../../knowledge/evidence/words.js';
import { fileFinder } from '../../knowledge/prediction/mentions.js';
import type { Nature, Taxonomy } from '../../knowledge/taxonomy/model.js';
import { filesBelow, mentionsIn } from './mentions.js';
import type { Request } from './request.js';
import { matchSignals, signalsOf } from './signals.js';
import { specificWords } from './vocabulary.js';

export interface Exclusions {
  natures: string[];
  files: string[];
}

/** What people call the files of a role. */
const ROLE_WORDS: [string, FileRole[]][] = [
  ['schema database db migration 数据库 表结构', ['migration', 'schema']],
  ['test spec 测试', ['test']],
  ['docs documentation 文档', ['docs']],
  ['translation locale 翻译', ['translation']],
  ['css style stylesheet 样式', ['style']],
  ['dependency deps lockfile 依赖', ['manifest', 'lockfile']],
  ['ci workflow', ['ci']],
];
const FILLER = wordsOf('existing current other rest folder directory layer module package logic');

/** The stems that say which thing is meant. */
const stemsOf = (thing: string): string[] =>
  specificWords(thing)
    .map((word) => stem(word))
    .filter((word) => !FILLER.includes(word));

const holdsAll = (text: string, stems: string[]): boolean => stems.every((word) => wordsOf(text).includes(word));

function filesTyped(thing: string, files: string[]): string[] {
  const find = fileFinder(files);
  return mentionsIn(thing).paths.flatMap((typed) => [...find(typed), ...filesBelow(typed, files)]);
}

/** The files of the role that these words name, and those with the words in their path. */
function filesCalled(stems: string[], files: string[]): string[] {
  const roles = ROLE_WORDS.filter(([words]) => holdsAll(words, stems)).flatMap(([, listed]) => listed);
  const start = (stems[0] ?? '').slice(0, -1);
  return files.filter(
    (path) => roles.includes(roleOf(path)) || (path.toLowerCase().includes(start) && holdsAll(path, stems)),
  );
}

/** A nature cannot be carried out when all that it edits is forbidden, or all that it creates. */
function needsForbiddenFiles({ paths, adds }: Nature, forbidden: Set<string>, files: string[]): boolean {
  const owned = forbidden.size > 0 ? [paths, adds].map((globs) => files.filter(inScope(globs))) : [];
  return owned.some((own) => own.length > 0 && own.every((path) => forbidden.has(path)));
}

/** What a request's prohibitions rule out: files by name or role, and natures by name, signal or files. */
export function exclusionsOf({ negations, text }: Request, taxonomy: Taxonomy, files: string[]): Exclusions {
  if (negations.length === 0) return { natures: [], files: [] };
  const things = negations
    .filter(({ forbidsEdits }) => forbidsEdits)
    .flatMap(({ object }) => object.split(/ (?:or|and|nor) |、|或者?|和/));
  const typed = new Map(things.map((thing) => [thing, filesTyped(thing, files)]));
  // In "fix the German translation, but leave the other translations alone", translations are also what is asked for.
  const called = things
    .filter((thing) => typed.get(thing)?.length === 0)
    .map(stemsOf)
    .filter((stems) => !holdsAll(text, stems));
  const forbidden = new Set([...[...typed.values()].flat(), ...called.flatMap((stems) => filesCalled(stems, files))]);

  const signals = signalsOf(taxonomy);
  const asked = matchSignals(signals, text).map(({ nature }) => nature);
  // "Don't remove the chart" forbids a removal, and says nothing against work on charts.
  const signalled = negations
    .flatMap(({ object, forbidsEdits }) =>
      matchSignals(signals, object).filter(({ leads }) => forbidsEdits || leads || /^add/i.test(object)),
    )
    .map(({ nature }) => nature);
  const isRuledOut = (nature: Nature): boolean =>
    (signalled.includes(nature.id) && !asked.includes(nature.id)) ||
    called.some((stems) => holdsAll(nature.name, stems)) ||
    needsForbiddenFiles(nature, forbidden, files);
  return { natures: taxonomy.natures.filter(isRuledOut).map(({ id }) => id), files: [...forbidden] };
}
