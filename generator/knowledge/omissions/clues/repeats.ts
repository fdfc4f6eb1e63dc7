import { addToGroup, sumOf } from '../../../base/common/collections.js';
import { memoized, memoizedBy } from '../../../base/common/memo.js';
import { counted, oneLine } from '../../../base/common/text.js';
import { redactSecrets } from '../../../base/project/secrets.js';
import { isTest } from '../../evidence/roles.js';
import { withoutComments } from '../comments.js';
import type { Edit } from '../edits.js';
import { definedNamesIn, isCompound, keysIn, lineWhere, occurrencesIn } from '../names.js';
import { changedKeys } from './edit-size.js';
import type { ChangeContext, Clue } from './model.js';

/** What more files than this hold is common, and ties none of them to the edit. */
const MOST_HOLDERS = 8;
const LINES_COMPARED = 40;
const FILES_COMPARED = 12;
const SHORTEST_LINE = 12;

const setOf = memoizedBy((paths: string[]) => new Set(paths));

/** Whether a line that held the name is back with only that name changed. */
function wasReplaced({ added, removed }: Edit, name: string): boolean {
  const [start = '', ...rest] = removed.find(({ text }) => text.includes(name))?.text.split(name) ?? [];
  const end = rest.at(-1) ?? '';
  return (start + end).length > 1 && added.some(({ text }) => text.startsWith(start) && text.endsWith(end));
}

/** Files that still hold a name, a text or a line that the change took out of another. */
export function repeatClues({ edits, changed, tree, isOpen }: ChangeContext): Clue[] {
  const sources = edits.filter(({ removed }) => removed.length > 0);
  const holders = tree.filesNaming(sources.flatMap((edit) => [...changedKeys(edit).touched]));
  const openHolders = memoized((key) => (holders.get(key) ?? []).filter(isOpen));
  const codeOf = memoized((path) => withoutComments(path, tree.read(path) ?? ''));
  const linesIn = memoized((path) =>
    codeOf(path)
      .split('\n')
      .map((line) => line.trim()),
  );

  function leftoverNames(edit: Edit): Clue[] {
    const lost = edit.removed
      .flatMap(({ text }) => occurrencesIn(redactSecrets(text)))
      .filter(({ key }) => changedKeys(edit).lost.has(key) && openHolders(key).length <= MOST_HOLDERS);
    const byFile = new Map<string, typeof lost>();
    for (const one of new Map(lost.map((one) => [one.key, one])).values())
      for (const path of openHolders(one.key)) addToGroup(byFile, path, one);
    const rarity = ({ key }: { key: string }): number => 1 / openHolders(key).length;
    return [...byFile]
      .sort((a, b) => sumOf(b[1], rarity) - sumOf(a[1], rarity))
      .slice(0, FILES_COMPARED)
      .flatMap(([path, all]): Clue[] => {
        const names = all.filter(({ name }) => codeOf(path).includes(name));
        const [best] = names.sort((a, b) => rarity(b) - rarity(a) || b.key.length - a.key.length);
        if (!best) return [];
        const isGone = !holders.get(best.key)?.some((other) => changed.has(other));
        const telling = rarity(best) * Number(isGone) * (isCompound(best.name) ? 1 : 0.4);
        const droppers = sources.filter((other) => changedKeys(other).lost.has(best.key)).length;
        return [
          {
            kind: 'still-used',
            path,
            action: 'edit',
            cause: edit.path,
            reason: `"${oneLine(best.name, 60)}" was taken out of ${edit.path}, and is still here`,
            // A single word may be rare only because the project is small, so it is never given as the reason.
            strength: isCompound(best.name) ? telling * 0.8 : 0,
            features: {
              leftover: telling,
              leftovers: Math.log1p(sumOf(names, rarity)),
              leftoverText: telling * Number(best.name.includes(' ')),
              leftoverLength: telling * Math.log(best.key.length),
              leftoverSweep: Number(isGone) * Math.log(droppers),
              leftoverRenamed: telling * Number(wasReplaced(edit, best.name)),
              leftoverDefinition: telling * Number(definedNamesIn(codeOf(path)).has(best.name)),
              leftoverInTest: telling * Number(isTest(path) !== isTest(edit.path)),
              leftoverOfDeleted: telling * Number(edit.status === 'D'),
            },
            locate: () => ({ line: lineWhere(codeOf(path), (line) => line.includes(best.name)) }),
          },
        ];
      });
  }

  function sameLines(edit: Edit): Clue[] {
    const lines = edit.removed.filter(({ text }) => text.length >= SHORTEST_LINE).slice(0, LINES_COMPARED);
    const byFile = new Map<string, string[]>();
    for (const text of new Set(lines.map((line) => line.text))) {
      const [rarest = [], ...others] = [...keysIn(text)].map(openHolders).sort((a, b) => a.length - b.length);
      if (rarest.length > 10 * MOST_HOLDERS) continue;
      const files = rarest.filter((path) => others.every((list) => setOf(list).has(path)));
      if (files.length <= MOST_HOLDERS) for (const path of files) addToGroup(byFile, path, text);
    }
    const copies = [...byFile]
      .sort((a, b) => b[1].length - a[1].length)
      .slice(0, FILES_COMPARED)
      .map(([path, texts]) => ({ path, same: texts.filter((text) => linesIn(path).includes(text)) }))
      .filter(({ same }) => same.length > 0);
    return copies.map(({ path, same }) => {
      const share = same.length / (lines.length + 0.5);
      const alike = sources.filter(({ removed }) => removed.some(({ text }) => text === same[0])).length;
      return {
        kind: 'usual-companion',
        path,
        action: 'edit',
        cause: edit.path,
        reason: `still has ${counted(same.length, 'line')} that the change replaced or removed in ${edit.path}${alike > 1 ? ` and ${counted(alike - 1, 'other file')}` : ''}`,
        strength: Math.min(1, share * alike) * 0.8,
        features: {
          copyShare: share,
          copyAlone: share / copies.length,
          copyLines: Math.log1p(same.length),
          copySweep: Math.log(alike) / Math.sqrt(copies.length),
        },
        locate: () => ({ line: linesIn(path).indexOf(same[0] ?? '') + 1 }),
      };
    });
  }

  return sources.flatMap((edit) => [...leftoverNames(edit), ...(edit.status === 'D' ? [] : sameLines(edit))]);
}
