import type { Nature } from '../../knowledge/taxonomy/model.js';
import { closestTo, type Trace, traceOf } from './meaning.js';
import type { Portable } from './portable.js';
import { originOf } from './store.js';

/** A nature of one project. Only the project at hand has more of it than its trace. */
export interface Member extends Trace {
  own?: Portable;
}

/** One kind of change, and the projects that have it. */
export interface Kin {
  /** Its entry in the registry, once it is promoted. */
  entry?: Nature;
  /** One for each project. */
  members: Member[];
}

/** The registry's entries first, then the natures that are not in it. A nature that names an entry as its Origin is that entry's. */
export function groupByMeaning(entries: Nature[], projects: { natures: Member[] }[]): Kin[] {
  const groups: Kin[] = entries.map((entry) => ({ entry, members: [] }));
  for (const { natures } of projects) {
    const joined = new Set<Kin>();
    const adoptive = ({ origin }: Member): Kin | undefined =>
      groups.find(({ entry }) => entry && origin === originOf(entry.id));
    for (const member of [...natures.filter(adoptive), ...natures.filter((other) => !adoptive(other))]) {
      const faces = groups
        .filter((group) => !joined.has(group))
        .flatMap((group) => {
          const [first] = group.members;
          const face = group.entry ? traceOf(group.entry, first?.role) : first;
          return face ? [{ ...face, group }] : [];
        });
      const group = adoptive(member) ?? closestTo(member, faces)?.group ?? { members: [] };
      if (joined.has(group)) continue;
      if (!groups.includes(group)) groups.push(group);
      group.members.push(member);
      joined.add(group);
    }
  }
  return groups;
}
