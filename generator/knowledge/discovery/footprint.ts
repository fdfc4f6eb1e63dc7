import { isBookkeeping, isCode, roleOf } from '../evidence/roles.js';
import type { Nature } from '../taxonomy/model.js';
import { pickGlobs } from './globs.js';
import { SCHEMA } from './kinds.js';
import { indexPatterns } from './patterns.js';
import type { Group } from './select.js';
import { isModel, weightByFile, weightOf } from './shares.js';

export type Footprint = Pick<Nature, 'paths' | 'adds'>;

export interface Surroundings {
  files: string[];
  /** The weight of each file in the whole history. */
  everywhere: Map<string, number>;
  /** The other natures' groups. */
  rivals: Group[];
}

const MOST_PATHS = 4;
const MOST_ADDS = 2;
/** A file outside the seed joins when this much of its past is in the group. */
const LOYALTY = 0.6;
const FEWEST_ADDITIONS = 3;
/** What a file that never changed counts for, as a share of the group. */
const IDLE_FILE = 0.0005;
/** What a test or document in a folder of code costs beside that: a glob for its role takes it back anyway. */
const BYSTANDER = 0.02;
/** What other code in a glob for Adds costs, beside the 1 that an added file gains. */
const STRANGER = 5;
/** Taking in another kind's work is this much worse than missing one's own. */
const TRESPASS = 2;

/** What a file that is neither schema nor model costs in the schema's globs, as a share of the group. */
const OUTSIDE_SCHEMA = 0.15;

const isWildcard = (glob: string): boolean => glob.includes('*');

/** New migrations are its Adds; the schema and the models that go with them are its Paths. */
function schemaFootprint({ seed, members }: Group, { files }: Surroundings): Footprint {
  const index = indexPatterns(files);
  const inside = weightByFile(members);
  const stranger = weightOf(members) * OUTSIDE_SCHEMA;
  const added = new Set(
    members
      .flatMap((sample) => sample.files)
      .filter(({ status }) => status === 'A')
      .map(({ path }) => path),
  );
  const isMigration = (path: string): boolean => roleOf(path) === 'migration';
  const migrations = new Map([...inside].filter(([path]) => added.has(path) && isMigration(path)));
  const adds = pickGlobs(index, migrations, (path) => (isMigration(path) ? 0 : stranger), MOST_ADDS).filter(isWildcard);

  const covered = new Set(adds.flatMap((glob) => index.filesOf(glob)));
  const belongs = (path: string): boolean => seed.files.has(path) || (adds.length > 0 && isModel(path));
  const edited = new Map([...inside].filter(([path]) => belongs(path) && !covered.has(path)));
  return { paths: pickGlobs(index, edited, (path) => (belongs(path) ? 0 : stranger), MOST_PATHS - 1), adds };
}

/** The few globs that say where a group's commits edit and where they add. */
export function footprintOf(group: Group, surroundings: Surroundings): Footprint {
  const { seed, members } = group;
  if (seed.kind === SCHEMA) return schemaFootprint(group, surroundings);
  const { files, everywhere, rivals } = surroundings;
  const index = indexPatterns(files);
  // The definition names these files, so none of them may be left out as too quiet.
  if (seed.by === 'file' && !seed.extension && seed.files.size > 1 && seed.files.size <= MOST_PATHS)
    return { paths: [...seed.files].map((path) => index.patternsOf(path)[0] ?? path), adds: [] };
  const inside = weightByFile(members);
  const idle = weightOf(members) * IDLE_FILE;
  const narrower = rivals.filter((rival) => rival.seed.files.size < seed.files.size || rival.seed.extension);
  const isSpokenFor = (path: string): boolean => narrower.some((rival) => rival.seed.files.has(path));

  const wanted = new Map([...seed.files].map((path) => [path, (inside.get(path) ?? 0) + idle / seed.files.size]));
  for (const [path, weight] of seed.by === 'role' ? [] : inside) {
    const loyal = weight >= (everywhere.get(path) ?? 0) * LOYALTY;
    if (loyal && !wanted.has(path) && isCode(path) && !isSpokenFor(path)) wanted.set(path, weight);
  }
  // A glob that doubles the number of files costs half of what the group gains, even if none of them ever changed.
  const unrelated = weightOf(members) / wanted.size / 2;
  const costOf = (path: string): number =>
    isBookkeeping(path) || roleOf(path) === 'docs' || (seed.by !== 'role' && !isCode(path))
      ? idle * BYSTANDER
      : TRESPASS * (everywhere.get(path) ?? 0) + Math.max(idle, unrelated);
  const paths = pickGlobs(index, wanted, costOf, MOST_PATHS);

  const additions = members
    .map((sample) => sample.files.filter(({ path, status }) => status === 'A' && seed.files.has(path)))
    .filter((added) => added.length > 0);
  if (!(seed.extension || seed.additions) || additions.length < FEWEST_ADDITIONS) return { paths, adds: [] };
  const added = new Map(additions.flat().map(({ path }) => [path, 1]));
  const adds = pickGlobs(
    index,
    added,
    (path) => (seed.files.has(path) || !isCode(path) ? BYSTANDER : STRANGER),
    MOST_ADDS,
  );
  return { paths, adds: adds.filter(isWildcard) };
}
