import { isBookkeeping, roleOf } from '../evidence/roles.js';
import type { Nature } from '../taxonomy/model.js';
import { SCHEMA } from './kinds.js';
import { indexPatterns, pickGlobs } from './patterns.js';
import type { Group } from './select.js';
import { addTo, isCode, isSchema, type Sample, sum, weightOf } from './shares.js';

const MOST_PATHS = 4;
const MOST_ADDS = 2;
/** A file outside the seed joins when this much of its past is in the group. */
const LOYALTY = 0.55;
/** A model file is the schema's when most schema changes edit it, whatever else edits it too. */
const SCHEMA_LOYALTY = 0.15;
const FEWEST_ADDITIONS = 3;
/** What a file that never changed counts for, as a share of the group. */
const IDLE_FILE = 0.0005;

export function weightByFile(samples: Sample[]): Map<string, number> {
  const weights = new Map<string, number>();
  for (const { files, weight } of samples) for (const { path, share } of files) addTo(weights, path, weight * share);
  return weights;
}

export interface Surroundings {
  files: string[];
  /** The weight of each file in the whole history. */
  everywhere: Map<string, number>;
  /** The other natures' groups. */
  rivals: Group[];
}

/** The few globs that say where a group's commits edit and where they add. */
export function footprintOf(
  { seed, members }: Group,
  { files, everywhere, rivals }: Surroundings,
): Pick<Nature, 'paths' | 'adds'> {
  const index = indexPatterns(files);
  const inside = weightByFile(members);
  const idle = weightOf(members) * IDLE_FILE;
  const isSchemaKind = seed.kind === SCHEMA;
  const narrowerRivals = rivals.filter((rival) => rival.seed.files.size < seed.files.size || rival.seed.by === 'role');
  const isSpokenFor = (path: string): boolean => narrowerRivals.some((rival) => rival.seed.files.has(path));

  const wanted = new Map([...seed.files].map((path) => [path, (inside.get(path) ?? 0) + idle / seed.files.size]));
  if (seed.by !== 'role' || isSchemaKind) {
    for (const [path, weight] of inside) {
      if (wanted.has(path) || !isCode(path) || isSpokenFor(path)) continue;
      const isModel = isSchemaKind && /(^|\/)(models?|entity|entities)[./]/i.test(path);
      if (weight >= (everywhere.get(path) ?? 0) * (isModel ? SCHEMA_LOYALTY : LOYALTY)) wanted.set(path, weight);
    }
  }
  // A folder's tests and docs may fall in its glob: a glob for their role takes them back.
  const costOf = (path: string): number =>
    isBookkeeping(path) || (seed.by !== 'role' && !isCode(path)) ? idle / 50 : (everywhere.get(path) ?? 0) + idle;

  const isNew = (path: string): boolean => (isSchemaKind ? isSchema(path) : isCode(path) && wanted.has(path));
  const added = members
    .map(({ files }) => files.filter(({ path, status }) => status === 'A' && isNew(path)))
    .filter((list) => list.length > 0);
  const addsRecur = (seed.extension || isSchemaKind) && added.length >= (isSchemaKind ? 1 : FEWEST_ADDITIONS);
  const newFiles = new Map(
    addsRecur ? added.flat().map(({ path }) => [path, (wanted.get(path) ?? 0) + sum([idle], Number) * 20]) : [],
  );
  const adds = pickGlobs(
    index,
    newFiles,
    (path) => (wanted.has(path) && roleOf(path) !== 'schema' && (!isSchemaKind || isSchema(path)) ? 0 : costOf(path)),
    MOST_ADDS,
  ).filter((glob) => glob.includes('*'));
  if (isSchemaKind) for (const path of adds.flatMap((glob) => index.filesOf(glob))) wanted.delete(path);
  return { paths: pickGlobs(index, wanted, costOf, MOST_PATHS), adds };
}
