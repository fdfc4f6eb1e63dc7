// `step start --request`: from a request in the user's words to one step, or to the reason why it is not one step.
import { join, relative } from 'node:path';
import { someOf } from '../../base/common/fit.js';
import { oneLine } from '../../base/common/text.js';
import { STATE_DIR } from '../../base/project/layout.js';
import { withLock } from '../../base/project/lock.js';
import { toPosix } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { writeInside } from '../../base/project/write.js';
import { type StepInput, taskOfStep } from '../../identifier/plan/draft.js';
import type { Task } from '../../identifier/plan/model.js';
import { precedentsOf } from '../../identifier/plan/precedents.js';
import type { Identification } from '../../identifier/routing/model.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';
import { shellWord } from '../checks/command-matching.js';

const REQUEST_FILE = `${STATE_DIR}/request.md`;
/** A longer request is saved to a file, so that the commands which go on with it stay short. */
const QUOTED_CHARACTERS = 160;
const GOAL_CHARACTERS = 120;
const FILES_SHOWN = 3;
const OTHER_NATURES_SHOWN = 2;

/** Why no step was opened. */
export interface NotStarted {
  identification: Identification;
  lines: string[];
  next: string;
}

/** The request as arguments of `step start` and of `plan new`. */
async function requestArguments(project: Project, request: string): Promise<{ start: string; plan: string }> {
  const text = redactSecrets(request);
  if (text.length <= QUOTED_CHARACTERS && !/^-|[`\p{Cc}]/u.test(text)) {
    return { start: `--request ${shellWord(text)}`, plan: shellWord(text) };
  }
  await withLock(project, () => writeInside(project.root, REQUEST_FILE, text));
  const from = `--from ${shellWord(toPosix(relative(project.cwd, join(project.root, REQUEST_FILE))))}`;
  return { start: from, plan: from };
}

/** Undefined when the request is one step. */
export async function whyNotOneStep(
  project: Project,
  taxonomy: Taxonomy,
  request: string,
  found: Identification,
  scaffold: boolean = false,
): Promise<NotStarted | undefined> {
  const { status, reason, trivial, steps, questions, files } = found;
  if (status === 'single' && !trivial) return undefined;
  // Without a step, the ranking shows only which files are often changed.
  const likely =
    files.length > 0 && (trivial || steps.length > 0)
      ? [`Likely files: ${someOf(files.slice(0, FILES_SHOWN).map(({ path }) => path))}`]
      : [];
  if (trivial) {
    const lines = ['No step was opened: a change this small needs none.', ...likely];
    return { identification: found, lines, next: 'make the edit.' };
  }
  const quoted = await requestArguments(project, request);
  const start = `nature step start${scaffold ? ' --scaffold' : ''}`;
  const asOne = (nature: string): string => `\`${start} ${quoted.start} --nature ${nature}\``;
  const heading = `No step was opened: the request is ${status} (${reason}).`;
  if (status === 'compound') {
    const parts = steps.map(
      ({ nature, risk, goal }, i) => `${i + 1}. ${nature}, risk ${risk}: ${oneLine(goal, GOAL_CHARACTERS)}`,
    );
    const next = `confirm these steps with the user, then run \`nature plan new ${quoted.plan} && ${start}\`. If it is one change, run ${asOne(steps[0]?.nature ?? 'ID')}.`;
    return { identification: found, lines: [heading, ...parts], next };
  }
  const best = status === 'ambiguous' ? steps[0]?.nature : undefined;
  const ids = (best ? found.natures : taxonomy.natures).map(({ id }) => id).filter((id) => id !== best);
  const next = best
    ? `settle that with the user, then run ${asOne(best)}${ids.length > 0 ? `, or the same with ${ids.slice(0, OTHER_NATURES_SHOWN).join(' or ')}` : ''}.`
    : `if one of these natures fits, run ${asOne('ID')}: ${ids.join(', ')}. Otherwise ask the user, or work without a step.`;
  return { identification: found, lines: [heading, ...questions.map((text) => `- ${text}`), ...likely], next };
}

/** The one step of a request. What `input` gives replaces the prediction. */
export async function taskOfRequest(
  project: Project,
  taxonomy: Taxonomy,
  request: string,
  found: Identification,
  input: StepInput,
): Promise<Task> {
  const [first] = found.steps;
  if (!first) throw new Error('A request of one nature has no step');
  // With --nature, several asks of that nature are done as one step.
  const step = {
    ...first,
    goal: found.steps.length > 1 ? request : first.goal,
    files: found.steps.flatMap(({ files }) => files),
  };
  const task = taskOfStep(project, taxonomy, step, found, input);
  return { ...task, precedents: await precedentsOf(project, task, request) };
}
