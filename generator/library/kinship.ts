import { highestRisk, type Nature } from '../taxonomy/model.js';
import { closestTo } from './meaning.js';
import type { Portable } from './portable.js';
import { originOf } from './store.js';

/** One kind of change, as each project that has it describes it. */
export interface Kin {
  /** Its entry in the registry, once it is promoted. */
  entry?: Nature;
  /** One for each project. */
  members: Portable[];
}

const MOST_SIGNALS = 8;

/** The registry's entries first, then the natures that are not in it. A nature that names an entry as its Origin is that entry's. */
export function groupByMeaning(entries: Nature[], projects: { natures: Portable[] }[]): Kin[] {
  const groups: Kin[] = entries.map((entry) => ({ entry, members: [] }));
  for (const { natures } of projects) {
    const joined = new Set<Kin>();
    const adoptive = ({ nature }: Portable): Kin | undefined =>
      groups.find(({ entry }) => entry && nature.origin === originOf(entry.id));
    for (const member of [...natures.filter(adoptive), ...natures.filter((other) => !adoptive(other))]) {
      const faces = groups
        .filter((group) => !joined.has(group))
        .flatMap((group) => {
          const [first] = group.members;
          const face = group.entry ? { nature: group.entry, role: first?.role } : first;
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

/** The first member's name and definition, with what all have learnt. Signals that several share come first. */
export function pooled(first: Portable, others: Portable[]): Portable {
  const members = [first, ...others];
  const all = <T>(of: (member: Portable) => T[]): T[] => [...new Set(members.flatMap(of))];
  const uses = (signal: string): number => members.filter(({ nature }) => nature.signals.includes(signal)).length;
  const signals = all(({ nature }) => nature.signals).sort((a, b) => uses(b) - uses(a));
  const risk = highestRisk(members.map(({ nature }) => nature.risk));
  return {
    ...first,
    nature: {
      ...first.nature,
      signals: signals.slice(0, Math.max(MOST_SIGNALS, first.nature.signals.length)),
      risk,
      riskReason: members.find(({ nature }) => nature.risk === risk)?.nature.riskReason ?? '',
      constraints: all(({ nature }) => nature.constraints),
      origin: undefined,
    },
    gotchas: all(({ gotchas }) => gotchas),
    method: all(({ method }) => method),
  };
}
