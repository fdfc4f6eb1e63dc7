import { someOf } from '../../base/common/fit.js';
import { counted } from '../../base/common/text.js';
import type { Evidence } from '../../knowledge/evidence/collect.js';
import type { Draft } from './draft.js';

export interface SourceReport {
  source: 'history' | 'learnings' | 'rules' | 'skills' | 'config' | 'most-changed' | 'tests' | 'pairs';
  found: boolean;
  summary: string;
}

const WANTED_NATURES = 5;
const LISTED = 6;

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

function historySummary({ history, setbacks }: Evidence): string {
  const shallow = history.shallow ? '; this clone is shallow, and `git fetch --unshallow` would show more' : '';
  if (history.commits.length === 0) return `${history.absence ?? 'no commit after the first'}${shallow}`;
  const reverts = setbacks.filter(({ kind }) => kind === 'revert').length;
  const fixes = counted(setbacks.length - reverts, 'follow-up fix', 'follow-up fixes');
  return `${counted(history.commits.length, 'commit')}, ${counted(reverts, 'revert')}, ${fixes}${shallow}`;
}

function testsSummary({ tests: { files, conventions, testedShare } }: Evidence): string {
  const habit = testedShare === undefined ? '' : `; ${percent(testedShare)} of commits to source files change a test`;
  return `${counted(files, 'file')}${conventions.map(({ name, count }) => `, ${count} as ${name}`).join('')}${habit}`;
}

/** What each of the eight sources gave. */
export function reportSources(evidence: Evidence): SourceReport[] {
  const { history, gotchas, ruleFiles, memory, skills, stack, checks, mostChanged, tests, pairs } = evidence;
  const learnt = gotchas.filter(({ path }) => !ruleFiles.includes(path));
  const remembered = memory.length > 0 ? [`${counted(memory.length, 'note')} in your own memory`] : [];
  const technologies = stack.map(({ name, version }) => (version ? `${name} ${version}` : name));
  const report = (source: SourceReport['source'], amount: number, summary: string): SourceReport => ({
    source,
    found: amount > 0,
    summary: amount > 0 ? summary : 'none found',
  });
  return [
    { source: 'history', found: history.commits.length > 0, summary: historySummary(evidence) },
    report(
      'learnings',
      learnt.length,
      `${counted(learnt.length, 'gotcha')} in ${someOf([...new Set(learnt.map(({ path }) => path))], LISTED)}`,
    ),
    report('rules', ruleFiles.length + memory.length, someOf([...remembered, ...ruleFiles], LISTED)),
    report(
      'skills',
      skills.length,
      someOf(
        skills.map(({ kind, name }) => `${name} (${kind})`),
        LISTED,
      ),
    ),
    report(
      'config',
      stack.length + checks.length,
      someOf([counted(checks.length, 'check'), ...technologies], 2 * LISTED),
    ),
    report(
      'most-changed',
      mostChanged.length,
      someOf(
        mostChanged.map(({ name, count }) => `${name} (${count})`),
        LISTED,
      ),
    ),
    report('tests', tests.files, testsSummary(evidence)),
    report(
      'pairs',
      pairs.length,
      someOf(
        pairs.map(({ before, after }) => `${before} → ${after}`),
        LISTED,
      ),
    ),
  ];
}

/** What only the user can tell, because the evidence does not. */
export function openQuestions({ history, checks, unreadable, gotchas, setbacks }: Evidence, drafts: Draft[]): string[] {
  const names = someOf(
    drafts.map(({ nature }) => nature.name),
    LISTED,
  );
  const sparse = drafts.length < WANTED_NATURES;
  const questions = [
    drafts.length === 0 && 'What is this project, and who uses it?',
    drafts.length === 0 &&
      'Which kinds of change do you make most often? Name a recent example of each, with its files.',
    drafts.length > 0 && sparse && `The evidence shows only ${names}. Which other kinds of change are usual here?`,
    sparse && gotchas.length + setbacks.length === 0 && 'Which changes have gone wrong before, and how?',
    sparse && history.shallow && 'Can you fetch the whole history, with `git fetch --unshallow`?',
    ...unreadable.map(({ path, reason }) => `${path} was left out, because ${reason}. Does it name a check?`),
    checks.length === 0 && 'No test, lint or build command was found. How do you check that a change works?',
  ];
  return questions.filter((question) => typeof question === 'string');
}
