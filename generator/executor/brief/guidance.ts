// The first half of a brief: what the step is, and what the project and its people ask of it.
import { someOf } from '../../base/common/fit.js';
import { codeSpan } from '../../base/markdown/values.js';
import { fieldGuidePath, PLAN_FILE } from '../../base/project/layout.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { GOAL_IS_MET, type Plan } from '../../identifier/plan/model.js';
import type { Guidance } from '../../knowledge/evidence/guidance.js';
import { readPassages } from '../../knowledge/evidence/passages.js';
import { currentNotes } from '../../knowledge/maps/status.js';
import type { Started } from '../steps/open-run.js';
import type { StepRun } from '../steps/records.js';
import { checksOf, natureOf, protectedPathsIn, riskOf } from '../steps/task-terms.js';
import { type BriefSection, listed } from './sections.js';

/** Lessons are added at the end of a field guide, so the last ones lead when it is long. */
const NEWEST_GOTCHAS = 3;
const SHORT_GUIDE = 8;
const FILES_WITH_NOTES = 20;

function howToLine({ howTo }: Guidance): string | undefined {
  const range = howTo?.line ? `:${howTo.line}-${howTo.lastLine}` : '';
  return howTo && `The project's own instructions: ${howTo.path}${range}`;
}

export function stepSection(project: Project, started: Started, guidance?: Guidance): BriefSection {
  const { run, plan, checkpoint, resumed, notes, identification } = started;
  const { task, step } = run;
  const nature = natureOf(project, task.nature);
  const [checks, guarded, risk] = [checksOf(project, task), protectedPathsIn(project, run), riskOf(project, task)];
  const narrow = guidance?.narrowChecks ?? [];
  const lines = [
    ...notes,
    // Whoever has just typed the request needs no copy of it.
    !identification && `Goal: ${task.goal}`,
    `Risk: ${risk}${nature?.riskReason && risk !== 'LOW' ? ` — ${nature.riskReason}` : ''}`,
    task.doneWhen && !task.doneWhen.startsWith(GOAL_IS_MET) && `Done when: ${task.doneWhen}`,
    narrow.length > 0 && `While you work: ${narrow.map(codeSpan).join(', ')}`,
    checks.length > 0 && `Checks: ${checks.map(codeSpan).join(', ')}`,
    guidance && howToLine(guidance),
    guarded.length > 0 && `Do not touch: ${someOf(guarded)}`,
    checkpoint.unsaved.length > 0 && `Too large or unreadable to be undone: ${someOf(checkpoint.unsaved)}`,
    step && plan?.request !== task.goal && `Part of: ${plan?.request}`,
  ];
  const place = step ? `Step ${step.number} of ${plan?.steps.length}` : 'Single step';
  return {
    title: `# ${place}: ${nature?.name ?? task.nature}${resumed ? ' (resumed)' : ''}`,
    lines: lines.filter((line): line is string => typeof line === 'string' && line !== ''),
    leading: true,
    source: step && PLAN_FILE,
  };
}

/** Newest first. */
export function handoffs({ step }: StepRun, plan?: Plan): BriefSection[] {
  const finished = step ? (plan?.steps ?? []).filter(({ state }) => state === 'done').toReversed() : [];
  const lines = finished.flatMap(({ number, nature, handoff, changed, leftUndone, remainingRisk }) => [
    `Step ${number} (${nature}): ${handoff || (changed.length > 0 ? `changed ${someOf(changed)}` : 'done')}`,
    ...(leftUndone ? [`Step ${number} left undone: ${leftUndone}`] : []),
    ...(remainingRisk ? [`Step ${number} left a risk: ${remainingRisk}`] : []),
  ]);
  return listed('Hand-offs', lines, { leading: true, source: PLAN_FILE });
}

export function fieldGuide(project: Project, { task }: StepRun): BriefSection[] {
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

/** What people wrote in the maps of these files. The rest of a map says no more than the file itself. */
export async function mapNotes(project: Project, files: string[]): Promise<BriefSection[]> {
  const sections: BriefSection[] = [];
  for (const path of files.slice(0, FILES_WITH_NOTES)) {
    const notes = await currentNotes(project, path);
    const lines = notes.map(({ text, flagged }) => `${text}${flagged ? ' (its lines have changed since)' : ''}`);
    sections.push(...listed(`Notes on ${path}`, lines));
  }
  return sections;
}
