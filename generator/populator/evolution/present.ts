import { someLines } from '../../base/common/fit.js';
import { counted, oneLine, shortHash } from '../../base/common/text.js';
import type { Applied } from './apply.js';
import type { DetailedProposal, Proposal } from './model.js';

const CITED_COMMITS = 6;
const SUMMARY_CHARACTERS = 200;
const SUBJECT_CHARACTERS = 100;
const LISTED_FILES = 8;

export function toProposal({ id, kind, nature, lead, edits }: DetailedProposal): Proposal {
  const each = Math.ceil(CITED_COMMITS / edits.length);
  const cited = new Set(edits.flatMap(({ commits }) => commits.slice(0, each)));
  return {
    id,
    kind,
    nature,
    summary: oneLine(`${lead}: ${edits.map(({ label }) => label).join(', ')}`, SUMMARY_CHARACTERS),
    reasons: edits.map(({ reason }) => oneLine(reason)),
    evidence: [...cited].map(({ hash, subject }) => ({ hash, subject })),
  };
}

export function proposalLines(proposals: Proposal[]): string[] {
  if (proposals.length === 0) return ['Nothing to propose.'];
  return [
    `${counted(proposals.length, 'proposal')}:`,
    ...proposals.map(({ id, summary }) => `  ${id}  ${summary}`),
    '`nature proposals show ID` gives the evidence and the diff; then `accept ID` or `reject ID`.',
  ];
}

export function evidenceLines({ id, summary, reasons, evidence }: Proposal): string[] {
  return [
    `${id}  ${summary}`,
    ...reasons.map((reason) => `- ${reason}`),
    ...evidence.map(({ hash, subject }) => `  ${shortHash(hash)} ${oneLine(subject, SUBJECT_CHARACTERS)}`),
  ];
}

export function warningLines({ notes, conflicts }: Pick<Applied, 'notes' | 'conflicts'>): string[] {
  return [
    ...notes,
    ...conflicts.flatMap(({ path, line, yours, proposed }) => [
      `Conflict at ${path}:${line}. Your text (<) stays; the update (>) is yours to take by hand:`,
      ...(yours.length > 0 ? yours : ['(deleted)']).map((text) => `  < ${text}`),
      ...(proposed.length > 0 ? proposed : ['(deleted)']).map((text) => `  > ${text}`),
    ]),
  ];
}

function fileLines(verb: string, paths: string[]): string[] {
  return someLines(paths, LISTED_FILES).map((line) => `${verb}  ${line}`);
}

export function appliedLines(applied: Applied): string[] {
  const files = [...fileLines('wrote', applied.written), ...fileLines('removed', applied.removed)];
  return [...(files.length > 0 ? files : ['No file changed.']), ...warningLines(applied)];
}
