import { addToTotal } from '../../base/common/collections.js';
import { compareText } from '../../base/common/text.js';
import { type FileRole, roleOf } from '../evidence/roles.js';
import type { Ingredient } from './model.js';
import { indexPatterns, type PatternIndex, plainness } from './patterns.js';
import type { FileShare, Sample } from './shares.js';

/** What is in fewer of the commits than this is not part of the recipe. */
const USUAL = 0.2;
const GLOBS_PER_ROLE = 3;

const ROLE_NOUN: Record<FileRole, string> = {
  source: 'source file',
  template: 'template',
  style: 'stylesheet',
  asset: 'image or font',
  translation: 'translation',
  migration: 'migration',
  schema: 'schema file',
  test: 'test',
  docs: 'documentation page',
  example: 'example',
  manifest: 'manifest',
  lockfile: 'lockfile',
  changelog: 'changelog',
  ci: 'CI workflow',
  packaging: 'packaging file',
  build: 'build file',
  config: 'config file',
  generated: 'generated file',
};

function labelOf({ path, status }: FileShare): string {
  const noun = `${status === 'A' ? 'new ' : ''}${ROLE_NOUN[roleOf(path)]}`;
  return `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** The globs that say most about where these commits went: in many of the commits, and matching few of the files. */
function placesOf(
  changes: string[][],
  index: PatternIndex,
  fileCount: number,
  enough: number,
): Omit<Ingredient, 'label'>[] {
  const places: Omit<Ingredient, 'label'>[] = [];
  let open = changes;
  while (places.length < GLOBS_PER_ROLE) {
    const [counts, changed] = [new Map<string, number>(), new Map<string, number>()];
    for (const patterns of open.map((paths) => paths.flatMap(index.patternsOf))) {
      for (const pattern of new Set(patterns)) addToTotal(counts, pattern, 1);
      for (const pattern of patterns) addToTotal(changed, pattern, 1);
    }
    // Counting files as well as commits makes it the folder of translations, not the first of them.
    const worthOf = (pattern: string, count: number): number =>
      Math.sqrt(count * (changed.get(pattern) ?? 0)) *
      Math.log(1 + fileCount / index.filesOf(pattern).length) *
      plainness(pattern);
    const [best] = [...counts]
      .filter(([, count]) => count >= enough)
      .map(([path, count]) => ({ path, count, value: worthOf(path, count) }))
      .sort((a, b) => b.value - a.value || b.path.length - a.path.length || compareText(a.path, b.path));
    if (!best) break;
    const covered = new Set(index.filesOf(best.path));
    // A wider glob around one that is already named would add nothing.
    if (!places.some(({ path }) => index.filesOf(path).some((file) => covered.has(file))))
      places.push({ path: best.path, count: best.count });
    open = open.map((paths) => paths.filter((path) => !covered.has(path)));
  }
  return places;
}

/** Single files that many of the commits edit, and the other files by role and place. Most frequent first. */
export function ingredientsOf(samples: Sample[], files: string[]): Ingredient[] {
  const enough = Math.max(Math.min(2, samples.length), samples.length * USUAL);
  const edits = new Map<string, number>();
  for (const { path, status } of samples.flatMap((sample) => sample.files)) {
    if (status !== 'A' && roleOf(path) !== 'translation') addToTotal(edits, path, 1);
  }
  const regulars = new Map([...edits].filter(([, count]) => count >= enough));
  const others = samples.map((sample) =>
    sample.files.filter(({ path, status }) => status === 'A' || !regulars.has(path)),
  );

  const families = [...new Set(others.flat().map(labelOf))].flatMap((label) => {
    const changes = others.map((change) => change.filter((file) => labelOf(file) === label).map(({ path }) => path));
    const index = indexPatterns(files);
    return placesOf(changes, index, files.length, enough).map((place) => {
      const besides =
        !label.startsWith('a new') &&
        index
          .filesOf(place.path)
          .some(
            (path) => (regulars.get(path) ?? 0) >= place.count && labelOf({ path, status: 'M', share: 0 }) === label,
          );
      return { label: besides ? label.replace(/^an?/, 'another') : label, ...place };
    });
  });
  const named = [...regulars].map(([path, count]) => ({ label: 'edited', path, count }));
  return [...named, ...families].sort((a, b) => b.count - a.count);
}
