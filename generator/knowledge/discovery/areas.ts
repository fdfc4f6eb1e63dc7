// Divides the work on the code that no operation accounts for among a few folders, so that every request has a home.
import { addToGroup, addToTotal, sumOf, tally } from '../../base/common/collections.js';
import { extensionOf, folderOf, foldersUp, nameOf } from '../../base/common/paths.js';
import { kebabCase } from '../../base/common/text.js';
import { codeSpan } from '../../base/markdown/values.js';
import { titleCase } from '../evidence/nouns.js';
import { isCode } from '../evidence/roles.js';
import { plainWordsOf } from '../evidence/words.js';
import type { Outline } from './model.js';
import { type Phrasebook, phrasebookOf } from './phrases.js';
import { FEWEST_COMMITS, isMostlyCode, shareOf, type WeightedCommit, weightOf } from './weighted-commits.js';

/** Folders that say where code lies, not what it is. */
const CONTAINER = /^(src|source|libs?|internal|pkg|apps?|main|java|kotlin|com|org|net|io|packages|crates)$/;
/** The share of all work on the code that makes an area. */
const LEAST_SHARE = 0.03;
/** A single file can be an area only in a folder that directly holds this share of the work, and so cannot be divided. */
const FLAT_FOLDER = 0.5;
const TOP_FOLDERS = 4;
const NAME_CHARACTERS = 36;

const isFolder = (place: string): boolean => place.includes('*');
const depthOf = (place: string): number => place.split('/').length - Number(isFolder(place)) / 2;

