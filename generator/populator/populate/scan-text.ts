import { mostThatFits, someLines, someOf } from '../../base/common/fit.js';
import { counted, oneLine, shortHash } from '../../base/common/text.js';
import { percent } from '../drafts/coverage.js';
import type { Scan, ScannedCandidate } from './scan.js';

const SCAN_BYTES = 16_000;

/** How many entries each list shows, and how long a line may be. The last level that fits is used. */
const DETAIL = [
  { entries: 0, characters: 40 },
  { entries: 1, characters: 80 },
  { entries: 2, characters: 140 },
  { entries: 3, characters: 160 },
  { entries: 4, characters: 200 },
  { entries: 8, characters: 260 },
];
const PRECEDENTS = 3;

function candidateLines(candidate: ScannedCandidate, entries: number): string[] {
  const { name, id, category, commits, share, risk, riskReason, linked } = candidate;
  const field = (label: string, values: string[]): string[] =>
    values.length > 0 ? [`  ${label}: ${someOf(values, 2 * entries + 1)}`] : [];
  const weight = commits > 0 ? `${counted(commits, 'commit')}, ${percent(share)} of recent work` : 'not from history';
  return [
    '',
    `${name} [${id}], ${category}: ${weight}`,
    `  ${candidate.definition}`,
    `  Risk: ${risk}, ${riskReason}`,
    ...field('Signals', candidate.signals),
    ...field('Paths', candidate.paths),
    ...field('Adds', candidate.adds),
    ...(entries > 0
      ? someLines(candidate.recipe ?? [], entries + 2).map((line, i) => `  ${i === 0 ? 'Recipe:' : '-'} ${line}`)
      : []),
    ...field('How-to', candidate.howTo ? [candidate.howTo] : []),
    ...field('Verify', candidate.verify),
    ...field('Executor', linked ? [`the project's own ${linked.path}`] : []),
    ...field(
      'Gotchas',
      candidate.gotchas.map(({ path, line }) => `${path}:${line}`),
    ),
    ...field(
      'Reverted',
      candidate.reverts.map(({ change, remedy }) => `${shortHash(change.hash)} by ${shortHash(remedy.hash)}`),
    ),
    ...candidate.precedents
      .slice(0, Math.min(PRECEDENTS, entries + 1))
      .map(({ hash, subject }) => `  ${shortHash(hash)} ${subject}`),
  ];
}

function nextStep({ populated, proposals, candidates }: Scan): string {
  if (populated && proposals === 0) return 'Nothing new calls for a change to the taxonomy.';
  if (populated) return `Next: \`nature proposals\` has ${counted(proposals, 'change')} to the taxonomy.`;
  if (candidates.length === 0)
    return 'Nothing shows a recurring kind of change. Describe one with `nature taxonomy add`.';
  return 'Next: `nature populate --yes` writes the taxonomy, its executors and the maps.';
}

function scanLines(scan: Scan, entries: number): string[] {
  const section = (title: string, lines: string[], limit: number = entries): string[] => {
    const shown = someLines(lines, limit, (more) => `${more}; --json has all`);
    return lines.length > 0 ? ['', `${title}:`, ...shown.map((line) => `  ${line}`)] : [];
  };
  const { coverage, candidates, questions } = scan;
  const gotchas = new Set([...candidates.flatMap((candidate) => candidate.gotchas), ...scan.gotchas]);
  return [
    ...(scan.populated ? ['This project already has a taxonomy.'] : []),
    `Evidence: ${coverage.found} of ${coverage.total} sources`,
    ...coverage.sources.map(({ source, found, summary }) => `  ${found ? '+' : '-'} ${source}: ${summary}`),
    ...section(
      'Checks',
      scan.checks.map(({ kind, command, source }) => `${kind}: ${command} (${source})`),
      2 * entries,
    ),
    ...section(
      'Could not be read, so checks may be missing',
      scan.unreadable.map(({ path, reason }) => `${path}: ${reason}`),
      2 * entries + 1,
    ),
    ...section('Conventions', scan.conventions, 2 * entries),
    ...section(
      'Files that change together',
      scan.fileGroups.map(({ paths, count }) => `${count} times: ${paths.join(', ')}`),
    ),
    ...section(
      'Gotchas',
      [...gotchas].map(({ text, path, line }) => `${path}:${line} ${text}`),
      2 * entries,
    ),
    ...section(
      'Your own memory, never to be copied into the project',
      scan.memory.map(({ file, line, text }) => `${file}:${line} ${text}`),
    ),
    ...section(
      'Existing skills, commands and agents',
      scan.skills.map(({ name, description }) => `${name}: ${description}`),
    ),
    '',
    `Candidate natures: ${candidates.length}`,
    ...candidates.flatMap((candidate) => candidateLines(candidate, entries)),
  ].concat(section('Questions', questions, questions.length));
}

/** The scan in plain text, with as much detail as fits in 16 KB. */
export function scanText(scan: Scan): string {
  const ending = `\n\n${nextStep(scan)}`;
  const render = (level: number): string => {
    const { entries = 0, characters } = DETAIL[level] ?? {};
    const lines = scanLines(scan, entries).map(
      (line) => `${line.startsWith(' ') ? '  ' : ''}${oneLine(line, characters)}`,
    );
    return lines.join('\n') + ending;
  };
  return mostThatFits(DETAIL.length - 1, render, (text) => Buffer.byteLength(text) < SCAN_BYTES);
}
