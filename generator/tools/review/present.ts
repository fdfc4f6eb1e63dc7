import { someLines, someOf } from '../../base/common/fit.js';
import { counted, oneLine } from '../../base/common/text.js';
import { asText } from '../../base/markdown/text.js';
import { codeSpan } from '../../base/markdown/values.js';
import type { Project } from '../../base/project/root.js';
import type { Warning } from '../../knowledge/omissions/model.js';
import { IGNORE_FILE } from '../../knowledge/omissions/silence.js';
import { pathInRepository } from '../formats/model.js';
import type { Review } from './run.js';

const TESTS_NAMED = 3;

export function withPathsFromTop(project: Project, review: Review): Review {
  const fromTop = (path: string): string => pathInRepository(project, path);
  const moved = (warning: Warning): Warning => ({
    ...warning,
    path: fromTop(warning.path),
    cause: fromTop(warning.cause),
  });
  return {
    ...review,
    changed: review.changed?.map(fromTop),
    warnings: review.warnings.map(moved),
    silenced: review.silenced.map(moved),
    tests: review.tests.map((test) => ({ ...test, path: fromTop(test.path) })),
  };
}

export function reviewSummary({ subject, changed, warnings, silenced }: Review): string {
  const what = oneLine(subject, 120);
  if (changed?.length === 0 && warnings.length === 0) return `Nothing to review: ${what} is empty.`;
  const details = [changed && counted(changed.length, 'file'), silenced.length > 0 && `${silenced.length} silenced`];
  const detail = details.some(Boolean) ? ` (${details.filter(Boolean).join(', ')})` : '';
  const verdict = warnings.length > 0 ? counted(warnings.length, 'warning') : 'No warnings';
  return `${verdict} for ${what}${detail}.`;
}

const pathAndLine = ({ path, action, line }: Warning): string =>
  oneLine(action === 'edit' && line > 1 ? `${path}:${line}` : path);

/** `code` marks what must be shown as it is. */
function natureAndTests({ natures: [nature], tests }: Review, code: (text: string) => string): string[] {
  const names = tests.map(({ path }) => code(oneLine(path, 150)));
  return [
    nature && `Nature: ${code(nature.id)}.`,
    names.length > 0 && `Tests to run: ${someOf(names, TESTS_NAMED)}.`,
  ].filter((line) => typeof line === 'string');
}

const restOf = (more: string): string => `${more} (--limit shows them)`;

export function reviewAsText(review: Review, limit: number): string[] {
  const { warnings, notes, changed } = review;
  const about = natureAndTests(review, (text) => text);
  if (warnings.length === 0) return [[reviewSummary(review), ...about].join(' '), ...notes];
  const entries = warnings.map((warning) => {
    const example = warning.example ? `\n    like: ${oneLine(warning.example)}` : '';
    return `${warning.action} ${pathAndLine(warning)}\n    ${oneLine(warning.reason)}${example}`;
  });
  const silence = `To silence a warning, ${changed ? 'pass --ignore PATH, or ' : ''}put its path in ${IGNORE_FILE}.`;
  return [reviewSummary(review), '', ...someLines(entries, limit, restOf), '', ...about, ...notes, silence];
}

export function reviewAsMarkdown(review: Review, limit: number): string[] {
  const { warnings, notes, changed } = review;
  const about = natureAndTests(review, codeSpan);
  const quoted = notes.map((note) => `\n> ${note}`);
  if (warnings.length === 0) return [[asText(reviewSummary(review)), ...about].join(' '), ...quoted];
  const items = warnings.map((warning) => {
    const example = warning.example ? `. Like: ${codeSpan(oneLine(warning.example))}` : '';
    return `- **${warning.action}** ${codeSpan(pathAndLine(warning))}: ${asText(oneLine(warning.reason))}${example}`;
  });
  const once = changed ? 'write `Review-ignore: PATH` in a commit message of this branch, or ' : '';
  return [
    `### ${asText(reviewSummary(review))}\n`,
    ...someLines(items, limit, (more) => `- ${more}`),
    ...about.map((line) => `\n${line}`),
    ...quoted,
    `\nTo silence a warning, ${once}put its path in \`${IGNORE_FILE}\`.`,
  ];
}
