import { addToGroup, sumOf } from '../../../base/common/collections.js';
import { oneLine } from '../../../base/common/text.js';
import { redactSecrets } from '../../../base/project/secrets.js';
import { roleOf } from '../../evidence/roles.js';
import type { Edit } from '../edits.js';
import { isCompound, keyOf, keysIn, type Occurrence, occurrencesIn } from '../names.js';
import { changedKeys } from './edit-size.js';
import { type ChangeContext, type Clue, LIKELY } from './model.js';
import { type NamedPath, pathsByName } from './namesakes.js';

/** A name that an edit adds, with the nearest other names that stand in the same position, as in `t("…")`. */
interface Entry extends Occurrence {
  edit: Edit;
  siblings: Occurrence[];
}

const SIBLINGS = { fewest: 3, most: 10 };
const LEAST_SHARE = 0.5;
const SURE_SHARE = 0.8;
const ENTRIES_OF_ONE_FILE = 60;
const FILES_OF_ONE_ENTRY = 4;
/** A name in more files than this is a word of the language, and no sibling. */
const MOST_HOLDERS = 60;
const LONGEST_LINE = 500;
/** Siblings are looked for within this many lines of an added one. */
const NEARBY_LINES = 150;
const WORD_CHARACTER = /\w/;

/** What stands around a name on its line: the word and the signs before it, and the sign after it. */
function positionOf(line: string, { name, index }: Occurrence): string {
  let start = index;
  while (start > 0 && !WORD_CHARACTER.test(line.charAt(start - 1))) start--;
  while (start > 0 && WORD_CHARACTER.test(line.charAt(start - 1))) start--;
  return `${line.slice(start, index)}\0${line[index + name.length] ?? ''}`;
}

