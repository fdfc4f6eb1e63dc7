// Renaming or merging natures rewrites the taxonomy and then the plan. The replacements are noted in `.nature/` first,
// so that if the command is killed between the two writes, the next one can still update the plan.
import { rmSync } from 'node:fs';
import { STATE_DIR } from '../../base/project/layout.js';
import { withLock } from '../../base/project/lock.js';
import { resolveInside } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import { readState, writeState } from '../../base/project/state-file.js';
import { hasPlan, readPlanIfValid } from '../../identifier/plan/store.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { readTaxonomy } from '../../knowledge/taxonomy/store.js';

const NOTE = 'retargeting.json';

/** Call it inside `withLock`, before the taxonomy is written. */
export function noteRetargeting(project: Project, replacements: Map<string, Nature>): void {
  const pairs = [...replacements].map(([from, { id }]) => [from, id]);
  if (pairs.length > 0 && hasPlan(project)) writeState(project, NOTE, pairs);
}

/** Makes the plan follow the noted changes, as far as the taxonomy has them. Returns whether the plan changed. */
export async function finishRetargeting(project: Project): Promise<boolean> {
  const readNote = (): [string, string][] | undefined => readState(project, NOTE);
  if (!readNote() || !readPlanIfValid(project)) return false;
  const { retargetPlan } = await import('../../identifier/plan/retarget.js');
  return withLock(project, async () => {
    const natures = new Map(readTaxonomy(project)?.natures.map((nature) => [nature.id, nature]));
    const replacements = (readNote() ?? []).flatMap(([from, to]) => {
      const nature = natures.get(from) ?? natures.get(to);
      return nature?.id === to ? [[from, nature] as const] : [];
    });
    const changed = await retargetPlan(project, new Map(replacements));
    rmSync(resolveInside(project.root, `${STATE_DIR}/${NOTE}`), { force: true });
    return changed;
  });
}
