import { highestRisk } from "../taxonomy/model.js";
import { closestTo } from "./meaning.js";
import { originOf } from "./store.js";
const MOST_SIGNALS = 8;
function groupByMeaning(entries, projects) {
  const groups = entries.map((entry) => ({ entry, members: [] }));
  for (const { natures } of projects) {
    const joined = /* @__PURE__ */ new Set();
    const adoptive = ({ nature }) => groups.find(({ entry }) => entry && nature.origin === originOf(entry.id));
    for (const member of [...natures.filter(adoptive), ...natures.filter((other) => !adoptive(other))]) {
      const faces = groups.filter((group2) => !joined.has(group2)).flatMap((group2) => {
        const [first] = group2.members;
        const face = group2.entry ? { nature: group2.entry, role: first?.role } : first;
        return face ? [{ ...face, group: group2 }] : [];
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
function pooled(first, others) {
  const members = [first, ...others];
  const all = (of) => [...new Set(members.flatMap(of))];
  const uses = (signal) => members.filter(({ nature }) => nature.signals.includes(signal)).length;
  const signals = all(({ nature }) => nature.signals).sort((a, b) => uses(b) - uses(a));
  const risk = highestRisk(members.map(({ nature }) => nature.risk));
  return {
    ...first,
    nature: {
      ...first.nature,
      signals: signals.slice(0, Math.max(MOST_SIGNALS, first.nature.signals.length)),
      risk,
      riskReason: members.find(({ nature }) => nature.risk === risk)?.nature.riskReason ?? "",
      constraints: all(({ nature }) => nature.constraints),
      origin: void 0
    },
    gotchas: all(({ gotchas }) => gotchas),
    method: all(({ method }) => method)
  };
}
export {
  groupByMeaning,
  pooled
};
