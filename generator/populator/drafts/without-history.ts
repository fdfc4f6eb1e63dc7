import { posix } from 'node:path';
import { tally } from '../../base/common/collections.js';
import { kebabCase, oneLine } from '../../base/common/text.js';
import { asText } from '../../base/markdown/text.js';
import type { Evidence } from '../../knowledge/evidence/collect.js';
import { addedThing, type HowTo } from '../../knowledge/evidence/how-tos.js';
import { titleCase, withArticle } from '../../knowledge/evidence/nouns.js';
import { type FileRole, roleOf } from '../../knowledge/evidence/roles.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { sketchPairs } from './pair-sketches.js';

export type Sketch = Pick<Nature, 'name' | 'category' | 'definition' | 'signals' | 'risk' | 'riskReason'> &
  Partial<Nature>;

const UNPROVEN = 'no history shows how such changes went';
const MOST_GLOBS = 6;
/** From this many files of one role, each must once have been a change of its own. */
const LEAST_SERIES = 3;
const NUMBERED = /\d[^/]*(\/[^/]+)?$/;

function natureOf(sketch: Sketch): Nature {
  const id = kebabCase(sketch.name);
  const unset = { paths: [], adds: [], evidence: [], constraints: [], verify: [], after: [], protectedPaths: [] };
  return { id, executor: id, ...unset, ...sketch };
}

const SERIES: [FileRole, Omit<Sketch, 'riskReason'>][] = [
  [
    'migration',
    {
      name: 'Schema Migration',
      category: 'Data',
      definition: 'Change the schema with a new migration',
      signals: ['migration', 'schema', 'column', 'table'],
      risk: 'MEDIUM',
    },
  ],
  [
    'translation',
    {
      name: 'Translation Update',
      category: 'Content',
      definition: 'Add or correct a translation',
      signals: ['translation', 'locale', 'language'],
      risk: 'LOW',
    },
  ],
];

/** Migrations and translations pile up one change at a time, so the files themselves are a history. */
function fromSeries(files: string[]): Nature[] {
  return SERIES.flatMap(([role, sketch]) => {
    const series = files.filter((path) => roleOf(path) === role && (role !== 'migration' || NUMBERED.test(path)));
    if (series.length < LEAST_SERIES) return [];
    const folders = tally(series.map((path) => posix.dirname(path)));
    const nested = folders.length * 2 > series.length;
    const homes = nested ? tally(folders.map(({ name }) => posix.dirname(name))) : folders;
    const globs = homes.slice(0, MOST_GLOBS).map(({ name }) => posix.join(name, nested ? '*/*' : '*'));
    const definition = oneLine(`${sketch.definition}, like the ${series.length} in ${globs[0]}`);
    return [
      natureOf({ ...sketch, definition, riskReason: UNPROVEN, [role === 'migration' ? 'adds' : 'paths']: globs }),
    ];
  });
}

/** A section such as "Adding a provider" was written because that change keeps coming. */
function fromHowTos(howTos: HowTo[]): Nature[] {
  return howTos.flatMap((howTo) => {
    const thing = addedThing(howTo);
    if (!thing) return [];
    const definition = asText(`The change that “${howTo.title}” describes`);
    const name = `Add ${withArticle(titleCase(thing))}`;
    return [
      natureOf({ name, category: 'Features', definition, signals: [thing], risk: 'MEDIUM', riskReason: UNPROVEN }),
    ];
  });
}

/** The kinds of change that the files themselves bear witness to, for a project whose history says little. */
export function naturesWithoutHistory({ pairs, files, howTos }: Evidence): Nature[] {
  return [...sketchPairs(pairs).map(natureOf), ...fromSeries(files), ...fromHowTos(howTos)];
}
