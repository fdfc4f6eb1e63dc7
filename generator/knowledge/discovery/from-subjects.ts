// Finds the things that people here keep adding, where no recipe was learned for them.
import { addToGroup, tally, unique } from '../../base/common/collections.js';
import { extensionOf, folderOf, joinPath, nameOf } from '../../base/common/paths.js';
import { codeSpan } from '../../base/markdown/values.js';
import { commitsByFile } from '../evidence/co-change.js';
import type { Commit } from '../evidence/history.js';
import { addedThing, type HowTo } from '../evidence/how-tos.js';
import { isAddition } from '../evidence/intent.js';
import { singular, titleCase, withArticle } from '../evidence/nouns.js';
import { isCode } from '../evidence/roles.js';
import { plainWordsOf } from '../evidence/words.js';
import { thingAddedBy } from './added-things.js';
import { changeOutline } from './from-recipes.js';
import type { Outline } from './model.js';
import { isTelling } from './phrases.js';
import { isMostlyCode, recursAmong, type WeightedCommit } from './weighted-commits.js';

/** A guide that says how to add such a thing vouches for it, so fewer commits are enough. */
const FEWEST = { alone: 5, withHowTo: 2, shareOfHistory: 0.002 };
/** The share of the commits that must have a file, a folder of new files, or a word in common. */
const AGREED = 0.5;
/** Code moves, so only this many of the newest commits say where such a thing goes. */
const NEWEST = 6;
/** A file in more of all commits than this is changed by every kind of work. */
const BUSY_FILE = 0.1;
/** A file is the list of a thing when this share of its commits add one. */
const OWN_LIST = 0.25;
/** A kind has died out unless one of its commits is in this newest share of the history. */
const RECENT = 0.3;
const SHORT_HISTORY = 300;
/** Any code gains these, so they name no part of a product. */
const ANY_CODE =
  /^(check|class|guard|param(eter)?|argument|import|helper|log|logging|validation|handling|fallback|comment|annotation|hint|test)$/;

/** The commonest of the values that each commit gives, if enough of the commits give it. */
function agreedOn(commits: Commit[], valuesOf: (commit: Commit) => string[]): string | undefined {
  const [best] = tally(commits.flatMap((commit) => unique(valuesOf(commit))));
  return best && best.count >= Math.max(2, AGREED * commits.length) ? best.name : undefined;
}

const codeWith = (status: string, { files }: Commit): string[] =>
  files.filter((file) => file.status === status && isCode(file.path)).map(({ path }) => path);

function outlinesOf(head: string, instances: Commit[], all: Commit[], hasRecipe: boolean, told?: string): Outline[] {
  const recent = instances.slice(0, NEWEST);
  const family = agreedOn(recent, (commit) =>
    codeWith('A', commit).map((path) => joinPath(folderOf(path), `*.${extensionOf(path)}`)),
  );
  const commitsTo = (path: string): Commit[] => commitsByFile(all).get(path) ?? [];
  const isList = (path: string): boolean =>
    commitsTo(path).filter(({ subject }) => isAddition(subject)).length >= AGREED * commitsTo(path).length;
  const file = agreedOn(recent, (commit) =>
    codeWith('M', commit).filter((path) => commitsTo(path).length <= BUSY_FILE * all.length || isList(path)),
  );
  const modifier = agreedOn(instances, (commit) => thingAddedBy(commit).slice(0, -1).filter(isTelling));
  // A vague word such as "type" needs its own list. What a recipe adds too needs something that sets it apart from that.
  const isOwnList = file && isList(file) && instances.length >= OWN_LIST * commitsTo(file).length;
  const isDistinct = hasRecipe
    ? family || (file && modifier)
    : told || ((family || file) && isTelling(head) && !ANY_CODE.test(head)) || isOwnList;
  if (!isDistinct) return [];
  const folder =
    hasRecipe && family
      ? plainWordsOf(nameOf(folderOf(family)))
          .map(singular)
          .at(-1)
      : undefined;
  const qualifier = folder && folder !== head ? folder : told ? undefined : modifier;
  const noun = qualifier ? `${qualifier} ${head}` : (told ?? head);
  const where = family
    ? `, as a new file in ${codeSpan(folderOf(family) || '.')}`
    : file
      ? `, usually in ${codeSpan(file)}`
      : '';
  const outline = {
    name: `Add ${withArticle(titleCase(noun))}`,
    category: 'Features',
    definition: `Add one more ${noun}${where}`,
    signals: [`add ${noun}`, `new ${noun}`],
    paths: file && !family && isList(file) ? [file] : [],
    adds: family ? [family] : [],
    instances,
  };
  return family?.includes('/') ? [outline, changeOutline(hasRecipe ? head : noun, [family])] : [outline];
}

/**
 * `open` are the additions that follow no recipe, and `withRecipes` the things that recipes add.
 * Those with the most commits come first, and a list file goes to only one.
 */
export function outlinesFromSubjects(
  open: WeightedCommit[],
  all: Commit[],
  howTos: HowTo[],
  withRecipes: string[],
): Outline[] {
  const byHead = new Map<string, Commit[]>();
  for (const { commit } of open.filter(isMostlyCode)) {
    const head = thingAddedBy(commit).at(-1);
    if (head && !commit.bot) addToGroup(byHead, head, commit);
  }
  const recent = new Set(all.slice(0, Math.max(SHORT_HISTORY, RECENT * all.length)));
  const isRecent = (commit?: Commit): boolean => commit !== undefined && recent.has(commit);
  const described = howTos.flatMap((howTo) => addedThing(howTo) ?? []);
  return [...byHead]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([head, commits]) => {
      const told = described.find((thing) => thing.split(' ').at(-1) === head);
      const fewest = told ? FEWEST.withHowTo : Math.max(FEWEST.alone, FEWEST.shareOfHistory * all.length);
      const isKind = commits.length >= fewest && (told || (recursAmong(commits, all) && isRecent(commits[0])));
      return isKind ? outlinesOf(head, commits, all, withRecipes.includes(head), told) : [];
    })
    .filter(
      ({ paths = [] }, i, all) => !all.slice(0, i).some((earlier) => paths[0] && earlier.paths?.[0] === paths[0]),
    );
}
