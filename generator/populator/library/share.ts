import { kebabCase } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import type { Project } from '../../base/project/root.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { checkNature } from '../../knowledge/taxonomy/schema.js';
import { requireNature, requireTaxonomy } from '../../knowledge/taxonomy/store.js';
import { revise } from '../evolution/apply.js';
import { update } from '../evolution/operations.js';
import { publish } from './entries.js';
import { groupByMeaning, type NatureGroup } from './groups.js';
import type { Portable } from './portable.js';
import { allSeenProjects, describeProject, noteProject, type SeenProject, saveSeenProject } from './seen-projects.js';
import { originOf, readRegistry, withLibraryLock } from './store.js';

type Summary = Pick<Nature, 'id' | 'name' | 'category' | 'risk' | 'definition'> & {
  projects: number;
  /** Its id in this project, if the project has it. */
  nature?: string;
};

export interface Listing {
  natures: Summary[];
  /** Of this project, seen in another too, and not yet promoted. */
  suggestions: Summary[];
}

/** What went into the library, for the user to read over. */
export interface Shared extends Omit<Portable, 'nature' | 'role'> {
  id: string;
  /** Its id in this project. */
  nature?: string;
}

const loadGroups = (current?: SeenProject): NatureGroup[] =>
  groupByMeaning(readRegistry().natures, allSeenProjects(current));
/** This project's nature in the group. Of other projects' natures only hashes are stored. */
const ownOf = ({ members }: NatureGroup): Portable | undefined => members.find(({ own }) => own)?.own;
const isSuggested = (group: NatureGroup): boolean =>
  !group.entry && group.members.length >= 2 && ownOf(group) !== undefined;

export async function listLibrary(project: Project): Promise<Listing> {
  const current = await describeProject(project);
  const groups = loadGroups(current);
  await noteProject(project);
  const summaryOf = (group: NatureGroup): Summary[] => {
    const own = ownOf(group)?.nature;
    const representative = group.entry ?? own;
    if (!representative) return [];
    const { id, name, category, risk, definition } = representative;
    return [{ id, name, category, risk, definition, projects: group.members.length, nature: own?.id }];
  };
  return {
    natures: groups.filter(({ entry }) => entry).flatMap(summaryOf),
    suggestions: groups.filter(isSuggested).flatMap(summaryOf),
  };
}

/** Publishes the groups that `choose` picks, and gives this project's natures among them their Origin. */
async function share(
  project: Project,
  choose: (groups: NatureGroup[], current?: SeenProject) => NatureGroup[],
): Promise<Shared[]> {
  const current = await describeProject(project);
  // A mistyped name or a damaged registry is refused before anything is created.
  if (choose(loadGroups(current), current).length === 0) return [];
  const shared: Shared[] = [];
  await withLibraryLock(async () => {
    if (current) saveSeenProject(current);
    for (const group of new Set(choose(loadGroups(current), current))) {
      const own = ownOf(group);
      if (!own) continue;
      const { id } = await publish({ ...own, nature: { ...own.nature, origin: undefined } }, group.entry);
      shared.push({ id, nature: own.nature.id, gotchas: own.gotchas, method: own.method });
    }
  });
  if (!current) return shared;
  await revise(project, (revision) => {
    for (const { id, nature } of shared) {
      const local = nature ? revision.nature(nature) : undefined;
      if (local && !local.origin) update(revision, { ...local, origin: originOf(id) });
    }
  });
  await noteProject(project);
  return shared;
}

/** Shares these natures as this project words them. */
export function addToLibrary(project: Project, typed: string[]): Promise<Shared[]> {
  const ids = typed.map((name) => checkNature(requireNature(requireTaxonomy(project), name)).id);
  return share(project, (groups, current) =>
    (current?.natures ?? [])
      .filter(({ own }) => own && ids.includes(own.nature.id))
      .map((member) => ({ entry: groups.find(({ members }) => members.includes(member))?.entry, members: [member] })),
  );
}

/** Shares natures of this project that another project has too. */
export function promote(project: Project, typed: string[] | 'all'): Promise<Shared[]> {
  return share(project, (groups) => {
    if (typed === 'all') return groups.filter(isSuggested);
    const shared = groups.filter((group) => ownOf(group) && (group.entry || isSuggested(group)));
    return typed.map((name) => {
      const id = kebabCase(name);
      const group = shared.find((one) => ownOf(one)?.nature.id === id) ?? shared.find(({ entry }) => entry?.id === id);
      if (group) return group;
      throw new NatureError(
        `"${name}" is not a nature of this project that has been seen in another.`,
        '`nature library promote` lists those that are; `nature library add` shares any nature of this project.',
      );
    });
  });
}
