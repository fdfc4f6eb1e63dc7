import { type FileRole, roleOf } from '../evidence/roles.js';
import { type Corpus, changesAt, pathAt } from './corpus.js';
import type { Features } from './network.js';
import { at, relative, sum } from './scores.js';
import { bagAt } from './term-index.js';

/** In changes: what is being worked on now. */
const SHORT_HALF_LIFE = 25;

function remembered(compute: (file: number) => number): (file: number) => number {
  const known = new Map<number, number>();
  return (file) => {
    const value = known.get(file) ?? compute(file);
    known.set(file, value);
    return value;
  };
}

/** What makes a file likely to change, whatever the question. */
export function traitsOf(corpus: Corpus): Features {
  const { changes, activity } = corpus;
  const plays = (...roles: FileRole[]) => remembered((file) => Number(roles.includes(roleOf(pathAt(corpus, file)))));
  const allWeight = sum(changes.map(({ weight }) => weight)) + 1;
  const ageOf = (file: number, which: number): number =>
    Math.log((1 + (changesAt(corpus, file).at(which)?.age ?? changes.length)) / (1 + changes.length));
  return {
    historyLength: () => Math.log1p(changes.length),
    changeCount: (file) => Math.log1p(changesAt(corpus, file).length),
    activity: relative(activity),
    activityShare: (file) => Math.log((at(activity, file) + 0.1) / allWeight),
    lateActivity: remembered((file) =>
      Math.log1p(sum(changesAt(corpus, file).map(({ age }) => 0.5 ** (age / SHORT_HALF_LIFE)))),
    ),
    lastChanged: (file) => ageOf(file, 0),
    firstChanged: (file) => ageOf(file, -1),
    changesAlone: remembered(
      (file) =>
        sum(changesAt(corpus, file).map(({ weight, files }) => weight / files.length)) / (at(activity, file) + 0.3),
    ),
    size: remembered((file) => Math.log1p(bagAt(corpus.files.text, file).length)),
    isSource: plays('source'),
    isTest: plays('test'),
    isProse: plays('docs', 'example'),
    isTranslation: plays('translation'),
    isSetup: plays('manifest', 'ci', 'build', 'packaging', 'config'),
    isRarelyEdited: plays('generated', 'asset', 'migration'),
  };
}
