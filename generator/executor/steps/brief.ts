import { someOf } from '../../base/common/fit.js';
import { inScope } from '../../base/common/globs.js';
import { oneLine, shortHash } from '../../base/common/text.js';
import { codeSpan } from '../../base/markdown/values.js';
import { fieldGuidePath, PLAN_FILE } from '../../base/project/layout.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { GOAL_IS_MET, type Plan } from '../../identifier/plan/model.js';
import { markedFiles } from '../../identifier/plan/present.js';
import { editable } from '../../identifier/plan/scope.js';
import { readPassages } from '../../knowledge/evidence/passages.js';
import { commitSubjects } from '../checkpoints/git-queries.js';
import { mapSections } from './brief-maps.js';
import { type BriefSection, fitSections } from './brief-sections.js';
import type { Started } from './open-run.js';
import { rulesFor } from './project-rules.js';
import type { StepRun } from './records.js';
import { checksOf, constraintsOf, natureOf, protectedPathsIn, riskOf } from './task-terms.js';

export const BRIEF_BYTES = 6000;

const FILES_CONSULTED = 200;
const FILES_PER_LINE = 5;
const PRECEDENTS = 4;
/** Lessons are added at the end of a field guide, so the last ones lead when it is long. */
const NEWEST_GOTCHAS = 3;
const SHORT_GUIDE = 8;

const bullets = (lines: string[]): string[] => lines.map((line) => `- ${redactSecrets(line)}`);
const listed = (title: string, lines: string[], rest: Partial<BriefSection> = {}): BriefSection[] =>
  lines.length > 0 ? [{ title: `## ${title}`, lines: bullets(lines), ...rest }] : [];

function stepSections(project: Project, { run, plan, checkpoint, resumed, notes }: Started): BriefSection[] {
  const { task, step } = run;
  const nature = natureOf(project, task.nature);
  const [checks, guarded, files] = [checksOf(project, task), protectedPathsIn(project, run), markedFiles(task)];
  const place = step ? `Step ${step.number} of ${plan?.steps.length}` : 'Single step';
  const lines = [
    ...notes,
    `Goal: ${task.goal}`,
    `Risk: ${riskOf(project, task)}${nature?.riskReason ? ` — ${nature.riskReason}` : ''}`,
    task.doneWhen && !task.doneWhen.startsWith(GOAL_IS_MET) && `Done when: ${task.doneWhen}`,
    checks.length > 0 && `Checks: ${checks.map(codeSpan).join(', ')}`,
    guarded.length > 0 && `Do not touch: ${someOf(guarded)}`,
    checkpoint.unsaved.length > 0 && `Too large or unreadable to be undone: ${someOf(checkpoint.unsaved)}`,
    step && plan?.request !== task.goal && `Part of: ${plan?.request}`,
  ].filter((line) => typeof line === 'string' && line !== '');
  const rows = files.flatMap((_, i) => (i % FILES_PER_LINE ? [] : [files.slice(i, i + FILES_PER_LINE).join(', ')]));
  const lead = { leading: true, source: step && PLAN_FILE };
  return [
    {
      title: `# ${place}: ${nature?.name ?? task.nature}${resumed ? ' (resumed)' : ''}`,
      lines: lines as string[],
      ...lead,
    },
    ...listed('Files', rows.length > 0 ? rows : ['None yet: name them with `nature step scope`.'], lead),
    ...listed('Constraints', constraintsOf(project, task), lead),
  ];
}

/** Newest first. */
function handoffs({ step }: StepRun, plan?: Plan): BriefSection[] {
  const finished = step ? (plan?.steps ?? []).filter(({ state }) => state === 'done').toReversed() : [];
  const lines = finished.flatMap(({ number, nature, handoff, changed, leftUndone, remainingRisk }) => [
    `Step ${number} (${nature}): ${handoff || (changed.length > 0 ? `changed ${someOf(changed)}` : 'done')}`,
    ...(leftUndone ? [`Step ${number} left undone: ${leftUndone}`] : []),
    ...(remainingRisk ? [`Step ${number} left a risk: ${remainingRisk}`] : []),
  ]);
  return listed('Hand-offs', lines, { leading: true, source: PLAN_FILE });
}

function fieldGuide(project: Project, { task }: StepRun): BriefSection[] {
  const paths = new Set([natureOf(project, task.nature)?.fieldGuide ?? [], fieldGuidePath(task.executor)].flat());
  return [...paths].flatMap((path) => {
    const passages = readPassages(readSource(project.root, path).text ?? '');
    const gotchas = passages.filter(({ heading }) => /gotcha/i.test(heading));
    const newest =
      passages.length > SHORT_GUIDE ? (gotchas.length > 0 ? gotchas : passages).slice(-NEWEST_GOTCHAS) : [];
    const lines = [...new Set([...newest.toReversed(), ...passages])].map(({ parts }) => parts.join(' '));
    return listed(`Field guide: ${path}`, lines, { source: path });
  });
}

async function precedents(project: Project, { task }: StepRun): Promise<BriefSection[]> {
  const cited = (natureOf(project, task.nature)?.evidence ?? []).filter(
    (hash) => !task.precedents.some((line) => line.startsWith(shortHash(hash))),
  );
  const lines = [...task.precedents, ...(await commitSubjects(project, cited.slice(0, PRECEDENTS)))];
  return listed('Precedents (`git show HASH`)', lines.slice(0, PRECEDENTS));
}

export function nextAfterStart(project: Project, { run, resumed }: Started): string {
  if (resumed)
    return 'go on with the change. `nature step verify` shows how far it has come, and `nature step done` ends it.';
  const checks = checksOf(project, run.task).length > 0 ? 'run each check as `nature check -- COMMAND`, ' : '';
  // Only `step verify` writes the file that the reviewer of a HIGH-risk step reads.
  const end = riskOf(project, run.task) === 'HIGH' ? '`nature step verify`' : '`nature step done`, which verifies it';
  return `make the change, ${checks}then run ${end}.`;
}

/** What the executor needs to know, most important first, ending in what to do next. */
export async function writeBrief(project: Project, started: Started): Promise<string> {
  const { run, plan, checkpoint } = started;
  const isNamed = inScope(editable(run.task));
  const existing = checkpoint.entries
    .filter(([path, { kind }]) => kind !== 'folder' && isNamed(path))
    .map(([path]) => path)
    .sort()
    .slice(0, FILES_CONSULTED);
  const [cited, maps, rules] = await Promise.all([
    precedents(project, run),
    mapSections(project, existing),
    rulesFor(project, [...new Set([...run.task.files.slice(0, FILES_CONSULTED), ...existing])]),
  ]);
  const parts = [
    ...stepSections(project, started),
    ...handoffs(run, plan),
    ...maps,
    ...fieldGuide(project, run),
    ...cited,
    ...rules.map(({ path, lines }) => ({ title: `## Rules: ${path}`, lines: bullets(lines), source: path })),
  ];
  const next = `Next: ${oneLine(nextAfterStart(project, started))}\n`;
  return fitSections(parts, BRIEF_BYTES - Buffer.byteLength(next)) + next;
}
