import { counted } from '../../base/common/text.js';
import { isInCodeLanguage } from '../../knowledge/graph/languages.js';
import type { Coupling } from './coupling.js';
import type { Hotspot } from './hotspots.js';

export interface ReportFinding {
  kind: 'fragile file' | 'often reverted' | 'no tests' | 'import cycle' | 'hidden coupling';
  files: string[];
  text: string;
}

export interface NatureRecord {
  name: string;
  commits: number;
  reverts: number;
  /** Where its changes land. */
  files: string[];
}

export interface Observations {
  /** How many recent commits the hotspots and coupling are counted over. */
  recent: number;
  hotspots: Hotspot[];
  coupling: Coupling[];
  fileCycles: string[][];
  /** How many files import another. */
  importing: number;
  natures: NatureRecord[];
}

const MOST_FINDINGS = 10;
const MOST_OF_A_KIND = 3;
const FILES_SHOWN = 4;
const FRAGILE = { setbacks: 3, share: 0.08 };
const REVERTED = { reverts: 2, share: 0.02 };
const UNTESTED = { changes: 8, share: 0.1 };
/** With fewer commits, the absence of trouble says nothing. */
const ENOUGH_COMMITS = 30;

const isFragile = ({ setbacks, changes }: Hotspot): boolean =>
  setbacks >= FRAGILE.setbacks && setbacks / changes >= FRAGILE.share;
/** Settings and data are not what tests are written for, though they often lie among the code and in its language. */
const CONFIGURATION = /^(config|conf)\/|(^|\/)settings\/[^/]+\.py$|(^|[/._])(settings|config|conf)(\.\w+)+$/i;
const needsTest = ({ path }: Hotspot): boolean => isInCodeLanguage(path) && !CONFIGURATION.test(path);
const isUntested = ({ hasTest, changes, withTests }: Hotspot): boolean =>
  !hasTest && withTests / changes < UNTESTED.share;

function byKind({ hotspots, coupling, fileCycles, natures }: Observations): ReportFinding[][] {
  return [
    hotspots
      .filter(isFragile)
      .sort((a, b) => b.setbacks - a.setbacks)
      .map(({ path, setbacks, changes }) => ({
        kind: 'fragile file',
        files: [path],
        text: `${setbacks} of its ${changes} recent changes were reverted or needed a follow-up fix. Read those fixes before you edit it.`,
      })),
    natures
      .filter(
        ({ reverts, commits, files }) =>
          reverts >= REVERTED.reverts && reverts / commits >= REVERTED.share && files.length > 0,
      )
      .sort((a, b) => b.reverts / b.commits - a.reverts / a.commits)
      .map(({ name, reverts, commits, files }) => ({
        kind: 'often reverted',
        files: files.slice(0, FILES_SHOWN),
        text: `${name}: ${reverts} of ${commits} such changes were reverted.`,
      })),
    hotspots
      .filter((spot) => spot.changes >= UNTESTED.changes && needsTest(spot) && isUntested(spot))
      .map(({ path, changes, withTests }) => ({
        kind: 'no tests',
        files: [path],
        text: `Changed ${changes} times lately, ${withTests || 'none'} of them with a test, and no test imports it or is named after it.`,
      })),
    fileCycles
      .toSorted((a, b) => b.length - a.length)
      .map((cycle) => ({
        kind: 'import cycle',
        files: cycle.slice(0, FILES_SHOWN),
        text: `${cycle.length} files${cycle.length > FILES_SHOWN ? ', these among them,' : ''} import each other in a circle, so a change to one can reach all.`,
      })),
    coupling
      .filter(({ path }, i) => coupling.findIndex((pair) => pair.path === path) === i)
      .map(({ path, other, together, changes }) => ({
        kind: 'hidden coupling',
        files: [path, other],
        text: `${together} of ${changes} changes to the first also changed the second, and neither imports the other.`,
      })),
  ];
}

/** The worst of each kind first, so that no one kind fills the list. */
export function findingsOf(observations: Observations): ReportFinding[] {
  const kinds = byKind(observations);
  const rounds = Array.from({ length: MOST_OF_A_KIND }, (_, rank) => kinds.flatMap((findings) => findings[rank] ?? []));
  return rounds.flat().slice(0, MOST_FINDINGS);
}

/** Only what was looked for, on enough evidence, and not found. */
export function healthOf({ recent, hotspots, fileCycles, importing, natures }: Observations): string[] {
  const enough = recent >= ENOUGH_COMMITS && hotspots.length > 0;
  const tested = hotspots.filter((spot) => !isUntested(spot)).length;
  const steady = natures.filter(({ commits, reverts }) => commits >= ENOUGH_COMMITS && reverts === 0);
  return [
    importing > 1 && fileCycles.length === 0 && `No import cycle among the ${importing} files that import another.`,
    enough &&
      !hotspots.some(isFragile) &&
      `None of the ${counted(hotspots.length, 'most changed file')} often needs a follow-up fix.`,
    enough &&
      tested * 2 > hotspots.length &&
      `${tested} of the ${hotspots.length} most changed files have a test, or change along with one.`,
    steady.length > 0 && `No revert was found for: ${steady.map(({ name }) => name).join(', ')}.`,
  ].filter((line) => typeof line === 'string');
}
