import glob from 'fast-glob';
import { unique } from '../../base/common/collections.js';
import { kebabCase } from '../../base/common/text.js';
import { NatureError } from '../../base/project/errors.js';
import { agentPath, SKILLS_DIR, skillPath } from '../../base/project/layout.js';
import { resolveInside } from '../../base/project/paths.js';
import { readStamp } from '../../base/project/stamp.js';
import { reasonsOf } from '../../knowledge/discovery/risk.js';
import { listGeneratedExecutors } from '../../knowledge/render/build.js';
import { linkedExecutor } from '../../knowledge/render/executors.js';
import { sharedSkillMoves } from '../../knowledge/render/hosts.js';
import { freeExecutorName } from '../../knowledge/render/names.js';
import { addNature, mergeNature, removeNature, renameNature, splitNature } from '../../knowledge/taxonomy/edit.js';
import type { ListField } from '../../knowledge/taxonomy/edit-fields.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { uncountedReasons } from './fields.js';
import { mergeGuides, retitleGuide } from './guides.js';
import type { Revision } from './revision.js';

// The edits of taxonomy/edit.ts, with what each means for executors and field guides.

const skillFolderOf = (executor: string): string => `${SKILLS_DIR}/${executor}`;

/** A name that no skill has, and that no other nature is about to give its own. */
function unusedExecutor(revision: Revision, wanted: string, fits: (name: string) => boolean = () => true): string {
  const taken = revision.taxonomy.natures.map(({ executor }) => executor);
  for (let attempt = 1; ; attempt++) {
    const name = freeExecutorName(revision.project, attempt === 1 ? wanted : `${wanted}-${attempt}`);
    if (!taken.includes(name) && fits(name)) return name;
  }
}

/** A nature that was removed and comes back gets its edited executor again. */
function withExecutor(revision: Revision, nature: Nature): Nature {
  if (nature.executor || !nature.id) return nature;
  const left = listGeneratedExecutors(revision.project.root).some(
    (file) => file.nature === nature.id && file.path === skillPath(nature.id),
  );
  return { ...nature, executor: left ? nature.id : unusedExecutor(revision, nature.id) };
}

function noteSharedSignals(revision: Revision, { id, signals }: Nature): void {
  const known = revision.before.natures.find((nature) => nature.id === id)?.signals ?? [];
  const added = signals.filter((signal) => !known.includes(signal)).map((signal) => signal.toLowerCase());
  for (const other of revision.taxonomy.natures.filter((nature) => nature.id !== id)) {
    for (const signal of other.signals.filter((shared) => added.includes(shared.toLowerCase()))) {
      revision.notes.push(`"${signal}" is also a signal of ${other.id}, so it cannot tell the two apart.`);
    }
  }
}

/** Tells of the user's work that no nature will point at any more. */
function noteLeftovers(revision: Revision, { id }: Nature): void {
  for (const { path, nature, edited } of listGeneratedExecutors(revision.project.root)) {
    if (nature !== id || !edited) continue;
    revision.notes.push(`${path} is edited, so it stays. Delete it once you have taken what you need.`);
  }
}

/** An empty `executor` asks for a free name. */
export function add(revision: Revision, nature: Nature): void {
  revision.text = addNature(revision.text, withExecutor(revision, nature));
  noteSharedSignals(revision, nature);
}

export function update(revision: Revision, nature: Nature): void {
  if (revision.nature(nature.id).executor !== nature.executor) noteLeftovers(revision, nature);
  revision.set(nature);
  noteSharedSignals(revision, nature);
}

/** An executor takes the new name when it was named after the nature, is generated, and serves no other nature. */
function followsName(revision: Revision, { id, executor }: Nature): boolean {
  const shared = revision.taxonomy.natures.some((other) => other.id !== id && other.executor === executor);
  const derived = executor === id || executor.startsWith(`${id}-change`);
  return derived && !shared && !linkedExecutor(revision.project.root, executor);
}

function moveExecutor(revision: Revision, from: string, to: string): void {
  const cwd = resolveInside(revision.project.root, skillFolderOf(from));
  const onDisk = glob.sync('**', { cwd, dot: true, followSymbolicLinks: false });
  const paths = [...onDisk.map((path) => `${skillFolderOf(from)}/${path}`), ...revision.files.keys()];
  const moved = (path: string): string => skillFolderOf(to) + path.slice(skillFolderOf(from).length);
  const inFolder = (path: string): boolean => path.startsWith(`${skillFolderOf(from)}/`);
  for (const path of new Set(paths)) if (inFolder(path) && revision.exists(path)) revision.move(path, moved(path));
  if (readStamp(revision.read(agentPath(from))?.text ?? '')) revision.move(agentPath(from), agentPath(to));
  for (const [old, now] of sharedSkillMoves(revision.project.root, from, to)) revision.move(old, now);
  for (const nature of revision.taxonomy.natures) {
    if (nature.fieldGuide && inFolder(nature.fieldGuide)) {
      revision.set({ ...nature, fieldGuide: moved(nature.fieldGuide) });
    }
  }
}

export function rename(revision: Revision, typed: string, name: string): void {
  const old = revision.nature(typed);
  const id = kebabCase(name);
  const moves = id && id !== old.id && followsName(revision, old);
  const executor = moves ? unusedExecutor(revision, id, (free) => !revision.exists(skillFolderOf(free))) : old.executor;
  revision.text = renameNature(revision.text, old.id, { ...old, id, name, executor });
  if (moves) moveExecutor(revision, old.executor, executor);
  retitleGuide(revision, old, id);
  revision.succeed(old.id, id);
  // An edited executor holds the old name and id, and would no longer work with them.
  revision.merging.add(id);
}

export function merge(revision: Revision, from: string, into: string): void {
  const [source, target] = [revision.nature(from), revision.nature(into)];
  revision.text = mergeNature(revision.text, source.id, target.id);
  if (source.recipe?.length && target.recipe?.length) {
    const remedy = `Take one away first, with \`nature taxonomy edit ${source.id} --recipe none\`. Nothing was changed.`;
    throw new NatureError(`${source.id} and ${target.id} each have a recipe, and a nature holds only one.`, remedy);
  }
  const merged = revision.nature(target.id);
  const reasons = [target, source].filter(({ risk }) => risk === merged.risk).flatMap(uncountedReasons);
  revision.set({ ...merged, riskReason: unique([...reasonsOf(merged), ...reasons]).join('; ') });
  revision.regrouped.add(target.id);
  mergeGuides(revision, source, target.id);
  revision.succeed(source.id, target.id);
  noteLeftovers(revision, source);
}

export function split(revision: Revision, id: string, part: Nature): void {
  revision.text = splitNature(revision.text, id, withExecutor(revision, part));
  revision.regrouped.add(id).add(part.id);
}

export function remove(revision: Revision, typed: string): void {
  const nature = revision.nature(typed);
  revision.text = removeNature(revision.text, nature.id);
  noteLeftovers(revision, nature);
  if (nature.fieldGuide) revision.notes.push(`Its field guide, ${nature.fieldGuide}, stays.`);
}

export function extend(revision: Revision, id: string, list: ListField, entries: string[]): void {
  const nature = revision.nature(id);
  update(revision, { ...nature, [list]: [...new Set([...nature[list], ...entries])] });
}