function entriesIn(edit: Edit): Entry[] {
  const { gained } = changedKeys(edit);
  if (gained.size === 0) return [];
  const byPosition = new Map<string, Occurrence[]>();
  let next = 0;
  edit.after.split('\n').forEach((line, number) => {
    while ((edit.added[next]?.number ?? number) < number - NEARBY_LINES) next++;
    const isNear = (edit.added[next]?.number ?? Number.POSITIVE_INFINITY) <= number + NEARBY_LINES;
    if (!isNear || line.length > LONGEST_LINE) return;
    // A reason quotes names without their lines, where a secret could no longer be recognised.
    const shown = /["'=]/.test(line) ? redactSecrets(line) : line;
    for (const found of occurrencesIn(shown))
      addToGroup(byPosition, positionOf(shown, found), { ...found, index: number });
  });
  const distinct = (list: Occurrence[]): Occurrence[] => [...new Map(list.map((one) => [one.key, one])).values()];
  return [...byPosition.values()]
    .filter((list) => list.length > SIBLINGS.fewest && list.some(({ key }) => gained.has(key)))
    .map(distinct)
    .flatMap((list) => list.filter(({ key }) => gained.has(key)).map((entry) => ({ entry, list })))
    .slice(0, ENTRIES_OF_ONE_FILE)
    .map(({ entry, list }) => {
      const siblings = list
        .filter(({ key }) => (edit.status === 'A' ? key !== entry.key : !gained.has(key)))
        .sort((a, b) => Math.abs(a.index - entry.index) - Math.abs(b.index - entry.index));
      return { ...entry, edit, siblings: siblings.slice(0, SIBLINGS.most) };
    })
    .filter(({ siblings }) => siblings.length >= SIBLINGS.fewest);
}

const firstTwo = (siblings: { name: string }[]): string =>
  siblings
    .slice(0, 2)
    .map(({ name }) => oneLine(name, 40))
    .join(' and ');

/** Files that name the siblings of a new entry, and not the entry. */
export function listClues({ edits, changed, tree, isOpen }: ChangeContext): Clue[] {
  const entries = edits.flatMap(entriesIn);
  const holders = tree.filesNaming(entries.flatMap(({ key, siblings }) => [key, ...siblings.map((one) => one.key)]));
  const holdersOf = (key: string): string[] => holders.get(key) ?? [];

  function filesLacking({ name, key, edit, siblings }: Entry): Clue[] {
    const held = new Map<string, Occurrence[]>();
    for (const sibling of siblings) {
      const files = holdersOf(sibling.key).filter((path) => changed.has(path) || isOpen(path));
      if (files.length <= MOST_HOLDERS) for (const path of files) addToGroup(held, path, sibling);
    }
    const places = [...held]
      .filter(([path, { length }]) => path !== edit.path && length >= SIBLINGS.fewest)
      .filter(([, { length }]) => length >= LEAST_SHARE * siblings.length)
      .sort((a, b) => b[1].length - a[1].length);
    const lacking = places.filter(([path]) => isOpen(path) && !holdersOf(key).includes(path));
    const isNovel = !holdersOf(key).some(isOpen);
    return lacking.slice(0, FILES_OF_ONE_ENTRY).map(([path, named]) => {
      const share = named.length / (siblings.length + 1);
      const rivals = lacking.filter(([, others]) => others.length >= named.length - 1).length;
      const isOnlyHere = holdersOf(key).length === 1;
      return {
        kind: 'missing-place',
        path,
        action: 'edit',
        cause: edit.path,
        reason: `${oneLine(name, 60)} is new in ${edit.path}; ${named.length} of the ${siblings.length} names like it there, such as ${firstTwo(named)}, are also here`,
        strength: share * (isNovel ? 1 : 0.6),
        // The key of a text that is defined nowhere.
        bonus:
          isNovel && roleOf(path) === 'translation' && named.length === siblings.length && share >= SURE_SHARE
            ? LIKELY
            : 0,
        features: {
          listShare: share,
          listComplete: named.length === siblings.length ? share : 0,
          listAlone: share / rivals,
          listNovel: isNovel ? share ** 2 : 0,
          listNovelAlone: isNovel && isCompound(name) ? share ** 2 / rivals : 0,
          listOnlyHere: isOnlyHere ? share ** 2 / rivals : 0,
          listFilledElsewhere: share * Number(places.some(([other]) => changed.has(other))),
          listRarity: share * Math.log1p(sumOf(named, (one) => 1 / holdersOf(one.key).length)),
          listOfCompounds: (share * named.filter((one) => isCompound(one.name)).length) / named.length,
          listInNewFile: share * Number(edit.status === 'A'),
        },
        locate() {
          const lines = (tree.read(path) ?? '').split('\n');
          const index = lines.findIndex(
            (line) => keyOf(line).includes(named[0]?.key ?? '') && keysIn(line).has(named[0]?.key ?? ''),
          );
          return index < 0 ? {} : { line: index + 1, example: lines[index] };
        },
      };
    });
  }

  /** Where each sibling has a file named after it, the entry needs one too. */
  function filesToCreate({ name, key, edit, siblings }: Entry): Clue[] {
    const byName = pathsByName(tree);
    const byPattern = new Map<string, NamedPath[]>();
    for (const sibling of siblings) {
      const family = byName(sibling.key);
      if (family.length <= MOST_HOLDERS) for (const named of family) addToGroup(byPattern, named.pattern, named);
    }
    return [...byPattern].flatMap(([pattern, files]): Clue[] => {
      const share = files.length / (siblings.length + 1);
      if (files.length < SIBLINGS.fewest || share < LEAST_SHARE || /\s|\//.test(name)) return [];
      if (byName(key).some((named) => named.pattern === pattern)) return [];
      const isSpeltAlike = files.every((file) => siblings.some((sibling) => sibling.name === file.name));
      const path = pattern.replaceAll('*', isSpeltAlike ? name : name.toLowerCase());
      if (tree.has(path) || changed.has(path)) return [];
      const reason = `${name} is new in ${edit.path}; ${files.length} of the ${siblings.length} names like it there have a file ${pattern}`;
      const features = {
        fileShare: share,
        fileNovel: holdersOf(key).some(isOpen) ? 0 : share,
        fileElsewhere: Number(byName(key).length > 0),
      };
      const locate = () => ({ example: files[0]?.path });
      return [
        { kind: 'missing-place', path, action: 'create', cause: edit.path, reason, strength: share, features, locate },
      ];
    });
  }

  return entries.flatMap((entry) => [...filesLacking(entry), ...filesToCreate(entry)]);
}
