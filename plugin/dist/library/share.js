import { revise } from "../evolution/apply.js";
import { update } from "../evolution/operations.js";
import { NatureError } from "../project/errors.js";
import { kebabCase } from "../project/text.js";
import { checkNature } from "../taxonomy/schema.js";
import { requireNature, requireTaxonomy } from "../taxonomy/store.js";
import { publish } from "./entries.js";
import { groupByMeaning, pooled } from "./kinship.js";
import { allSightings, noteProject, recordSighting, sightingOf } from "./sightings.js";
import { originOf, readRegistry, withLibraryLock } from "./store.js";
const kinOf = (current) => groupByMeaning(readRegistry().natures, allSightings(current));
const isSuggested = ({ entry, members }) => !entry && members.length >= 2;
const localId = ({ members }, current) => members.find((member) => current?.natures.includes(member))?.nature.id;
async function listLibrary(project) {
  const current = await sightingOf(project);
  const groups = kinOf(current);
  await noteProject(project);
  const summaryOf = (kin) => {
    const face = kin.entry ?? kin.members[0]?.nature;
    if (!face) return [];
    const { id, name, category, risk, definition } = face;
    return [{ id, name, category, risk, definition, projects: kin.members.length, nature: localId(kin, current) }];
  };
  return {
    natures: groups.filter(({ entry }) => entry).flatMap(summaryOf),
    suggestions: groups.filter(isSuggested).flatMap(summaryOf)
  };
}
async function share(project, choose) {
  const current = await sightingOf(project);
  if (choose(kinOf(current), current).length === 0) return [];
  const shared = [];
  await withLibraryLock(async () => {
    if (current) recordSighting(current);
    for (const kin of new Set(choose(kinOf(current), current))) {
      const [first, ...others] = kin.members;
      if (!first) continue;
      const portable = pooled(first, others);
      const { id } = await publish(portable, kin.entry);
      shared.push({ id, nature: localId(kin, current), gotchas: portable.gotchas, method: portable.method });
    }
  });
  if (!current) return shared;
  await revise(project, (revision) => {
    for (const { id, nature } of shared) {
      const local = nature ? revision.nature(nature) : void 0;
      if (local && !local.origin) update(revision, { ...local, origin: originOf(id) });
    }
  });
  await noteProject(project);
  return shared;
}
function addToLibrary(project, typed) {
  const ids = typed.map((name) => checkNature(requireNature(requireTaxonomy(project), name)).id);
  return share(
    project,
    (groups, current) => (current?.natures ?? []).filter(({ nature }) => ids.includes(nature.id)).map((own) => ({ entry: groups.find(({ members }) => members.includes(own))?.entry, members: [own] }))
  );
}
function promote(project, typed) {
  return share(project, (groups) => {
    if (typed === "all") return groups.filter(isSuggested);
    const shared = groups.filter((kin) => kin.entry || isSuggested(kin));
    return typed.map((name) => {
      const id = kebabCase(name);
      const kin = shared.find(({ entry, members }) => (entry ?? members[0]?.nature)?.id === id) ?? shared.find(({ members }) => members.some(({ nature }) => nature.id === id));
      if (kin) return kin;
      throw new NatureError(
        `"${name}" has not been seen in two projects.`,
        "`nature library promote` lists those that have; `nature library add` shares any nature of this project."
      );
    });
  });
}
export {
  addToLibrary,
  listLibrary,
  promote
};
