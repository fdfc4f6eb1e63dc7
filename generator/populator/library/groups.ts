import type { Nature } from '../../knowledge/taxonomy/model.js';
import { closestTo, type WordHashes, wordHashesOf } from './meaning.js';
import type { Portable } from './portable.js';
import { originOf } from './store.js';

/** A nature of one project. Only the project at hand has more of it than the hashes of its words. */
export interface Member extends WordHashes {
  own?: Portable;
}

/** One kind of change, and the projects that have it. */
export interface NatureGroup {
  /** Its entry in the registry, once it is promoted. */
  entry?: Nature;
  /** One for each project. */
  members: Member[];
}

/** The registry's entries first, then the natures that are not in it. A nature that names an entry as its Origin is that entry's. */
export function groupByMeaning(entries: Nature[], projects: { natures: Member[] }[]): NatureGroup[] {
  const groups: NatureGroup[] = entries.map((entry) => ({ entry, members: [] }));
  for (const { natures } of projects) {
    const joined = new Set<NatureGroup>();
    const groupOfOrigin = ({ origin }: Member): NatureGroup | undefined =>
      groups.find(({ entry }) => entry && origin === originOf(entry.id));
    for (const member of [...natures.filter(groupOfOrigin), ...natures.filter((other) => !groupOfOrigin(other))]) {
      const representatives = groups
        .filter((group) => !joined.has(group))
        .flatMap((group) => {
          const [first] = group.members;
          const representative = group.entry ? wordHashesOf(group.entry, first?.role) : first;
          return representative ? [{ ...representative, group }] : [];
        });
      const group = groupOfOrigin(member) ?? closestTo(member, representatives)?.group ?? { members: [] };
      if (joined.has(group)) continue;
      if (!groups.includes(group)) groups.push(group);
      group.members.push(member);
      joined.add(group);
    }
  }
  return groups;
}
