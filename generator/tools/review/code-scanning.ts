import { oneLine } from '../../base/common/text.js';
import type { Project } from '../../base/project/root.js';
import { WARNING_KINDS, type Warning } from '../../knowledge/omissions/model.js';
import { IGNORE_FILE } from '../../knowledge/omissions/silence.js';
import { toAnnotation } from '../formats/annotations.js';
import { pathInRepository, type ReportedFinding, type ReportedRule } from '../formats/model.js';
import { toSarif } from '../formats/sarif.js';
import { reviewSummary } from './present.js';
import type { Review } from './run.js';

/** GitHub shows no more warnings of one step. */
const MOST_ANNOTATIONS = 10;

const RULES = Object.entries(WARNING_KINDS).map(
  ([id, summary]): ReportedRule => ({
    id,
    summary,
    severity: 'warning',
    help: `Change the file that the message names. If it needs no change, put its path in ${IGNORE_FILE}.`,
  }),
);

/** A file that is still to be created has no line to point at, so its warning stands on the file that calls for it. */
function findingOf(project: Project, { kind, path, action, line, reason, example, cause }: Warning): ReportedFinding {
  const message = oneLine(
    `${action} ${pathInRepository(project, path)}: ${reason}${example ? `. Like: ${example}` : ''}`,
  );
  return {
    rule: kind,
    severity: 'warning',
    message,
    ...(action === 'create' ? { file: cause } : { file: path, line }),
  };
}

/** An annotation of the whole run. */
export const runAnnotation = (level: 'warning' | 'error', message: string): string =>
  `::${level} title=nature review::${oneLine(message).replaceAll('%', '%25')}`;

export function reviewAsAnnotations(project: Project, review: Review): string[] {
  const notes = review.notes.map((note) => runAnnotation('warning', note));
  const shown = review.warnings.slice(0, MOST_ANNOTATIONS - notes.length);
  const cut = shown.length < review.warnings.length ? ` The first ${shown.length} are annotated.` : '';
  return [
    ...notes,
    ...shown.map((warning) => toAnnotation(project, findingOf(project, warning))),
    reviewSummary(review) + cut,
  ];
}

export const reviewAsSarif = (project: Project, { warnings }: Review): object =>
  toSarif(
    project,
    'nature review',
    RULES,
    warnings.map((warning) => findingOf(project, warning)),
  );
