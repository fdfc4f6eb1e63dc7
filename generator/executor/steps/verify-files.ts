// The parts of verification that look at the changed files.

import { unique } from '../../base/common/collections.js';
import { matcherOf } from '../../base/common/globs.js';
import type { Project } from '../../base/project/root.js';
import { syntaxErrors } from '../../knowledge/graph/syntax.js';
import type { ChangedFile, Warning } from '../../knowledge/omissions/model.js';
import { textAfter, textBefore } from '../checkpoints/changed-text.js';
import { type Change, hasContent } from '../checkpoints/tree.js';
import type { StepRun } from './records.js';
import { namesChange, scopeRulesOf } from './scope.js';
import { isSupporting, subjectOf, supportsStep } from './supporting-files.js';
import { taxonomyIfValid } from './task-terms.js';
import type { VerificationFacts } from './verify-messages.js';

/** A parser may not know its language's newest syntax, so only a file that parsed before counts as broken. */
export async function checkSyntax(
  project: Project,
  changes: Change[],
): Promise<Pick<VerificationFacts, 'broken' | 'doubtful'>> {
  const [broken, doubtful]: [string[], string[]] = [[], []];
  for (const change of changes.filter(({ after }) => after?.kind === 'file')) {
    const { text } = textAfter(project, change);
    const now = text === undefined ? 0 : await syntaxErrors(change.path, text);
    if (!now) continue;
    const earlier = textBefore(project, change).text;
    const before = earlier ? await syntaxErrors(change.path, earlier) : undefined;
    if (before === 0) broken.push(change.path);
    else if (now > (before ?? 0)) doubtful.push(change.path);
  }
  return { broken, doubtful };
}

/** The changed files that neither the scope names nor belong with those that it names. */
export function outOfScope(project: Project, run: StepRun, files: Change[]): string[] {
  const { own, support } = scopeRulesOf(project, run);
  const [isOwn, isNamed] = [matcherOf(own), namesChange(project, run)];
  // A scope may be a folder or a glob, so the files that were changed in it are subjects too.
  const changedCode = files.filter((change) => isNamed(change) && !isSupporting(change.path));
  const clues = {
    ...support,
    subjects: unique([...support.subjects, ...changedCode.map(({ path }) => subjectOf(path))]),
  };
  const supports = (change: Change): boolean =>
    change.after?.kind === 'file' &&
    supportsStep(change.path, !change.before, clues, () => textAfter(project, change).text ?? '');
  return files.filter((change) => !isOwn(change.path) && !isNamed(change) && !supports(change)).map(({ path }) => path);
}

/** What `nature review` would say that the change forgot. */
export async function findForgotten(project: Project, changes: Change[]): Promise<Warning[]> {
  if (changes.length === 0) return [];
  const { reviewChange } = await import('../../knowledge/omissions/load.js');
  const files = changes.map((change): ChangedFile => {
    const [existed, exists] = [hasContent(change.before), hasContent(change.after)];
    return {
      path: change.path,
      status: !existed ? 'A' : exists ? 'M' : 'D',
      before: existed ? textBefore(project, change).text : undefined,
      after: exists ? textAfter(project, change).text : undefined,
    };
  });
  return (await reviewChange(project, files, { natures: taxonomyIfValid(project)?.natures })).warnings;
}
