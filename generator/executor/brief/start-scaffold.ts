import { NatureError } from '../../base/project/errors.js';
import { withLock } from '../../base/project/lock.js';
import type { Project } from '../../base/project/root.js';
import type { RecipeUse } from '../../identifier/routing/recipes/use.js';
import { planScaffold, type Scaffold } from '../scaffold/scaffold.js';
import { writeAll } from '../scaffold/write.js';
import type { Started } from '../steps/open-run.js';
import { riskOf } from '../steps/task-terms.js';

/** Scaffolds a step that has just been opened, where that saves work. Where a member is not scaffolded, a note says why. */
export async function scaffoldAtStart(
  project: Project,
  { run, resumed, notes }: Started,
  use: RecipeUse,
): Promise<Scaffold | undefined> {
  const { form } = use.recipe;
  // A HIGH-risk step is confirmed before its first edit.
  if (resumed || form === 'routine' || riskOf(project, run.task) === 'HIGH') return undefined;
  return withLock(project, async () => {
    try {
      const planned = await planScaffold(project, use);
      // An entry in two or three lists is as quick to write as to correct. One in every translation is not.
      if (form === 'entry' && !use.places.some(({ place }) => place.every && !place.optional)) return undefined;
      writeAll(project, planned);
      return planned;
    } catch (error) {
      if (!(error instanceof NatureError)) throw error;
      if (form === 'member')
        notes.push(
          `Not scaffolded: ${error.message} \`nature scaffold --nature ${use.nature.id} --name NAME\` does it.`,
        );
      return undefined;
    }
  });
}
