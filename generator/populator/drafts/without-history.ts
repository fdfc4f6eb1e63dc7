import { posix } from 'node:path';
import { tally } from '../../base/common/collections.js';
import { oneLine } from '../../base/common/text.js';
import { asText } from '../../base/markdown/text.js';
import type { Evidence } from '../../knowledge/evidence/collect.js';
import { addedThing, type HowTo } from '../../knowledge/evidence/how-tos.js';
import { titleCase, withArticle } from '../../knowledge/evidence/nouns.js';
import { type FileRole, roleOf } from '../../knowledge/evidence/roles.js';
import { blankNature, type Nature } from '../../knowledge/taxonomy/model.js';
import { naturesOfPairs } from './from-pairs.js';

export type PartialNature = Pick<Nature, 'name' | 'category' | 'definition' | 'signals' | 'risk' | 'riskReason'> &
  Partial<Nature>;

const UNPROVEN = 'no history shows how such changes went';
const MOST_GLOBS = 6;
/** From this many files of one role, each must once have been a change of its own. */
const LEAST_SERIES = 3;
const NUMBERED = /\d[^/]*(\/[^/]+)?$/;

function completeNature(fields: PartialNature): Nature {
  const blank = blankNature(fields.name);
  return { ...blank, executor: blank.id, ...fields };
}

const SERIES: [FileRole, Omit<PartialNature, 'riskReason'>][] = [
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
  return SERIES.flatMap(([role, fields]) => {
    const series = files.filter((path) => roleOf(path) === role && (role !== 'migration' || NUMBERED.test(path)));
    if (series.length < LEAST_SERIES) return [];
    const folders = tally(series.map((path) => posix.dirname(path)));
    const nested = folders.length * 2 > series.length;
    const homes = nested ? tally(folders.map(({ name }) => posix.dirname(name))) : folders;
    const globs = homes.slice(0, MOST_GLOBS).map(({ name }) => posix.join(name, nested ? '*/*' : '*'));
    const definition = oneLine(`${fields.definition}, like the ${series.length} in ${asText(globs[0] ?? '')}`);
    return [
      completeNature({ ...fields, definition, riskReason: UNPROVEN, [role === 'migration' ? 'adds' : 'paths']: globs }),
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
      completeNature({
        name,
        category: 'Features',
        definition,
        signals: [thing],
        risk: 'MEDIUM',
        riskReason: UNPROVEN,
      }),
    ];
  });
}

/** The kinds of change that the files themselves show, for a project whose history says little. */
export function naturesWithoutHistory({ pairs, files, howTos }: Evidence): Nature[] {
  return [...naturesOfPairs(pairs).map(completeNature), ...fromSeries(files), ...fromHowTos(howTos)];
}