/** The folders and files in which at least half of a commit's code lies. Files at the root count as `*.ext`. */
function placesOf({ files }: WeightedCommit): string[] {
  const code = files.filter(({ path }) => isCode(path) && !/[*?{}`\p{Cc}]/u.test(path));
  const shares = new Map<string, number>();
  for (const { path, share } of code) {
    const folders = foldersUp(folderOf(path))
      .slice(0, -1)
      .map((folder) => `${folder}/**`);
    const atRoot = folders.length === 0 && extensionOf(path) ? [`*.${extensionOf(path)}`] : [];
    for (const place of [path, ...folders, ...atRoot]) addToTotal(shares, place, share);
  }
  const half = sumOf(code, ({ share }) => share) / 2;
  return [...shares].filter(([, share]) => share >= half).map(([place]) => place);
}

/**
 * Chooses places one at a time. A commit belongs to the innermost one, and a place is worth the square root of its work,
 * so two places of equal size beat one that holds both. A folder gives way to an inner one that has all its commits.
 */
function choosePlaces(open: WeightedCommit[], all: WeightedCommit[], limit: number): string[] {
  const byPlace = new Map<string, WeightedCommit[]>();
  for (const commit of open) for (const place of placesOf(commit)) addToGroup(byPlace, place, commit);
  const least = weightOf(all) * LEAST_SHARE;
  const isEnough = (own: WeightedCommit[]): boolean => own.length >= FEWEST_COMMITS && weightOf(own) >= least;
  const isInFlatFolder = (path: string): boolean =>
    shareOf(all, ({ files }) => files.some((file) => folderOf(file.path) === folderOf(path))) >= FLAT_FOLDER;
  // Of nested folders with the same commits the inner one says more, but a folder also covers the files to come.
  const candidates = [...byPlace.keys()]
    .filter((place) => isEnough(byPlace.get(place) ?? []) && (isFolder(place) || isInFlatFolder(place)))
    .sort((a, b) => Number(isFolder(b)) - Number(isFolder(a)) || depthOf(b) - depthOf(a));
  /** The places that keep enough commits from those inside them, and what they are worth together. */
  const divide = (places: string[]): { kept: string[]; worth: number } => {
    const [taken, division] = [new Set<WeightedCommit>(), { kept: [] as string[], worth: 0 }];
    for (const place of places.toSorted((a, b) => depthOf(b) - depthOf(a))) {
      const own = (byPlace.get(place) ?? []).filter((commit) => !taken.has(commit));
      if (!isEnough(own)) continue;
      for (const commit of own) taken.add(commit);
      division.kept.push(place);
      division.worth += Math.sqrt(weightOf(own));
    }
    return division;
  };
  let chosen = divide([]);
  for (;;) {
    const trials = candidates.map((place) => divide([...chosen.kept, place]));
    const worths = trials.map(({ kept, worth }, i) => {
      const narrows =
        kept.length === chosen.kept.length && kept.join() !== chosen.kept.join() && isFolder(candidates[i] ?? '');
      return kept.length <= limit && (worth > chosen.worth || (narrows && worth > chosen.worth - 1e-9)) ? worth : 0;
    });
    const best = trials[worths.indexOf(Math.max(...worths) || Number.NaN)];
    if (!best) return chosen.kept;
    candidates.splice(trials.indexOf(best), 1);
    chosen = best;
  }
}

/** An area is named after its place, and claims to be no more than that. `taken` are the ids that other natures have. */
export function areaOutline(place: string, book: Phrasebook, taken: string[]): Outline {
  const path = place.replace(/\/?\*.*$/, '');
  const bare = place === path ? path.replace(/(?<=[^/])\.[^/.]+$/, '') : path;
  const wordsIn = (name: string): string[] => plainWordsOf(name).filter((word) => !CONTAINER.test(word));
  const names = foldersUp(bare)
    .map((above) =>
      wordsIn(nameOf(above))
        .map((word) => book.properName(word) ?? (word.length < 3 ? word.toUpperCase() : word))
        .join(' '),
    )
    .filter(Boolean);
  // An id becomes the name of a skill, which has to be ASCII.
  const whole = plainWordsOf(bare.split('/').slice(-2).join(' ')).join(' ');
  const titles = [
    names[0] ?? (path === '' ? 'top level' : /^[^/]+\/\*\*$/.test(place) ? 'main code' : whole),
    names[1] && `${names[1]} ${names[0]}`,
    whole,
    ...['other', ...taken].map((_, i) => `code ${i + 1}`),
  ]
    .filter((words) => words && words.length <= NAME_CHARACTERS && /^[a-z\d-]+$/.test(kebabCase(words)))
    .map((words = '') => `${titleCase(words)} Area`);
  return {
    name: titles.find((title) => !taken.includes(kebabCase(title))) ?? 'Code Area',
    category: 'Areas',
    definition: `Any other change to the code in ${codeSpan(path || place)}`,
    signals: names.slice(0, 1),
    paths: [place],
  };
}

/** `open` are the commits that no other nature has. */
export function areaOutlines(open: WeightedCommit[], all: WeightedCommit[], limit: number, ids: string[]): Outline[] {
  const taken = [...ids];
  return choosePlaces(open.filter(isMostlyCode), all.filter(isMostlyCode), limit)
    .toSorted((a, b) => depthOf(a) - depthOf(b))
    .map((place) => {
      const outline = areaOutline(place, phrasebookOf(all), taken);
      taken.push(kebabCase(outline.name));
      return outline;
    });
}

/** One area for all of the code, where history singles out none. Without it, a fix would go to a nature that adds something. */
export function wholeCodeArea(files: string[]): Outline[] {
  const tops = files
    .filter(isCode)
    .flatMap((path) =>
      /[*?{}`\p{Cc}]/u.test(path)
        ? []
        : path.includes('/')
          ? `${path.split('/')[0]}/**`
          : extensionOf(path)
            ? `*.${extensionOf(path)}`
            : path,
    );
  const paths = tally(tops)
    .slice(0, TOP_FOLDERS)
    .map(({ name }) => name);
  const definition = 'Any other change to the code';
  return paths.length > 0
    ? [{ name: 'Main Code Area', category: 'Areas', definition, signals: [], paths, instances: [] }]
    : [];
}
