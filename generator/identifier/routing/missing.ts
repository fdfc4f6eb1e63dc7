import { posix } from 'node:path';
import { listFiles } from '../../base/git/files.js';
import { git } from '../../base/git/run.js';
import { gitState } from '../../base/git/state.js';
import { isArtifact } from '../../base/project/layout.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { fileFinder } from '../../knowledge/prediction/mentions.js';
import { looksLikeCode, looksLikeFile, mentionsIn } from './mentions.js';
import type { Identification } from './model.js';

const SEARCHED_BYTES = 4 * 1024 * 1024;
const LIKELY_FILES_READ = 3;

/** Whether a name is anywhere in the project. The likely files come first, since it is usually in one of them. */
async function occurs(project: Project, symbol: string, likely: string[]): Promise<boolean> {
  const holds = (path: string): boolean =>
    readSource(project.root, path, SEARCHED_BYTES).text?.includes(symbol) ?? false;
  const files = await listFiles(project);
  if (likely.slice(0, LIKELY_FILES_READ).some(holds) || files.some((path) => path.includes(symbol))) return true;
  if (!(await gitState(project)).usable) return files.some(holds);
  const found = await git(project, ['grep', '--untracked', '--no-textconv', '-I', '-l', '-z', '-F', '-e', symbol]);
  return found.split('\0').some((path) => path && !isArtifact(path));
}

/** A file of the same name in another folder, or beside it with another extension. */
function similarFile(name: string, files: string[]): string | undefined {
  const { base, dir, name: bare } = posix.parse(name);
  return (
    files.find((path) => posix.basename(path) === base) ??
    files.find((path) => path.startsWith(`${posix.join(dir, bare)}.`))
  );
}

/** As in "add a `seen_at` column" or "rename it to `seen_at`". */
const ANNOUNCED =
  /\b(add|create|introduce|new|called|named|rename \S+( \S+)? to)( (?!(to|in|for|from|of|using|with) )\w+){0,3} [`"']?$|(新增|添加|创建)\S{0,4}\s?$/i;
const ANNOUNCEMENT_CHARACTERS = 100;

/** A path on the writer's machine, in an installed package, or on a web site. */
const ELSEWHERE = /^([/~$]|\.\.|\w:)|(node_modules|site-packages)\/|^[\w.-]+\.(com|org|net|io|dev)\//;
const EXAMPLE = /\b(like|such as|e\.g\.|for (example|instance)|say|my( own)?)[,:]? (\S+ ){0,2}[`"']?$/i;

function textBefore(name: string, prose: string): string {
  const at = Math.max(0, prose.indexOf(name));
  return prose.slice(Math.max(0, at - ANNOUNCEMENT_CHARACTERS), at);
}

const isAnnouncedAsNew = (name: string, prose: string): boolean => ANNOUNCED.test(textBefore(name, prose));
const isAnExample = (name: string, prose: string): boolean => EXAMPLE.test(textBefore(name, prose));

/** The files and symbols that a request names and the project lacks, unless the request says that they are new. */
export async function findMissing(
  project: Project,
  prose: string,
  likely: string[],
): Promise<Identification['missing']> {
  const { paths, symbols } = mentionsIn(prose);
  const files = await listFiles(project);
  const isAbsent = (name: string): boolean => fileFinder(files)(name).length === 0 && !isArtifact(name);
  const missing: Identification['missing'] = paths
    .filter(
      (name) =>
        looksLikeFile(name) &&
        !ELSEWHERE.test(name) &&
        !isAnExample(name, prose) &&
        !isAnnouncedAsNew(name, prose) &&
        isAbsent(name) &&
        !paths.some((longer) => longer !== name && longer.includes(name) && !isAbsent(longer)),
    )
    .map((name) => ({ kind: 'file', name, similar: similarFile(name, files) }));
  // A request that brings something new has new names all through its details, so only its first sentence is checked.
  const [opening = ''] = prose.split(/\n|(?<=[.!?]) /, 1);
  const existing = symbols.filter((name) => opening.includes(name) && looksLikeCode(name, prose));
  for (const name of existing.filter((symbol) => !isAnnouncedAsNew(symbol, prose) && !isAnExample(symbol, prose))) {
    if (!(await occurs(project, name, likely))) missing.push({ kind: 'symbol', name });
  }
  return missing;
}
