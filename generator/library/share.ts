import { revise } from '../evolution/apply.js';
import { update } from '../evolution/operations.js';
import { NatureError } from '../project/errors.js';
import type { Project } from '../project/root.js';
import { kebabCase } from '../project/text.js';
import type { Nature } from '../taxonomy/model.js';
import { checkNature } from '../taxonomy/schema.js';
import { requireNature, requireTaxonomy } from '../taxonomy/store.js';
import { publish } from './entries.js';
import { groupByMeaning, type Kin, pooled } from './kinship.js';
import type { Portable } from './portable.js';
import { allSightings, noteProject, recordSighting, type Sighting, sightingOf } from './sightings.js';
import { originOf, readRegistry, withLibraryLock } from './store.js';

type Summary = Pick<Nature, 'id' | 'name' | 'category' | 'risk' | 'definition'> & {
  projects: number;
  /** Its id in this project, if the project has it. */
  nature?: string;
};

export interface Listing {
  natures: Summary[];
  /** Seen in two projects or more, and not yet promoted. */
  suggestions: Summary[];
}

/** What went into the library, for the user to read over. */
export interface Shared extends Omit<Portable, 'nature' | 'role'> {
  id: string;
  /** Its id in this project. */
  nature?: string;
}

const kinOf = (current?: Sighting): Kin[] => groupByMeaning(readRegistry().natures, allSightings(current));
const isSuggested = ({ entry, members }: Kin): boolean => !entry && members.length >= 2;
const localId = ({ members }: Kin, current?: Sighting): string | undefined =>
  members.find((member) => current?.natures.includes(member))?.nature.id;

export async function listLibrary(project: Project): Promise<Listing> {
  const current = await sightingOf(project);
  const groups = kinOf(current);
  await noteProject(project);
  const summaryOf = (kin: Kin): Summary[] => {
    const face = kin.entry ?? kin.members[0]?.nature;
    if (!face) return [];
    const { id, name, category, risk, definition } = face;
    return [{ id, name, category, risk, definition, projects: kin.members.length, nature: localId(kin, current) }];
  };
  return {
    natures: groups.filter(({ entry }) => entry).flatMap(summaryOf),
    suggestions: groups.filter(isSuggested).flatMap(summaryOf),
  };
}

/** Publishes the groups that `choose` picks, and gives this project's natures among them their Origin. */
async function share(project: Project, choose: (groups: Kin[], current?: Sighting) => Kin[]): Promise<Shared[]> {
  const current = await sightingOf(project);
  // A mistyped name or a damaged registry is refused before anything is created.
  if (choose(kinOf(current), current).length === 0) return [];
  const shared: Shared[] = [];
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
      const local = nature ? revision.nature(nature) : undefined;
      if (local && !local.origin) update(revision, { ...local, origin: originOf(id) });
    }
  });
  await noteProject(project);
  return shared;
}

/** Shares this project's own account of these natures, and no other project's. */
export function addToLibrary(project: Project, typed: string[]): Promise<Shared[]> {
  const ids = typed.map((name) => checkNature(requireNature(requireTaxonomy(project), name)).id);
  return share(project, (groups, current) =>
    (current?.natures ?? [])
      .filter(({ nature }) => ids.includes(nature.id))
      .map((own) => ({ entry: groups.find(({ members }) => members.includes(own))?.entry, members: [own] })),
  );
}

/** A suggestion goes by the id that any of its projects gives it. */
export function promote(project: Project, typed: string[] | 'all'): Promise<Shared[]> {
  return share(project, (groups) => {
    if (typed === 'all') return groups.filter(isSuggested);
    const shared = groups.filter((kin) => kin.entry || isSuggested(kin));
    return typed.map((name) => {
      const id = kebabCase(name);
      const kin =
        shared.find(({ entry, members }) => (entry ?? members[0]?.nature)?.id === id) ??
        shared.find(({ members }) => members.some(({ nature }) => nature.id === id));
      if (kin) return kin;
      throw new NatureError(
        `"${name}" has not been seen in two projects.`,
        '`nature library promote` lists those that have; `nature library add` shares any nature of this project.',
      );
    });
  });
}
