import { someOf } from '../../base/common/fit.js';
import { counted, oneLine } from '../../base/common/text.js';
import type { Impact } from './impact.js';

const PATHS_NAMED = 5;
/** Fainter companions are in the JSON, and would only cost a reader time. */
const LEAST_CHANCE_SHOWN = 0.02;

const listed = (paths: string[]): string => someOf(paths, PATHS_NAMED);

function section(title: string, rows: { path: string; reason: string }[], total: number = rows.length): string[] {
  if (rows.length === 0) return [];
  const more = total > rows.length ? [`  and ${total - rows.length} more (--limit shows them)`] : [];
  return ['', title, ...rows.map(({ path, reason }) => `  ${oneLine(`${path}: ${reason}`)}`), ...more];
}

/** "None" is said only where every file that could import them was read. */
function coverageLines(found: boolean, unread: string[]): string[] {
  if (unread.length === 0) return found ? [] : ['', 'No import of these files was found.'];
  const where = `were not read in ${oneLine(unread.join(', '))}`;
  return found
    ? [`  Imports ${where}.`]
    : ['', `Dependents are unknown: none was found, but imports ${where}. Search those for uses.`];
}

export function impactLines({
  paths,
  absent,
  natures,
  dependents,
  unread,
  tests,
  companions,
  warnings,
  totals,
}: Impact): string[] {
  if (paths.length === 0) return ['There is no uncommitted change. Name the files that you mean to change.'];
  const others = companions.filter(
    ({ path, score }) => score >= LEAST_CHANCE_SHOWN && !warnings.some((warning) => warning.path === path),
  );
  return [
    `Impact of ${counted(paths.length, 'file')}: ${listed(paths)}`,
    ...(absent.length > 0 ? [`Not in the project, so taken as new or deleted: ${listed(absent)}`] : []),
    ...section(
      'Natures',
      natures.map(({ id, confidence, reason }) => ({ path: `${id} (${confidence})`, reason })),
    ),
    ...section('Warning: probably missing from this change', warnings),
    ...section('May go along', others),
    ...section(
      `Dependents: ${totals.directDependents} direct, ${totals.dependents} in all`,
      dependents,
      totals.dependents,
    ),
    ...coverageLines(dependents.length > 0, unread),
    ...section('Tests to run', tests, totals.tests),
  ];
}
