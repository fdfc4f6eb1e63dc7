import { inScope } from '../../../base/common/globs.js';
import type { Commit } from '../../../knowledge/evidence/history.js';
import type { Nature } from '../../../knowledge/taxonomy/model.js';
import { type DetailedProposal, globsOf, type ProposedEdit } from '../model.js';
import { remove, update } from '../operations.js';
import { followMoves, type RemovedFile } from './moves.js';

/** A glob that has lost all its files. */
export interface DeadGlob {
  glob: string;
  /** Where they are now, if they were moved. */
  to?: string;
  commits: Commit[];
}

/** A glob that never had a file is the user's plan. Without git there are no `removedFiles` to tell the two apart. */
export function deadGlobs(nature: Nature, files: string[], removedFiles?: RemovedFile[]): DeadGlob[] {
  const empty = globsOf(nature).filter((glob) => !files.some(inScope([glob])));
  return empty.flatMap((glob): DeadGlob[] => {
    if (!removedFiles) return nature.paths.includes(glob) ? [{ glob, commits: [] }] : [];
    const matches = inScope([glob]);
    const left = removedFiles.filter(({ path }) => matches(path));
    const commits = [...new Set(left.flatMap(({ commit }) => commit ?? []))];
    return left.length > 0 ? [{ glob, to: followMoves(glob, removedFiles, files), commits }] : [];
  });
}

/** The nature with each dead glob replaced by where its files went, or else dropped. */
export function withGlobsUpdated(nature: Nature, dead: DeadGlob[]): Nature {
  const follow = (globs: string[]): string[] => [
    ...new Set(globs.flatMap((old) => (dead.find(({ glob }) => glob === old) ?? { to: old }).to ?? [])),
  ];
  return { ...nature, paths: follow(nature.paths), adds: follow(nature.adds) };
}

export function findMoves({ id }: Nature, dead: DeadGlob[]): ProposedEdit[] {
  return dead.map(({ glob, to, commits }) => ({
    key: `gone ${glob}`,
    label: to ? `${glob} → ${to}` : `drop ${glob}`,
    reason: to ? `What was in ${glob} has moved to ${to}.` : `Nothing is left in ${glob}.`,
    commits,
    apply: (revision) => update(revision, withGlobsUpdated(revision.nature(id), [{ glob, to, commits }])),
  }));
}

/** For a nature none of whose globs has a file left, here or elsewhere. */
export function findRetirement(nature: Nature, dead: DeadGlob[], files: string[]): DetailedProposal | undefined {
  const { id, name } = nature;
  if (dead.length === 0 || dead.some(({ to }) => to) || files.some(inScope(globsOf(nature)))) return undefined;
  const globs = dead.map(({ glob }) => glob).join(', ');
  const edit: ProposedEdit = {
    key: `retire ${globs}`,
    label: 'its paths are gone',
    reason: `Nothing is left in ${globs}.`,
    commits: [...new Set(dead.flatMap(({ commits }) => commits))],
    apply: (revision) => remove(revision, id),
  };
  return { id: `retire-${id}`, kind: 'retire', nature: id, lead: `Retire ${name}`, edits: [edit] };
}
