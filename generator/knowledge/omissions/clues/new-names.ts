import { addToTotal } from '../../../base/common/collections.js';
import { isTest } from '../../evidence/roles.js';
import { isInCodeLanguage } from '../../graph/languages.js';
import { definedNamesIn, isCompound, keyOf, occurrencesIn } from '../names.js';
import { changedKeys } from './edit-size.js';
import type { ChangeContext } from './model.js';

const MOST_HOLDERS = 30;

/** What the names in the changed lines say: whether the change looks unfinished, and which files are about the same. */
export function nameFeatures({ edits, tree, isOpen }: ChangeContext): (path: string) => Record<string, number> {
  const holders = tree.filesNaming(edits.flatMap((edit) => [...changedKeys(edit).touched]));
  const shared = new Map<string, number>();
  for (const files of holders.values()) {
    const open = files.filter(isOpen);
    if (open.length <= MOST_HOLDERS) for (const path of open) addToTotal(shared, path, 1 / open.length);
  }
  const mostShared = [...shared.values()].reduce((a, b) => Math.max(a, b), 0.1);

  let [undefinedNames, unusedNames] = [0, 0];
  for (const edit of edits.filter(({ path }) => isInCodeLanguage(path))) {
    const text = edit.added.map((line) => line.text).join('\n');
    const defined = new Set([...definedNamesIn(edit.after).keys()].map(keyOf));
    const counts = new Map<string, number>();
    for (const { name, key } of occurrencesIn(text)) {
      const isOnlyHere = changedKeys(edit).gained.has(key) && holders.get(key)?.length === 1;
      if (isOnlyHere && isCompound(name) && /^\w+$/.test(name)) addToTotal(counts, key, 1);
    }
    for (const [key, count] of counts) {
      if (!defined.has(key)) undefinedNames++;
      else if (count === 1 && !isTest(edit.path)) unusedNames++;
    }
  }
  return (path) => ({
    sharedNames: Math.log1p(shared.get(path) ?? 0),
    sharedNamesRank: (shared.get(path) ?? 0) / mostShared,
    undefinedNames: Math.log1p(undefinedNames),
    unusedNames: Math.log1p(unusedNames),
  });
}
