// A rename or a merge writes the taxonomy and then the plan. A note in between lets the next command finish the job.
import { rmSync } from 'node:fs';
import { STATE_DIR } from '../project/layout.js';
import { withLock } from '../project/lock.js';
import { resolveInside } from '../project/paths.js';
import type { Project } from '../project/root.js';
import { readState, writeState } from '../steps/state-file.js';
import type { Nature } from '../taxonomy/model.js';
import { readTaxonomy } from '../taxonomy/store.js';
import { hasPlan, readPlanIfSound } from './store.js';

const NOTE = 'retargeting.json';

/** Call it inside `withLock`, before the taxonomy is written. */
export function noteRetargeting(project: Project, replacements: Map<string, Nature>): void {
  const pairs = [...replacements].map(([from, { id }]) => [from, id]);
  if (pairs.length > 0 && hasPlan(project)) writeState(project, NOTE, pairs);
}

/** Makes the plan follow the noted changes, as far as the taxonomy has them. Returns whether the plan changed. */
export async function finishRetargeting(project: Project): Promise<boolean> {
  const readNote = (): [string, string][] | undefined => readState(project, NOTE);
  if (!readNote() || !readPlanIfSound(project)) return false;
  const { retargetPlan } = await import('./retarget.js');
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
