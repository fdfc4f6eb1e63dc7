import { kebabCase, oneLine, toLf } from '../../base/common/text.js';
import { asText } from '../../base/markdown/text.js';
import { NatureError } from '../../base/project/errors.js';
import { skillPath } from '../../base/project/layout.js';
import type { Project } from '../../base/project/root.js';
import { readStamp, stamped } from '../../base/project/stamp.js';
import { readPassages } from '../../knowledge/evidence/passages.js';
import { renderExecutors } from '../../knowledge/render/executors.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { type Applied, revise } from '../evolution/apply.js';
import { addGotchas, takesGotchas } from '../evolution/guides.js';
import { add, update } from '../evolution/operations.js';
import type { Revision } from '../evolution/revision.js';
import { closestTo, wordHashesOf } from './meaning.js';
import { addedSteps, withSteps } from './method.js';
import { noteProject } from './seen-projects.js';
import { librarySkill, originOf, readLibraryFile, readRegistry } from './store.js';

export function requireEntry(typed: string): Nature {
  const { natures } = readRegistry();
  const entry = natures.find(({ id }) => id === kebabCase(typed));
  if (entry) return entry;
  const ids = natures.map(({ id }) => id).join(', ');
  throw new NatureError(
    `The library has no nature "${typed}".`,
    ids ? `Use one of: ${ids}.` : 'It is empty. Run `nature library add NATURE` in a project that has one.',
  );
}

/** Returns its id in the project. One that the project has keeps its own fields, and only gains what it lacks. */
function inherit(revision: Revision, entry: Nature): string {
  const { natures } = revision.taxonomy;
  const origin = originOf(entry.id);
  const local = natures.find((nature) => nature.origin === origin) ?? natures.find(({ id }) => id === entry.id);
  const taken = natures.flatMap(({ signals }) => signals.map((signal) => signal.toLowerCase()));
  const signals = entry.signals.filter((signal) => !taken.includes(signal.toLowerCase()));
  if (local) {
    const constraints = [...new Set([...local.constraints, ...entry.constraints])];
    update(revision, {
      ...local,
      signals: [...local.signals, ...signals],
      constraints,
      origin: local.origin ?? origin,
    });
    return local.id;
  }
  const similar = closestTo(
    wordHashesOf(entry),
    natures.map((nature) => ({ ...wordHashesOf(nature), id: nature.id })),
  )?.id;
  if (similar)
    revision.notes.push(
      `${similar} means much the same: \`nature taxonomy merge ${entry.id} --into ${similar}\` makes them one.`,
    );
  const after = entry.after.filter((id) => natures.some((nature) => nature.id === id));
  add(revision, { ...entry, signals, after, origin, executor: '', fieldGuide: undefined });
  return entry.id;
}

function copyGotchas(revision: Revision, { fieldGuide }: Nature, id: string): void {
  const guide = (fieldGuide && readLibraryFile(fieldGuide)?.text) || '';
  const gotchas = readPassages(toLf(guide)).map(({ parts }) => asText(oneLine(parts.join(' '))));
  if (gotchas.length > 0 && takesGotchas(revision.nature(id))) addGotchas(revision, id, gotchas);
}

async function copyMethod(revision: Revision, entry: Nature, id: string): Promise<void> {
  const steps = addedSteps(readLibraryFile(librarySkill(entry.id))?.text ?? '');
  if (steps.length === 0) return;
  const path = skillPath(revision.nature(id).executor);
  const skill = (await renderExecutors(revision.project, revision.taxonomy)).find((file) => file.path === path);
  if (!skill) return;
  const existing = revision.read(path)?.text ?? '';
  const text = readStamp(existing)?.edited ? existing : stamped(skill.body, id);
  revision.write(path, withSteps(text, path, steps));
}

/** Copies everything into the project, so that a teammate needs no library. Returns the ids that they have there. */
export async function useNatures(project: Project, typed: string[]): Promise<Applied & { used: string[] }> {
  const entries = typed.map(requireEntry);
  const used: string[] = [];
  const copy = async (revision: Revision): Promise<void> => {
    for (const entry of entries) {
      const id = inherit(revision, entry);
      copyGotchas(revision, entry, id);
      await copyMethod(revision, entry, id);
      used.push(id);
    }
  };
  const applied = await revise(project, copy, { create: true, build: true });
  await noteProject(project);
  return { used, ...applied };
}
